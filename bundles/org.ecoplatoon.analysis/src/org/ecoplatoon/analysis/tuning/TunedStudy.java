package org.ecoplatoon.analysis.tuning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.Variants;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.model.study.VariantSpec;
import org.ecoplatoon.results.Shard;
import org.ecoplatoon.study.NamedFiles;

/**
 * The tested study with the values that were chosen under one set of limits, and with the test
 * cases alone. It names the folder's copies of the inputs, so it runs wherever the folder is moved.
 */
public final class TunedStudy {
  private static final String AXIS = "test-case";

  private TunedStudy() {}

  /** Such as "tuned-2.5s.study", or "tuned.study" if these are the only limits. */
  public static String name(TuningLimits limits, List<TuningLimits> all) {
    return "tuned"
        + (all.size() > 1 ? "-" + Decimals.format(limits.timeGap()) + "s" : "")
        + ".study";
  }

  static boolean isName(String name) {
    return name.matches("tuned(-[\\d.]+s)?\\.study");
  }

  /** The text of each, by its name. */
  public static Map<String, String> all(
      Tuning tuning, TuningFolder folder, List<Tuning.Point> points) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (TuningLimits limits : tuning.limits()) {
      Study study = folder.studies().getFirst().study().study();
      Catalog catalog = tuning.plan().catalog();
      pointAtCopies(study, catalog);
      points.stream()
          .filter(point -> point.limits().equals(Optional.of(limits)))
          .forEach(point -> setValues(point, study));
      keepOnly(tuning.testing().numbers(), study, catalog);
      texts.put(name(limits, tuning.limits()), StudyWriter.toText(study));
    }
    return texts;
  }

  private static void pointAtCopies(Study study, Catalog catalog) {
    String copies = TuningFolder.COPIES.getFirst() + "/";
    NamedFiles.rename(study, catalog, copies::concat);
    study.getLeaders().stream()
        .filter(Elements::readsFile)
        .forEach(leader -> leader.setFile(copies + leader.getFile()));
    if (TrafficChoice.of(study) == TrafficChoice.SUMO) {
      study.getSumo().setFile(copies + study.getSumo().getFile());
    }
    if (Elements.readsFile(study.getRecording())) {
      study.getRecording().setFile(copies + study.getRecording().getFile());
    }
  }

  private static void setValues(Tuning.Point point, Study study) {
    ControllerSpec controller =
        study.getControllers().stream()
            .filter(each -> Elements.name(each).equals(point.label()))
            .findFirst()
            .orElseThrow();
    point.values().forEach((name, value) -> Elements.set(controller, name, value));
    controller
        .getComments()
        .add(
            " Tuned: "
                + String.join(", ", point.values().keySet())
                + (point.missesLimits()
                    ? ". No trial kept the limits; this came nearest. "
                    : ". "));
  }

  /**
   * Each tested combination of swept values becomes a variant. Leaders are an axis of their own, so
   * among several the study may keep more cases than these, and then says which are meant.
   */
  private static void keepOnly(List<Integer> numbers, Study study, Catalog catalog) {
    Sweep sweep = Sweep.of(study, catalog);
    if (numbers.size() == sweep.size()) {
      return;
    }
    int leaders = study.getLeaders().size();
    int perLeader = (int) sweep.size() / leaders;
    List<Integer> keptLeaders =
        numbers.stream().map(number -> (number - 1) / perLeader).distinct().toList();
    List<Integer> keptValues =
        numbers.stream().map(number -> (number - 1) % perLeader).distinct().sorted().toList();
    Optional<SweepAxis> axis = asVariants(keptValues, sweep);
    if (axis.isEmpty()) {
      sayWhichWereTested(numbers, study);
      return;
    }
    // A variant may set a parameter of any leader, which must then be there.
    boolean needsAllLeaders =
        sweep.dimensions().stream()
            .flatMap(each -> each.paths().stream())
            .flatMap(path -> ParameterPath.resolve(study, catalog, path).elements().stream())
            .anyMatch(LeaderSpec.class::isInstance);
    if (leaders > 1 && !needsAllLeaders) {
      List<LeaderSpec> kept = keptLeaders.stream().map(study.getLeaders()::get).toList();
      kept.forEach(leader -> leader.setLabel(Leaders.name(leader)));
      study.getLeaders().retainAll(kept);
    }
    if (perLeader > 1) {
      study.getAxes().clear();
      study.getAxes().add(axis.get());
    }
    if (study.getLeaders().size() * keptValues.size() > numbers.size()) {
      List<Integer> renumbered = new ArrayList<>();
      for (int number : numbers) {
        int leader = (number - 1) / perLeader;
        int place = needsAllLeaders ? leader : keptLeaders.indexOf(leader);
        renumbered.add(
            place * keptValues.size() + keptValues.indexOf((number - 1) % perLeader) + 1);
      }
      sayWhichWereTested(renumbered, study);
    }
  }

  /** Empty if a value is a text that a variant cannot hold. */
  private static Optional<SweepAxis> asVariants(List<Integer> indices, Sweep sweep) {
    SweepAxis axis = StudyFactory.eINSTANCE.createSweepAxis();
    axis.setName(AXIS);
    axis.setRole("sample");
    for (int index : indices) {
      Map<String, String> assignments = new LinkedHashMap<>();
      List<String> values = sweep.values(index);
      for (int i = 0; i < values.size(); i++) {
        Sweep.Dimension dimension = sweep.dimensions().get(i);
        String value = values.get(i);
        if (dimension.variants().isEmpty()) {
          dimension.paths().forEach(path -> assignments.put(path, value));
        } else {
          assignments.putAll(dimension.variants().getOrDefault(value, Map.of()));
        }
      }
      if (!assignments.values().stream().allMatch(value -> value.matches("[^\\s=]+"))) {
        return Optional.empty();
      }
      VariantSpec variant = StudyFactory.eINSTANCE.createVariantSpec();
      variant.setLabel(Integer.toString(index + 1));
      Variants.setAssignments(variant, assignments);
      axis.getVariants().add(variant);
    }
    return Optional.of(axis);
  }

  private static void sayWhichWereTested(List<Integer> numbers, Study study) {
    study
        .getComments()
        .add(
            " The test figures are the means of these cases alone: "
                + Shard.ranges(numbers)
                + ". ");
  }
}
