package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.ControlPeriod;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.ScopedMethod;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.Finding;
import org.ecoplatoon.study.warnings.StudyCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies in which a baseline once lost, or won, through a fault. */
class FairBaselinesTest {
  private static final String MIXED =
      "<platoon><cav/><human headway='1.2'/><cav/><human headway='1.8'/></platoon>";

  /** The polynomial at a steady 20 m/s, in kJ/km. */
  private static final double CRUISING = 570;

  private static StudyPlan study(String attributes, String body) {
    return new StudyPlan(
        StudyReader.parse(
            "<study format='1' " + attributes + ">" + body + "</study>", Path.of("test.study")),
        Studies.CATALOG);
  }

  private static double kilojoulesPerKilometre(StudyPlan plan, String label) {
    return Studies.finish(plan, label).adjustedJoulesPerMetre();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1, 0.5, 1})
  void caccIsStableAtEveryHeadway(double step) {
    for (double headway : new double[] {0.6, 1.1, 1.5, 1.8, 3}) {
      StudyPlan plan =
          study(
              "noise='0' step='" + step + "'",
              "<leader profile='stop-and-go' duration='360'/>"
                  + MIXED
                  + "<controller type='cacc' headway='"
                  + headway
                  + "'/>");
      RunMetrics run = Studies.finish(plan, "cacc");
      assertTrue(run.adjustedJoulesPerMetre() < 600, "headway " + headway);
      // A command that alternates between its limits gives over 4, and the leader has 0.86.
      assertTrue(run.vehicles().getFirst().rmsAcceleration() < 0.86, "headway " + headway);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0.1", "0.1, 0.01", "0.1, 0.1", "0.1, 0.5", "0.1, 1"})
  void caccCruisesBehindASteadyLeader(double noise, double step) {
    StudyPlan plan =
        study(
            "noise='" + noise + "' step='" + step + "'",
            "<leader profile='constant' speed='20' duration='300'/><platoon><cav/></platoon><controller type='cacc'/>");
    assertEquals(CRUISING, kilojoulesPerKilometre(plan, "cacc"), 5);
  }

  @Test
  void caccIsStableWithLagAndDelay() {
    StudyPlan plan =
        study(
            "measurementDelay='0.3'",
            "<leader profile='stop-and-go'/>"
                + MIXED.replace("<platoon", "<platoon actuatorLag='0.5'")
                + "<controller type='cacc'/>");
    assertTrue(kilojoulesPerKilometre(plan, "cacc") < 600);
  }

  private static RunMetrics tenCaccCars(String start) {
    return Studies.finish(
        study(
            "noise='0'",
            "<leader profile='constant' speed='20' duration='60'/><platoon start='"
                + start
                + "'>"
                + "<cav/>".repeat(10)
                + "</platoon><guard enabled='false'/><controller type='cacc'/>"),
        "cacc");
  }

  @Test
  void tenCaccCarsStayInTheirEquilibrium() {
    RunMetrics run = tenCaccCars("equilibrium");
    assertEquals(2 + 0.6 * 20, run.minGap(), 1e-6);
    assertEquals(2 + 0.6 * 20, run.maxGap(), 1e-6);
  }

  @Test
  void tenCaccCarsCloseUpWithoutOvershooting() {
    assertEquals(2 + 0.6 * 20, tenCaccCars("curve").minGap(), 0.3);
  }

  @Test
  void smoothingKeepsNoiseFromFollowerStopper() {
    StudyPlan plan =
        study(
            "",
            "<leader profile='constant' duration='300'/><platoon><cav/></platoon><controller label='raw' type='follower-stopper' desiredSpeed='11'/><controller label='smooth' type='follower-stopper' desiredSpeed='11' smoothing='2'/>");
    assertTrue(
        Studies.finish(plan, "smooth").rmsAcceleration()
            < Studies.finish(plan, "raw").rmsAcceleration() / 2);
  }

  private static List<String> warnings(StudyPlan plan) {
    return StudyCheck.of(plan, () -> false).findings().stream().map(Finding::code).toList();
  }

  /**
   * Behind the I-80 leader, D3PC loses to human drivers with the lesser data, and wins with the
   * greater.
   */
  @ParameterizedTest
  @CsvSource({"3, 2, 800, 1000", "4, 3, 1000, 4000"})
  void d3pcAsksForTheDataThatALongPlatoonNeeds(int humans, int groups, int tooFew, int enough) {
    String body =
        "<platoon>"
            + ("<cav/>" + "<human/>".repeat(humans)).repeat(groups)
            + "</platoon><controller type='d3pc'/><collection samples='";
    assertEquals(List.of("too-little-data"), warnings(study("", body + tooFew + "'/>")));
    assertEquals(List.of(), warnings(study("", body + enough + "'/>")));
  }

  @Test
  void aStiffDriverNeedsAShorterStepThanAMildOne() {
    String body = "<platoon><human headway='1'/></platoon><controller type='all-human'/>";
    assertEquals(List.of(), warnings(study("step='0.3'", body)));
    assertEquals(
        List.of("coarse-step"),
        warnings(study("step='0.3'", body + "<sweep parameter='hdv1.headway' values='1 2.9'/>")));
  }

  @Test
  void theTunedDeepcKeepsItsBandOnI80() {
    Path speeds = Studies.shared("ngsim/i80_lead_360s.csv");
    StudyPlan plan = Studies.plan("fair-deepc", overrides -> overrides.leadFrom(speeds));
    RunMetrics run = Studies.finish(plan, "deepc");
    assertTrue(run.bandExcess() < 0.5);
  }

  @Test
  void aStepOfOneSecondIsTooLongAndTheDefaultIsNot() {
    for (Configured<ControlMethod> method :
        Studies.plan("all-controllers", overrides -> {}).caseAt(1).controllers()) {
      double longest = method.contribution().longestTimeStep(method.settings());
      // Only all-human has no parameters, and no law of its own.
      assertTrue(
          ScopedMethod.unwrap(method.contribution()).parameters().isEmpty()
              || 0.1 <= longest && longest < 1,
          method.contribution() + ": " + longest);
    }
  }

  private static List<Double> trainingSpeeds(String... assignments) {
    Scenario scenario = Studies.quickstart(assignments).caseAt(1).scenario();
    return scenario.collection().record(scenario, ControlPeriod.everyStep(scenario)).stream()
        .map(Measurement::leaderSpeed)
        .toList();
  }

  @Test
  void theTrainingDriveHasANoiseOfItsOwn() {
    List<Double> clean = trainingSpeeds("noise=0");
    assertEquals(clean, trainingSpeeds("noise=0.5", "collection.noise=0"));
    List<Double> noisy = trainingSpeeds("noise=0", "collection.noise=0.5");
    assertEquals(noisy, trainingSpeeds("noise=0.5", "collection.noise=-1"));
    assertEquals(
        0.5,
        IntStream.range(0, clean.size())
            .mapToDouble(i -> Math.abs(noisy.get(i) - clean.get(i)))
            .max()
            .orElseThrow(),
        0.01);
  }
}
