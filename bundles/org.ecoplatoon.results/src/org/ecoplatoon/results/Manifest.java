package org.ecoplatoon.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.results.files.JsonFiles;
import org.ecoplatoon.simulation.Foresight;
import org.ecoplatoon.study.RoadListeners;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.study.plugins.UsedCode;

/**
 * What result.json says: what was run, from which inputs and by which versions. It holds no clock
 * time and no path.
 *
 * @param complete false until the last run is written
 * @param cases those of this folder, which for a shard are fewer than {@code studyCases}
 * @param bounds those of the controllers that know the future
 * @param previewed those of the controllers that get a look-ahead in some case
 * @param axes the columns of the swept values
 * @param files the SHA-256 of the folder's copies of the study and its data, by name
 * @param readers the plug-ins that read its data. Its copies of the data need none
 * @param traffic what all its cases offer. Without a fixed platoon, its vehicles are two classes
 * @param code that which wrote the latest rows, as does {@code version}
 * @param software the {@link Software} that has made its rows so far
 */
public record Manifest(
    int format,
    boolean complete,
    String version,
    String name,
    String leader,
    int seed,
    int cases,
    List<String> controllers,
    List<String> bounds,
    List<String> previewed,
    List<String> vehicles,
    EnergyUnit unit,
    List<String> axes,
    List<String> axisUnits,
    List<StudyPlan.Input> inputs,
    List<Source> contributions,
    Shard shard,
    int studyCases,
    Map<String, String> files,
    List<UsedCode> code,
    List<EarlierVersion> earlierVersions,
    List<MetricColumn> metrics,
    List<UsedCode> readers,
    TrafficChoice traffic,
    RoadListeners listeners,
    List<String> software) {
  private static final int FORMAT = 1;

  /** Throws unless the parts fit together. */
  public Manifest {
    // A word that is no kind of traffic is read as null.
    Objects.requireNonNull(traffic);
    if (controllers.isEmpty()
        || !controllers.containsAll(bounds)
        || axes.size() != axisUnits.size()
        || studyCases < 1
        || cases != shard.cases(studyCases)
        || !files.keySet().stream().allMatch(ResultFolder::isCopyOfInput)) {
      throw new IllegalArgumentException("the parts do not fit together");
    }
  }

  /** Where a contribution that was installed came from. */
  public record Source(String kind, String id, String bundle, String version) {}

  static Manifest of(StudyPlan plan, Map<String, String> files) {
    Study study = plan.copyOfStudy();
    return new Manifest(
        FORMAT,
        false,
        Contributions.productVersion(),
        study.getName(),
        plan.leaderDescription(),
        study.getSeed(),
        plan.cases(),
        plan.labels(),
        plan.bounds(),
        plan.previewed(),
        plan.vehicleNames(),
        plan.unit(),
        plan.sweep().dimensions().stream().map(Sweep.Dimension::name).toList(),
        plan.sweep().dimensions().stream().map(Sweep.Dimension::unit).toList(),
        plan.inputs(),
        plan.catalog().entries().stream()
            .map(each -> new Source(each.kind().word(), each.id(), each.bundle(), each.version()))
            .toList(),
        Shard.WHOLE,
        plan.cases(),
        files,
        UsedCode.of(plan),
        List.of(),
        MetricColumn.of(plan),
        UsedCode.ofReaders(plan),
        plan.traffic(),
        plan.listeners(),
        List.of());
  }

  public Manifest withComplete(boolean isComplete) {
    return with(isComplete, shard, this, earlierVersions, software);
  }

  public Manifest withSoftware(Software used) {
    return with(complete, shard, this, earlierVersions, used.entries());
  }

  public Software usedSoftware() {
    return new Software(software);
  }

  Manifest withShard(Shard part) {
    return with(complete, part, this, earlierVersions, software);
  }

  /** The same study, made by the version and the code of {@code maker}. */
  public Manifest madeBy(Manifest maker, List<EarlierVersion> earlier) {
    return with(complete, shard, maker, earlier, software);
  }

  private Manifest with(
      boolean isComplete,
      Shard part,
      Manifest maker,
      List<EarlierVersion> earlier,
      List<String> used) {
    return new Manifest(
        format,
        isComplete,
        maker.version,
        name,
        leader,
        seed,
        part.cases(studyCases),
        controllers,
        bounds,
        previewed,
        vehicles,
        unit,
        axes,
        axisUnits,
        inputs,
        maker.contributions,
        part,
        studyCases,
        files,
        maker.code,
        earlier,
        metrics,
        readers,
        traffic,
        listeners,
        used);
  }

  public int firstCase() {
    return shard.firstCase(studyCases);
  }

  public int lastCase() {
    return firstCase() + cases - 1;
  }

  /** The numbers of its first {@code count} cases. */
  public List<Integer> firstCases(int count) {
    return IntStream.range(firstCase(), firstCase() + count).boxed().toList();
  }

  public boolean startsPrograms() {
    return traffic() == TrafficChoice.SUMO
        || inputs.stream().anyMatch(each -> each.role().equals("program"));
  }

  /** The metric of this id, such as "travel-time", if the result has it. */
  public Optional<MetricColumn> metric(String id) {
    return metrics.stream().filter(each -> each.label().equals(id)).findFirst();
  }

  public List<UsedCode> plugins() {
    return code.stream().filter(UsedCode::plugin).toList();
  }

  /** The plug-ins of which the folder has a copy. */
  List<UsedCode> keptJars() {
    return Stream.concat(plugins().stream(), readers.stream()).distinct().toList();
  }

  /** The names of the folder's copies of the study, its data and its plug-ins. */
  public List<String> inputFiles() {
    List<String> names =
        new ArrayList<>(files.isEmpty() ? List.of(ResultFolder.STUDY) : files.keySet());
    // The earliest folders do not list their copies.
    for (StudyPlan.Input input : files.isEmpty() ? inputs : List.<StudyPlan.Input>of()) {
      if (input.role().equals("leader") || input.role().equals("recording")) {
        names.add(input.role().equals("leader") ? ResultFolder.LEADER : ResultFolder.RECORDING);
      }
    }
    keptJars().forEach(each -> names.add(ResultFolder.copyOf(each)));
    return names;
  }

  /** For a table or figure that may be read without the notes beside it. */
  public String markIfInformed(String label) {
    return bounds.contains(label) ? label + " (bound)" : markIfPreviewed(label);
  }

  /** Marks a preview, and what it hears from the road. */
  public String markIfPreviewed(String label) {
    return foresightOf(label).mark(label);
  }

  public Foresight foresightOf(String label) {
    return listeners.foresightOf(label, previewed);
  }

  /** An axis's name with its unit, if it has one. */
  public String axisLabel(int axis) {
    return axes.get(axis) + (axisUnits.get(axis).isEmpty() ? "" : " (" + axisUnits.get(axis) + ")");
  }

  public String toJson() {
    return JsonFiles.toText(this);
  }

  static Manifest read(Path file) {
    return JsonFiles.read(file, Manifest.class, FORMAT, Migrations::upgradeManifest);
  }

  /** Such as "Case 3: noise = 0.1", given the case's values on the axes. */
  public String titleOfCase(int number, List<String> values) {
    String named =
        IntStream.range(0, axes.size())
            .mapToObj(i -> axes.get(i) + " = " + values.get(i))
            .collect(Collectors.joining(", "));
    return "Case " + number + (named.isEmpty() ? "" : ": " + named);
  }
}
