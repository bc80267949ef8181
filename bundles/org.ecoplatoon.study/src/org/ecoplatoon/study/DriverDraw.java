package org.ecoplatoon.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.drivers.CalibrationSetup;
import org.ecoplatoon.data.drivers.DriverValues;
import org.ecoplatoon.data.drivers.FittedDrivers;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.AxisValues;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.Variants;
import org.ecoplatoon.model.study.HumanSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.model.study.VariantSpec;

/**
 * A sweep's drivers, drawn from a calibration. The axis then lists them, so that the results need
 * the calibration no more.
 *
 * @param understood what was drawn, in words
 */
record DriverDraw(Path file, String understood, List<Message> warnings) {
  private static final Message DRAW_WHOLE =
      Message.of(
          "To use all their values, add ", Mention.option("whole-drivers").inStudyAs("whole"));

  /** Less than any difference between fitted values, and more than the rounding of a bin's edge. */
  private static final double INSIDE = 1e-7;

  /** Changes the axis. Throws InputException if the calibration does not suit it. */
  static DriverDraw into(SweepAxis axis, Study study, Catalog catalog, Path studyFile) {
    Path named = StudyFiles.resolve(axis.getFile(), studyFile);
    Path file = Files.isDirectory(named) ? named.resolve(DriverValues.CALIBRATION_TABLE) : named;
    List<ParameterPath> paths =
        AxisValues.paths(axis).stream()
            .map(name -> ParameterPath.resolve(study, catalog, name))
            .toList();
    DriverDraw draw =
        axis.isWhole()
            ? wholeDrivers(axis, file, paths, study.getSeed())
            : oneValue(axis, file, paths, study.getSeed());
    Stream.of("file", "from", "to", "bins", "draws", "whole")
        .forEach(name -> Elements.unset(axis, name));
    if (axis.getRole().equals("auto")) {
      axis.setRole("sample");
    }
    return draw;
  }

  private static DriverDraw oneValue(
      SweepAxis axis, Path file, List<ParameterPath> paths, int seed) {
    String parameter = paths.getFirst().parameter().name();
    DriverValues drivers = DriverValues.read(file, parameter);
    List<String> drawn = draw(drivers.values(), axis, seed, file);
    List<Message> warnings = new ArrayList<>(drivers.warningsAbout(drawn));
    if (!drivers.otherParameters().isEmpty()) {
      warnings.add(
          Message.of(
              "only "
                  + parameter
                  + " is drawn, although the drivers also have "
                  + Wording.list(drivers.otherParameters())
                  + ". ",
              DRAW_WHOLE));
    }
    CalibrationSetup.beside(file)
        .ifPresent(setup -> warnings.addAll(differences(setup, elementsOf(paths))));
    axis.setValues(String.join(" ", drawn));
    return new DriverDraw(
        file,
        drawn.size() + " of " + drivers.values().size() + " drivers drawn for their " + parameter,
        warnings);
  }

  private static List<StudyElement> elementsOf(List<ParameterPath> paths) {
    return paths.stream().flatMap(path -> path.elements().stream()).toList();
  }

  /** A fitted value holds only for the model and the fixed values that it was fitted with. */
  private static List<Message> differences(CalibrationSetup setup, List<StudyElement> elements) {
    List<Message> warnings = new ArrayList<>();
    for (StudyElement element : elements) {
      if (element instanceof HumanSpec human && !human.getModel().equals(setup.model())) {
        warnings.add(Message.of(otherModel(setup.model(), human)));
      } else if (element instanceof HumanSpec human) {
        Map<String, String> own = Elements.given(human);
        List<String> lacking =
            setup.fixed().entrySet().stream()
                .filter(each -> !isSame(each.getValue(), own.getOrDefault(each.getKey(), "")))
                .map(each -> each.getKey() + "=" + each.getValue())
                .toList();
        if (!lacking.isEmpty()) {
          warnings.add(
              Message.of(
                  "the drivers were fitted with "
                      + Wording.list(lacking)
                      + ", which the study does not set. ",
                  DRAW_WHOLE));
        }
      }
    }
    return warnings.stream().distinct().toList();
  }

  private static boolean isSame(String one, String other) {
    return one.equals(other)
        || Decimals.parse(one).isPresent() && Decimals.parse(one).equals(Decimals.parse(other));
  }

