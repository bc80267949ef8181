package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The time of every vehicle that was due, against closed forms and SUMO's own outputs. */
@SecondLane
class SumoTripsOutsideCheck {
  private static final String SAME_RUN = "-c a.sumocfg --seed 1 --step-length 0.1";
  private static final String CAR =
      "<vType id='car' sigma='0' speedDev='0' maxSpeed='20'/><route id='r' edges='road'/>";
  private static final String WALL =
      "<vehicle id='wall' type='car' route='r' depart='0'><stop lane='road_0' endPos='200' duration='999'/></vehicle>";

  private SumoFolder sumo;

  @BeforeEach
  void build(@TempDir Path folder) throws Exception {
    sumo = new SumoFolder(folder);
    sumo.straightRoad(1, 1000);
  }

  private static String flow(String id, String when) {
    return "<flow id='" + id + "' type='car' route='r' departSpeed='max' " + when + "/>";
  }

  private Product runHumans() throws Exception {
    return sumo.run(
        "run", sumo.study("cavShare='0.3'", "<controller type='all-human'/>"), "--out", "results");
  }

  private double figure(String label) {
    return sumo.numbers("results/runs.csv", "metric." + label).getFirst();
  }

  private DoubleSummaryStatistics values(String file, String element, String attribute)
      throws Exception {
    return Pattern.compile("<" + element + " (?:[^>]* )?" + attribute + "=\"([^\"]+)")
        .matcher(Files.readString(sumo.path().resolve(file)))
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .summaryStatistics();
  }

  /** Only where SUMO removes none: its own figures stop counting their time. */
  private void assertSumosOwn() throws Exception {
    sumo.plain(SAME_RUN + " --tripinfo-output ended.xml");
    assertEquals(
        values("ended.xml", "tripinfo", "duration").getAverage(), figure("travel-time"), 1e-6);
    sumo.plain(
        SAME_RUN
            + " --tripinfo-output all.xml --tripinfo-output.write-unfinished --statistic-output sums.xml");
    double waiting = values("sums.xml", "vehicles", "waiting").getSum();
    assertEquals(
        values("sums.xml", "vehicles", "running").getSum() + waiting, figure("unfinished"));
    DoubleSummaryStatistics stops = values("all.xml", "tripinfo", "waitingCount");
    assertEquals(stops.getAverage(), figure("stops"), 1e-6);
    assertEquals(stops.getCount() + waiting, figure("due"));
    double seconds =
        values("sums.xml", "vehicleTripStatistics", "totalTravelTime").getSum()
            + values("sums.xml", "vehicleTripStatistics", "totalDepartDelay").getSum();
    assertEquals(seconds / figure("due"), figure("time-spent"), 0.01);
  }

  @Test
  void tripsThatAreStuckCountAndAreWarnedOf() throws Exception {
    String broken =
        "<vehicle id='broken' type='car' route='r' depart='9' departSpeed='20'><stop lane='road_0' endPos='900' duration='999'/></vehicle>";
    sumo.scenario(
        200,
        CAR
            + flow("f", "begin='0' number='3' period='3'")
            + broken
            + flow("g", "begin='12' number='10' period='3'"),
        "",
        "");
    runHumans().expect(0, "11 of 14 trips have not ended, after 176 s on average");
    assertEquals(49.8, figure("travel-time"));
    assertEquals(11, figure("unfinished"));
    assertEquals((3 * 49.8 + 11 * 176) / 14, figure("time-spent"), 1e-6);
    assertEquals(10 / 14.0, figure("stops"), 1e-6);
  }

  @Test
  void vehiclesThatSumoRemovesHaveNotGotThrough() throws Exception {
    sumo.scenario(
        200,
        CAR + WALL + flow("f", "begin='1' end='200' period='10'"),
        "",
        "<time-to-teleport value='5'/><time-to-teleport.remove value='true'/>");
    runHumans().expect(0, "of 21 vehicles before the end of their routes");
    assertEquals(0, figure("throughput"));
    assertEquals(Double.NaN, figure("travel-time"));
    assertEquals((200 + 20 * (199 + 9) / 2.0) / 21, figure("time-spent"), 1e-6);
    sumo.plain(SAME_RUN + " --statistic-output sums.xml");
    assertEquals(values("sums.xml", "teleports", "total").getSum(), figure("removed"));
  }

  /** Some are due between two steps, and are dropped before they are ever seen to wait. */
  @Test
  void vehiclesThatAreDroppedOrVaporisedCountUntilTheEnd() throws Exception {
    sumo.scenario(
        100,
        CAR + WALL + flow("f", "begin='1' number='70' period='1.25'"),
        "<vaporizer id='road' begin='80' end='85'/>",
        "<max-depart-delay value='0'/>");
    runHumans().expect(0, "SUMO removed");
    assertEquals(71, figure("due"));
    assertEquals(71, figure("unfinished"));
    assertEquals((100 + 70 * (99 - 1.25 * 69 / 2)) / 71, figure("time-spent"), 0.05);
    sumo.plain(SAME_RUN + " --statistic-output sums.xml");
    assertEquals(71 - values("sums.xml", "vehicles", "running").getSum(), figure("removed"));
  }

  @Test
  void aSavedStateWithAQueueKeepsItsTimes() throws Exception {
    sumo.scenario(200, CAR + flow("f", "begin='0' end='200' period='0.95'"), "", "");
    sumo.plain(
        "-c a.sumocfg --step-length 0.1 --save-state.times 100 --save-state.files state.xml.gz");
    sumo.scenario(200, CAR, "", "<load-state value='state.xml.gz'/>");
    runHumans().expect(0, "");
    assertEquals(1000, sumo.numbers("results/runs.csv", "steps").getFirst());
    assertTrue(figure("not-entered") > 10);
    assertSumosOwn();
  }

  @Test
  void aPublishedJunctionGivesSumosOwnFigures() throws Exception {
    for (String part : List.of(".net.xml", ".rou.xml")) {
      Files.copy(
          Studies.shared("junctions/cologne1" + part), sumo.path().resolve("cologne1" + part));
    }
    sumo.write(
        "a.sumocfg",
        Files.readString(Studies.shared("junctions/cologne1.sumocfg")).replace("28800", "25500"));
    runHumans().expect(0, "");
    assertSumosOwn();
    assertFalse(sumo.texts("results/runs.csv", "warnings").getFirst().contains("unfinished"));
  }
}
