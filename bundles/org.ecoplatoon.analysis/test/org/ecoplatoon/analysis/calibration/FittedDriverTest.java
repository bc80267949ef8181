package org.ecoplatoon.analysis.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.carfollowing.Fvdm;
import org.ecoplatoon.carfollowing.Gipps;
import org.ecoplatoon.carfollowing.Idm;
import org.ecoplatoon.carfollowing.IdmPlus;
import org.ecoplatoon.carfollowing.Iidm;
import org.ecoplatoon.carfollowing.Krauss;
import org.ecoplatoon.carfollowing.Ovm;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.drivers.FitWarning;
import org.ecoplatoon.data.sets.FollowingStretch;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Top speeds and warnings, for drivers whose true values are known. */
class FittedDriverTest {
  private static FittedDriver fit(
      CarFollowingModel model, String name, Map<String, String> fixed, FollowingStretch log) {
    var parameter =
        (NumberParameter)
            model.parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    var unknown = new DriverFitter.Unknown(parameter, parameter.min(), parameter.max());
    return FittedDriver.of("1", List.of(log), new DriverFitter(model, fixed, List.of(unknown)));
  }

  private static FittedDriver fitHeadway(FollowingStretch log) {
    return fit(new Idm(), "headway", Map.of(), log);
  }

  private static SyntheticDriver idm(String desiredSpeed) {
    return new SyntheticDriver(
        new Idm(), Map.of("headway", "1.8", "desiredSpeed", desiredSpeed), 0, 1);
  }

  @Test
  void theMotorwayDriverKeepsItsHeadway() {
    Path file = Path.of("test/org/ecoplatoon/analysis/calibration/motorway-pair.csv");
    Calibration calibration =
        Calibration.of(
            file,
            ReadOptions.NONE,
            StudyDocuments.CATALOG,
            "idm",
            List.of("headway"),
            Map.of(),
            10);
    var table = new CalibrationTable(calibration.fitter());
    calibration.run(Progress.NONE, warning -> {}, table::add);

    assertEquals(List.of("headway_s", "desiredSpeed_mps"), table.columns());
    assertArrayEquals(new double[] {1.8, 36}, table.rows().getFirst().values(), 0.005);
    assertEquals(Set.of(), table.rows().getFirst().warnings());
    assertTrue(table.notes().getFirst().startsWith("desiredSpeed was fitted too for 1 driver"));
  }

  static Stream<Arguments> models() {
    return Stream.of(
        Arguments.of(new Idm(), "headway", 0.8, 2.5),
        Arguments.of(new IdmPlus(), "headway", 0.8, 2.5),
        Arguments.of(new Iidm(), "headway", 0.8, 2.5),
        Arguments.of(new Krauss(), "headway", 0.8, 2.5),
        Arguments.of(new Gipps(), "reactionTime", 0.6, 1.5),
        Arguments.of(new Ovm(), "freeGap", 35, 80),
        Arguments.of(new Fvdm(), "width", 12, 30));
  }

  @ParameterizedTest
  @MethodSource("models")
  void fastDriversOfEveryModelAreRecoveredWithoutAWarning(
      CarFollowingModel model, String name, double least, double most) {
    var random = new Random(name.hashCode() + model.getClass().getSimpleName().hashCode());
    for (int i = 0; i < 6; i++) {
      double value = random.nextDouble(least, most);
      double top = 28 + 17 * (i + random.nextDouble()) / 6;
      Map<String, String> truth =
          Map.of(
              name,
              Double.toString(value),
              model.topSpeedParameter().orElseThrow().name(),
              Double.toString(top));
      FollowingStretch log =
          new SyntheticDriver(model, truth, i % 3 * 0.25, random.nextLong())
              .behind(top * random.nextDouble(0.3, 0.5), top * random.nextDouble(0.8, 0.95), 80);
      FittedDriver found = fit(model, name, Map.of(), log);
      assertEquals(value, found.fit().values()[0], 0.05 * value, truth.toString());
      assertEquals(Set.of(), found.warnings(), truth.toString());
    }
  }

  @Test
  void slowTrafficLeavesTheTopSpeedAlone() {
    FittedDriver found = fitHeadway(idm("36").behind(4, 11, 60));
    assertEquals(Optional.empty(), found.topSpeed());
    assertEquals(1.8, found.fit().values()[0], 0.04);
    assertEquals(Set.of(), found.warnings());
  }

  /** Any pair with (2 + v T) / sqrt(1 - (v / v0)^4) equal to the gap fits exactly. */
  @ParameterizedTest
  @ValueSource(doubles = {22, 30})
  void oneSteadySpeedCannotTellTheHeadwayFromTheTopSpeed(double speed) {
    assertEquals(
        Set.of(FitWarning.UNDETERMINED), fitHeadway(idm("36").behind(speed, speed, 40)).warnings());
  }

  @Test
  void aTopSpeedThatWasSetStaysAndIsFlaggedOnlyIfItIsWrong() {
    FollowingStretch log = idm("36").behind(15, 32, 60);
    assertTrue(
        fit(new Idm(), "headway", Map.of("desiredSpeed", "25"), log)
            .warnings()
            .contains(FitWarning.TOP_SPEED));
    assertEquals(Set.of(), fit(new Idm(), "headway", Map.of("desiredSpeed", "36"), log).warnings());
  }

  @Test
  void gapsThatDoNotBelongToTheSpeedsAreAPoorFit() {
    FollowingStretch log = idm("25").behind(4, 12, 60);
    Arrays.setAll(log.gaps(), k -> 20 + 15 * StrictMath.sin(k / 30.0));
    assertEquals(Set.of(FitWarning.POOR_FIT), fitHeadway(log).warnings());
  }
}
