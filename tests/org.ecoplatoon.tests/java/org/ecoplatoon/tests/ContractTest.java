package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ecoplatoon.model.Kind;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.study.StudyPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every installed contribution must do. */
class ContractTest {
  static List<String> controllers() {
    return Studies.CATALOG.ids(Kind.CONTROLLER);
  }

  static List<String> drivers() {
    return Studies.CATALOG.ids(Kind.CAR_FOLLOWING);
  }

  private static StudyPlan study(String controller, String leader, String platoon) {
    return Studies.parse(
        "<leader duration='40' "
            + leader
            + "/><platoon>"
            + platoon
            + "</platoon><controller label='it' type='"
            + controller
            + "'/>");
  }

  @Test
  void builtInsComeThroughTheRegistry() {
    assertEquals(List.of(), Studies.CATALOG.faults());
    assertTrue(controllers().containsAll(List.of("d3pc", "deepc", "ovm-cruise")));
    assertTrue(drivers().containsAll(List.of("idm", "ovm")));
    assertTrue(Studies.CATALOG.ids(Kind.ENERGY).contains("polynomial"));
  }

  @ParameterizedTest
  @MethodSource("controllers")
  void runsShareNoState(String id) {
    StudyPlan plan = study(id, "", "<cav/><human/>");
    RunMetrics first = Studies.finish(plan, "it");
    Studies.finish(study(id, "profile='sine'", "<human/><cav/>"), "it");
    assertEquals(first, Studies.finish(plan, "it"));
  }

  @ParameterizedTest
  @MethodSource("controllers")
  void survivesStandstillAndHardBraking(String id) {
    for (String leader :
        List.of("profile='constant' speed='0'", "profile='emergency-brake' braking='9'")) {
      RunMetrics metrics = Studies.finish(study(id, leader, "<cav/><human/><cav/>"), "it");
      assertTrue(metrics.minGap() > 0.9 && Double.isFinite(metrics.energyJoules()));
    }
  }

  @ParameterizedTest
  @MethodSource("controllers")
  void drivesAnyOrderOfVehicles(String id) {
    for (String order : List.of("c", "h", "hhc", "ccc", "hcchhhch")) {
      String platoon = order.replace("h", "<hum/>").replace("c", "<cav/>").replace("hum", "human");
      RunMetrics metrics = Studies.finish(study(id, "", platoon), "it");
      assertEquals(order.length(), metrics.vehicles().size());
      assertEquals(0, metrics.fallbackSteps());
    }
  }

  @ParameterizedTest
  @MethodSource("drivers")
  void driversStartInEquilibrium(String id) {
    StudyPlan plan = study("ovm-cruise", "profile='constant'", "<human model='" + id + "'/>");
    assertEquals(0, Studies.finish(plan, "it").rmsAcceleration(), 1e-9);
  }
}
