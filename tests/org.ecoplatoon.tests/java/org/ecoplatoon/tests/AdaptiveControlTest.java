package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.study.StudyPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptiveControlTest {
  private static final String ADAPTIVE = "d3pc-adaptive";

  @TempDir Path folder;

  private static StudyPlan study(Consumer<Overrides> change, String more) {
    return Studies.plan("beyond", change, ("hdv1.headway=1.2 hdv2.headway=1.8 " + more).split(" "));
  }

  private List<Double> commandsBehindLeaderEndingAt(double lastSpeed) throws Exception {
    var speeds = new StringBuilder("time_s,speed_mps\n");
    for (int second = 0; second <= 80; second++) {
      speeds.append(second + "," + (second <= 60 ? 9 + Math.sin(second / 4.0) : lastSpeed) + "\n");
    }
    Path lead = Files.writeString(folder.resolve(lastSpeed + ".csv"), speeds);
    List<Double> commands = new ArrayList<>();
    Studies.run(
        study(overrides -> overrides.leadFrom(lead), ""),
        ADAPTIVE,
        (state, fellBack) -> commands.add(state.acceleration(0)));
    return commands;
  }

  @Test
  void doesNotSeeTheLeadersFuture() throws Exception {
    List<Double> slowing = commandsBehindLeaderEndingAt(8);
    List<Double> speeding = commandsBehindLeaderEndingAt(11);

    assertEquals(slowing.subList(0, 602), speeding.subList(0, 602));
    assertTrue(slowing.get(630) < speeding.get(630));
  }

  @Test
  void savesMoreThanD3pcInLessRoadSpace() {
    StudyPlan plan = study(overrides -> {}, "");
    RunMetrics adaptive = Studies.finish(plan, ADAPTIVE);
    RunMetrics published = Studies.finish(plan, "d3pc");

    assertTrue(adaptive.adjustedJoulesPerMetre() < published.adjustedJoulesPerMetre());
    assertTrue(adaptive.meanTimeGap() < published.meanTimeGap());
    assertEquals(0, adaptive.guardSteps() + adaptive.fallbackSteps());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 180})
  void keepsItsSavingWithOtherDrivers(int changeTime) {
    StudyPlan changed =
        study(
            overrides -> {},
            "hdv1.earlierHeadway=2.6 hdv2.earlierHeadway=0.7 hdv1.changeTime="
                + changeTime
                + " hdv2.changeTime="
                + changeTime);

    // What can be saved depends on the drivers, so each pair counts for its part of the 360 s.
    double later = Studies.savingOn(study(overrides -> {}, ""), ADAPTIVE, "ovm1");
    double earlier =
        Studies.savingOn(
            study(overrides -> {}, "hdv1.headway=2.6 hdv2.headway=0.7"), ADAPTIVE, "ovm1");
    assertEquals(
        later + (earlier - later) * changeTime / 360,
        Studies.savingOn(changed, ADAPTIVE, "ovm1"),
        1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"cycles/epa_uddscol.txt", "cycles/fastsim_us06.csv", "cycles/fastsim_wltc_3b.csv"})
  void beatsTheOvmOnDriveCyclesWithinTheBandAndWithoutTheGuard(String file) {
    Path lead = Studies.shared(file);
    StudyPlan plan = study(overrides -> overrides.leadFrom(lead), "");
    RunMetrics adaptive = Studies.finish(plan, ADAPTIVE);

    assertTrue(
        adaptive.adjustedJoulesPerMetre() < Studies.finish(plan, "ovm1").adjustedJoulesPerMetre());
    assertEquals(0, adaptive.bandExcess(), 0.05);
    assertTrue(adaptive.guardSteps() < 0.001 * adaptive.steps());
  }

  /** IDM's equilibrium gap is (2 m + headway × v) times a factor that depends on v alone. */
  @Test
  void aDriverChangesHeadwayAtTheGivenTime() {
    StudyPlan plan =
        Studies.parse(
            "<leader profile='constant' speed='10' duration='200'/><platoon>"
                + "<human headway='2' earlierHeadway='1' changeTime='50'/></platoon><controller label='it' type='acc'/>");
    List<Double> gaps = new ArrayList<>();
    Studies.run(plan, "it", (state, fellBack) -> gaps.add(state.gap(0)));

    assertEquals(gaps.getFirst(), gaps.get(500), 1e-9);
    assertTrue(gaps.get(502) > gaps.getFirst() + 1e-3);
    assertEquals(22.0 / 12, gaps.getLast() / gaps.getFirst(), 1e-4);
  }
}
