package org.ecoplatoon.study.result;

import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.study.Contributions;
import org.ecoplatoon.study.StudyPlan;

/**
 * What result.json says: what was run, from which inputs and by which versions. It holds no clock
 * time and no path.
 *
 * @param complete false until the last run is written
 * @param bounds those of the controllers that know the future
 * @param axes the columns of the swept values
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
    List<String> vehicles,
    EnergyUnit unit,
    List<String> axes,
    List<String> axisUnits,
    List<StudyPlan.Input> inputs,
    List<Source> contributions) {
  private static final int FORMAT = 1;

  /** Where a contribution that was installed came from. */
  public record Source(String kind, String id, String bundle, String version) {}

  static Manifest of(StudyPlan plan, boolean complete) {
    Study study = plan.copyOfStudy();
    return new Manifest(
        FORMAT,
        complete,
        Contributions.productVersion(),
        study.getName(),
        plan.leaderDescription(),
        study.getSeed(),
        plan.cases(),
        plan.labels(),
        plan.bounds(),
        plan.vehicleNames(),
        plan.unit(),
        plan.sweep().dimensions().stream().map(Sweep.Dimension::name).toList(),
        plan.sweep().dimensions().stream()
            .map(
                axis ->
                    ParameterPath.resolve(study, plan.catalog(), axis.paths().getFirst())
                        .parameter()
                        .unit())
            .toList(),
        plan.inputs(),
        plan.catalog().entries().stream()
            .map(each -> new Source(each.kind().word(), each.id(), each.bundle(), each.version()))
            .toList());
  }

  /** An axis's name with its unit, if it has one. */
  public String axisLabel(int axis) {
    return axes.get(axis) + (axisUnits.get(axis).isEmpty() ? "" : " (" + axisUnits.get(axis) + ")");
  }

  String toJson() {
    return JsonFiles.toText(this);
  }

  static Manifest read(Path file) {
    return JsonFiles.read(file, Manifest.class, FORMAT);
  }
}
