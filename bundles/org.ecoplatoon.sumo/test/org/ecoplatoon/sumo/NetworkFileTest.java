package org.ecoplatoon.sumo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.simulation.World;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFileTest {
  private static final String NETWORK =
      """
      <net>
        <edge id=":j_0" function="internal"><lane id=":j_0_0" length="0.1" shape="30,40 30,40"/></edge>
        <edge id=":j_w0" function="walkingarea"><lane id=":j_w0_0" length="1" shape="0,0 900,900"/></edge>
        <edge id="in">
          <lane id="in_0" allow="pedestrian bicycle" width="2" length="70" shape="0,-3 33,-3 33,40"/>
          <lane id="in_1" length="140" shape="0,0,5 30,0,6 30,40,7"/>
        </edge>
        <junction id="j" type="traffic_light" shape="28,40 32,40 32,44"/>
        <connection from="in" to="out" fromLane="1" toLane="0" tl="j"/>
        <connection from="in" to="left" fromLane="1" toLane="0" tl="j"/>
        <connection from="in" to="out" fromLane="0" toLane="0"/>
      </net>
      """;

  @TempDir Path folder;

  private RoadMap read(String network) throws IOException {
    try (var packed = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.net.xml.gz")))) {
      packed.write(network.getBytes(StandardCharsets.UTF_8));
    }
    String options = "<configuration><n v='a.net.xml.gz'/></configuration>";
    return new SumoConfiguration(Files.writeString(folder.resolve("a.sumocfg"), options)).map();
  }

  @Test
  void aGzippedNetworkGivesItsLanesJunctionsAndLights() throws IOException {
    RoadMap map = read(NETWORK);
    assertEquals(
        List.of(":j_0_0 JUNCTION 3.2", "in_0 PATH 2.0", "in_1 ROAD 3.2"),
        map.lanes().stream()
            .map(each -> each.id() + " " + each.kind() + " " + each.width())
            .toList());
    assertEquals(List.of(new World.Light("in_1", 140)), map.lights());
    assertEquals(1, map.junctions().size());
    assertEquals(new RoadMap.Bounds(-1.6, -4, 34, 41.6), map.bounds());
  }

  @Test
  void aPositionIsAShareOfTheLineWhereTheLaneIsLongerThanThat() throws IOException {
    MapLane lane = read(NETWORK).lane("in_1").orElseThrow();
    assertArrayEquals(new double[] {30, 20}, lane.pointAt(100, 0), 1e-9);
    assertArrayEquals(new double[] {29, 20}, lane.pointAt(100, 1), 1e-9);
    assertArrayEquals(new double[] {-5, 0}, lane.pointAt(-5, 0), 1e-9);
    assertArrayEquals(new double[] {0, 1, 29, 1, 29, 40}, lane.line(1), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "30,0,6|30|shape has \"30\" in place of a point",
        "30,0,6|30,NaN|shape has \"NaN\" in place of a number",
        "length=\"140\"|length=\"-1\"|length has \"-1\"",
        "<lane |<path |this has no lanes",
        "</net>|<|this cannot be read as XML"
      })
  void aFaultNamesTheFileAndTheCure(String sound, String faulty, String wanted) {
    String message =
        assertThrows(InputException.class, () -> read(NETWORK.replace(sound, faulty))).getMessage();
    assertTrue(
        message.contains("a.net.xml.gz")
            && message.contains(wanted)
            && message.contains("netconvert"),
        message);
  }
}
