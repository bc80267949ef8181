package org.ecoplatoon.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.api.EnergyModel;
import org.ecoplatoon.api.OptimalVelocity;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.DataCollection;
import org.ecoplatoon.simulation.DrivingConditions;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.simulation.GapLaw;
import org.ecoplatoon.simulation.Platoon;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.SafetyGuard;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.Simulation;
import org.junit.jupiter.api.Test;

class FloatingCarDataTest {
  /** A CAV that rolls on 20 m behind a leader at 15 m/s. */
  private static final Scenario STEADY =
      new Scenario(
          new Platoon(
              List.of(new Follower.Automated("CAV1", Optional.empty())),
              -5,
              4,
              new OptimalVelocity(5, 35, 30),
              DrivingConditions.IDEAL),
          SpeedProfile.of(2, 1, time -> 15),
          0.1,
          0,
          Configured.of(new NoEnergy(), Map.of()),
          new SafetyGuard(true, 9, 1, 0.2),
          new DataCollection(100, 10, 0.7, 0.1, 0.25, new GapLaw(0.2, 0.6, 2, 1.7), 1),
          1,
          Set.of());

  private static final class NoEnergy implements EnergyModel {
    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public PowerMap create(Settings settings) {
      return (speed, acceleration) -> 0;
    }
  }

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
