package org.ecoplatoon.sumo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ecoplatoon.sumo.traci.Traci;
import org.ecoplatoon.sumo.traci.TraciReply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumoVehicleTest {
  private final SumoVehicle vehicle = new SumoVehicle("v", PilotTest.driver(0), false, 0.1);

  private static ByteBuffer text(ByteBuffer bytes, String text) {
    return bytes.put((byte) 0x0c).putInt(text.length()).put(text.getBytes(StandardCharsets.UTF_8));
  }

  private static ByteBuffer variable(ByteBuffer bytes, int id) {
    return bytes.put((byte) id).put((byte) 0);
  }

  private void tell(String lane, String leader, double gap) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(200).put((byte) 7);
    variable(bytes, Traci.SPEED).put((byte) 0x0b).putDouble(10);
    variable(bytes, Traci.DRIVERS_SPEED).put((byte) 0x0b).putDouble(10);
    variable(bytes, Traci.ALLOWED_SPEED).put((byte) 0x0b).putDouble(20);
    text(variable(bytes, Traci.LANE), lane);
    variable(bytes, Traci.LANE_POSITION).put((byte) 0x0b).putDouble(50);
    variable(bytes, Traci.SLOPE).put((byte) 0x0b).putDouble(0);
    text(variable(bytes, Traci.LEADER).put((byte) 0x0f).putInt(2), leader)
        .put((byte) 0x0b)
        .putDouble(gap);
    vehicle.read(new TraciReply(bytes.flip()), 150, false);
  }

  /** A step earlier, it was 40 m behind the vehicle "old" in the lane a_0. */
  @ParameterizedTest
  @CsvSource({
    "a_0, old, 37, 39, false",
    "a_0, new, 10, 12, true",
    "b_0, new, 10, 12, true",
    "a_1, new, 10, 12, false",
    "a_0, new, 80, 82, false",
    "a_0, old, -0.5, 1.5, false",
    "a_0, old, 0, NaN, false",
    "a_0, old, 149, NaN, false",
    "a_0, '', -1, NaN, false"
  })
  void itKnowsItsGapAndWhetherSomeoneCutIn(
      String lane, String leader, double reported, double gap, boolean cutIn) throws IOException {
    tell("a_0", "old", 38);
    tell(lane, leader, reported);
    assertEquals(gap, vehicle.gap);
    assertEquals(cutIn, vehicle.cutIn);
  }

  @Test
  void theListOfAnEdgeFollowsThoseThatEnterGoOnAndArrive() throws IOException {
    // Without a CAV, it asks SUMO nothing between two surveys.
    var around = new Surroundings(new Surveyor(null, null, 150, false, () -> false), 0.1);
    var other = new SumoVehicle("other", PilotTest.driver(0), false, 0.1);
    other.lane = "c_0";
    other.edge = "c";
    around.add(other);
    assertEquals(List.of(), around.on("a"));
    around.add(vehicle);
    // A newcomer is read twice in its first step.
    tell("a_0", "", -1);
    tell("a_0", "", -1);
    around.update(1);
    assertEquals(List.of(vehicle), around.on("a"));
    tell("b_0", "", -1);
    around.update(2);
    assertEquals(List.of(List.of(), List.of(vehicle)), List.of(around.on("a"), around.on("b")));
    around.remove("v");
    around.update(3);
    assertEquals(List.of(), around.on("b"));
  }
}
