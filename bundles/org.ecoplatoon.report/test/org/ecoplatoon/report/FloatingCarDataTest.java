package org.ecoplatoon.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.fixtures.ScenarioBuilder;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Simulation;
import org.junit.jupiter.api.Test;

class FloatingCarDataTest {
  /** A CAV that rolls on 20 m behind a leader at 15 m/s. */
  private static final Scenario STEADY =
      new ScenarioBuilder().leader(SpeedProfile.of(2, 1, time -> 15)).cav().build();

  @Test
  void floatingCarDataHoldsPositions() throws IOException {
    var trajectory = new RunRecord(STEADY);
    Simulation.run(STEADY, MadeUpRuns.commanding(now -> 0), trajectory);
    var xml = new StringWriter();
    FloatingCarData.write(STEADY, trajectory, xml);
    String last = xml.toString().substring(xml.toString().indexOf("time=\"2.00\""));
    assertTrue(
        last.contains("id=\"Leader\" x=\"60.0000\"") && last.contains("id=\"CAV1\" x=\"35.0000\""),
        last);
  }
}
