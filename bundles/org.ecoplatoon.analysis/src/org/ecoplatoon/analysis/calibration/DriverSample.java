package org.ecoplatoon.analysis.calibration;

import java.util.List;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.data.drivers.FittedDrivers;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.study.HumanSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.SweepAxis;

/**
 * Turns a study into one over a random sample of a calibration's whole drivers.
 *
 * @param parameter the fitted one by which results name a driver
 * @param values its distinct values, in ascending order
 */
public record DriverSample(String model, NumberParameter parameter, List<Double> values) {
  /** Throws InputException if the folder has no fitted driver, or its model is not installed. */
  public static DriverSample of(CalibrationFolder calibration, Catalog catalog) {
    FittedDrivers fitted = FittedDrivers.read(calibration.path());
    String name = fitted.parameters().getFirst();
    NumberParameter parameter =
        catalog.find(ContributionKind.CAR_FOLLOWING, calibration.model()).stream()
            .flatMap(entry -> Calibration.numbers(entry).stream())
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        calibration.path()
                            + ": a study with these drivers needs the model "
                            + Wording.quote(calibration.model())
                            + " with the parameter "
                            + Wording.quote(name)
                            + ". Install its plug-in."));
    return new DriverSample(
        calibration.model(),
        parameter,
        fitted.drivers().stream()
            .map(each -> Double.valueOf(each.values().getOrDefault(name, "")))
            .distinct()
            .sorted()
            .toList());
  }

  /**
   * Replaces the study's sweeps by one for each human driver. All draw the same drivers.
   *
   * @param file the calibration's table, as the study names it
   */
  public void drawInto(Study study, String file, int drivers) {
    study.getAxes().clear();
    for (HumanSpec human : Elements.humans(study)) {
      human.setModel(model);
      SweepAxis axis = StudyFactory.eINSTANCE.createSweepAxis();
      axis.setParameter(ParameterPath.of(human, parameter.name()));
      // One bin around all drivers gives each the same chance.
      axis.setFrom(Math.max(parameter.min(), (Math.ceil(100 * values.getFirst()) - 1) / 100));
      axis.setTo(Math.min(parameter.max(), (Math.floor(100 * values.getLast()) + 1) / 100));
      axis.setBins(1);
      axis.setDraws(drivers);
      axis.setFile(file);
      axis.setWhole(true);
      study.getAxes().add(axis);
    }
  }
}
