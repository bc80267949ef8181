package org.ecoplatoon.results.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.AxisValues;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.model.Measuring;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.Variants;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunRow;

/**
 * What a result's study sampled and what it varied on purpose, as its own copy of the study says.
 *
 * @param axes in the order of the manifest
 * @param reference the controller that all others are measured against, if the study names one
 * @param humans the controller that leaves every vehicle to a human driver
 * @param measured the followers and times that the totals cover; empty for all
 * @param gridIntensity in g of CO2 per kWh, if all cases have the same
 */
public record StudyDesign(
    List<Axis> axes,
    Optional<String> reference,
    Optional<String> humans,
    String measured,
    Optional<Double> gridIntensity) {
  private static final String ALL_HUMAN = "all-human";

  /**
   * One axis of the sweep.
   *
   * @param population what it is a sample of, in the plural; empty for a setting
   * @param charted the columns that the study wants to see against it
   */
  public record Axis(
      String name,
      String population,
      List<String> values,
      boolean logarithmic,
      List<String> charted) {
    public boolean isSample() {
      return !population.isEmpty();
    }

    public boolean isVaried() {
      return !isSample()
          && (values.isEmpty()
              || values.stream().anyMatch(value -> !value.equals(values.getFirst())));
    }
  }

  /**
   * Without a study that can be read, all axes but the seed count as settings, so that nothing is
   * averaged wrongly.
   */
  public static StudyDesign of(ResultFolder folder) {
    Manifest manifest = folder.manifest();
    try {
      StudyDesign design = of(folder.study().study(), manifest);
      boolean fits =
          design.axes.stream().map(Axis::name).toList().equals(manifest.axes())
              && Stream.concat(design.reference.stream(), design.humans.stream())
                  .allMatch(manifest.controllers()::contains);
      return fits ? design : byNames(manifest);
    } catch (InputException damaged) {
      return byNames(manifest);
    }
  }

  private static StudyDesign byNames(Manifest manifest) {
    return new StudyDesign(
        manifest.axes().stream()
            .map(
                name ->
                    new Axis(name, name.equals("seed") ? "seeds" : "", List.of(), false, List.of()))
            .toList(),
        Optional.empty(),
        Optional.of(ALL_HUMAN).filter(manifest.controllers()::contains),
        "",
        Optional.empty());
  }

  private static StudyDesign of(Study study, Manifest manifest) {
    List<Axis> axes = new ArrayList<>();
    if (Leaders.areAnAxis(study)) {
      // Files stand for more drives like them, while synthetic leaders were each chosen on purpose.
      boolean recorded = study.getLeaders().stream().allMatch(Elements::readsFile);
      axes.add(
          new Axis(
              Leaders.AXIS, recorded ? "leaders" : "", Leaders.names(study), false, List.of()));
    }
    for (SweepAxis axis : study.getAxes()) {
      String name = AxisValues.name(axis);
      axes.add(
          new Axis(
              name,
              isSample(axis) ? population(name) : "",
              AxisValues.of(axis, study.getSeed()),
              AxisValues.isLogarithmic(axis),
              AxisValues.charted(axis)));
    }
    return new StudyDesign(
        axes,
        Optional.of(study.getReference()).filter(label -> !label.isEmpty()),
        study.getControllers().stream()
            .filter(each -> each.getType().equals(ALL_HUMAN))
            .map(Elements::name)
            .findFirst(),
        Measuring.describe(study),
        Optional.of(study.getGridIntensity()).filter(value -> !sweepsGrid(study)));
  }

  private static boolean sweepsGrid(Study study) {
    return study.getAxes().stream()
        .flatMap(
            axis ->
                Variants.areIn(axis)
                    ? axis.getVariants().stream()
                        .flatMap(each -> Variants.assignments(each).keySet().stream())
                    : AxisValues.paths(axis).stream())
        .anyMatch(path -> path.matches("(?i)(study\\.)?gridIntensity"));
  }

  /** Throws InputException if the study asks for a chart that its report could not show. */
  public static void requireChartable(Study study, Manifest manifest) {
    for (SweepAxis axis : study.getAxes()) {
      String place = "chart, in the sweep over " + AxisValues.name(axis);
      try {
        AxisValues.charted(axis).forEach(id -> Quantity.requireKnown(id, manifest, place));
        if (!AxisValues.charted(axis).isEmpty() && isSample(axis)) {
          throw new InputException(
              place,
              ": these values are a sample, which is averaged. Add role=\"setting\" to chart against them.");
        }
      } catch (InputException fault) {
        throw new InputException(fault.message().about(AxisValues.name(axis), "chart"));
      }
    }
  }

  private static boolean isSample(SweepAxis axis) {
    if (!axis.getRole().equals("auto")) {
      return axis.getRole().equals("sample");
    }
    return axis.isSetBins() || isSeed(AxisValues.name(axis));
  }

  private static boolean isSeed(String name) {
    return name.matches("((?i)study\\.)?seed");
  }

  private static String population(String name) {
    return isSeed(name) ? "seeds" : ParameterPath.isOfHuman(name) ? "drivers" : "values of " + name;
  }

  StudyDesign withReference(String label) {
    return new StudyDesign(axes, Optional.of(label), humans, measured, gridIntensity);
  }

  /** The places of the axes that were varied on purpose. */
  public List<Integer> varied() {
    return IntStream.range(0, axes.size())
        .filter(axis -> axes.get(axis).isVaried())
        .boxed()
        .toList();
  }

  /** A case's values on those axes. */
  public List<String> settingOf(RunRow run) {
    return varied().stream().map(run.values()::get).toList();
  }
}