  private static String otherModel(String model, HumanSpec human) {
    return "these drivers were fitted with "
        + Wording.quote(model)
        + ", but "
        + Elements.name(human)
        + " uses "
        + human.getModel()
        + ". Set "
        + ParameterPath.of(human, "model")
        + " to that, or calibrate again";
  }

  /** Of drivers with the same value, one stands for all, since results name a driver by it. */
  private static List<FittedDrivers.Driver> drawWhole(
      FittedDrivers fitted, String parameter, SweepAxis axis, int seed) {
    List<FittedDrivers.Driver> shuffled = new ArrayList<>(fitted.drivers());
    Collections.shuffle(shuffled, new Random(new SplittableRandom(seed).nextLong()));
    Map<Double, FittedDrivers.Driver> byValue = new HashMap<>();
    for (FittedDrivers.Driver driver : shuffled) {
      double value = Double.parseDouble(driver.values().getOrDefault(parameter, ""));
      // The last bin includes its end, so that a range can hold a driver at the parameter's limit.
      byValue.putIfAbsent(
          Double.valueOf(Decimals.format(value == axis.getTo() ? value - INSIDE : value)), driver);
    }
    return draw(List.copyOf(byValue.keySet()), axis, seed, fitted.table()).stream()
        .map(value -> Objects.requireNonNull(byValue.get(Double.valueOf(value))))
        .toList();
  }

  private static DriverDraw wholeDrivers(
      SweepAxis axis, Path file, List<ParameterPath> paths, int seed) {
    String parameter = paths.getFirst().parameter().name();
    FittedDrivers fitted = FittedDrivers.read(file);
    List<StudyElement> humans = elementsOf(paths);
    requireFitting(fitted, parameter, humans);
    List<FittedDrivers.Driver> drawn = drawWhole(fitted, parameter, axis, seed);
    Set<String> brought = fitted.settingsOf(drawn.getFirst()).keySet();
    List<Message> warnings = new ArrayList<>(fitted.leftOut());
    warnings.addAll(FittedDrivers.warningsAbout(drawn));
    List<String> replaced =
        humans.stream()
            .flatMap(
                human ->
                    Elements.given(human).keySet().stream()
                        .filter(name -> brought.contains(name) && !name.equals(parameter))
                        .map(name -> ParameterPath.of(human, name)))
            .toList();
    if (!replaced.isEmpty()) {
      warnings.add(
          Message.of(
              "the drivers' own values take the place of the study's ", Wording.list(replaced)));
    }
    axis.setName(AxisValues.name(axis));
    axis.unsetParameter();
    drawn.forEach(
        each ->
            axis.getVariants()
                .add(
                    variant(
                        each.values().getOrDefault(parameter, ""),
                        fitted.settingsOf(each),
                        humans)));
    return new DriverDraw(
        file,
        drawn.size()
            + " of "
            + fitted.drivers().size()
            + " drivers drawn whole, with their "
            + Wording.list(brought),
        warnings);
  }

  private static void requireFitting(
      FittedDrivers fitted, String parameter, List<StudyElement> humans) {
    if (!fitted.parameters().contains(parameter)) {
      throw InputException.at(
          fitted.table(),
          1,
          "the sweep draws by "
              + parameter
              + ", but these drivers have only "
              + Wording.list(fitted.parameters())
              + ". Sweep one of those, or calibrate it too.");
    }
    for (StudyElement element : humans) {
      if (!(element instanceof HumanSpec human)) {
        throw InputException.in(
            fitted.table(),
            "whole drivers need a sweep over a human driver's parameter, such as hdv1.headway.");
      }
      String model = fitted.model().orElse(human.getModel());
      if (!model.equals(human.getModel())) {
        throw InputException.in(fitted.table(), otherModel(model, human) + ".");
      }
    }
  }

  private static VariantSpec variant(
      String label, Map<String, String> settings, List<StudyElement> humans) {
    Map<String, String> assignments = new LinkedHashMap<>();
    humans.forEach(
        human ->
            settings.forEach(
                (name, value) -> assignments.put(ParameterPath.of(human, name), value)));
    VariantSpec variant = StudyFactory.eINSTANCE.createVariantSpec();
    variant.setLabel(label);
    Variants.setAssignments(variant, assignments);
    return variant;
  }

  private static List<String> draw(List<Double> population, SweepAxis axis, int seed, Path file) {
    try {
      return AxisValues.drawnFrom(population, axis, seed);
    } catch (InputException fault) {
      throw InputException.in(file, fault.message());
    }
  }
}
