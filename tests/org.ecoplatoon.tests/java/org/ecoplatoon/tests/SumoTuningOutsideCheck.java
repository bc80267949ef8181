package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tuning in a real SUMO. Cars enter a road at 15 m/s, on which humans drive 25 m/s. So a cruise
 * control saves energy by a low top speed, and only a limit keeps the search from that.
 */
@SecondLane
class SumoTuningOutsideCheck {
  private static final String TABLE = "tuned/frontier.csv";
  private static final String TRAFFIC =
      "<vType id='car' sigma='0' speedDev='0'/><route id='r' edges='road'/><flow id='f' type='car' route='r' end='%s' period='3' departSpeed='15'/>";

  private SumoFolder sumo;

  @BeforeEach
  void build(@TempDir Path folder) throws Exception {
    sumo = new SumoFolder(folder);
    sumo.straightRoad(1, 600);
    sumo.write(
        "a.net.xml",
        Files.readString(folder.resolve("a.net.xml"))
            .replace("speed=\"40.00\"", "speed=\"25.00\""));
    sumo.study("cavShare='1' openLanes='road'", "<controller label='cruise' type='ovm-cruise'/>");
  }

  private void traffic(int lastEntry, int end) throws Exception {
    sumo.scenario(end, String.format(Locale.ROOT, TRAFFIC, lastEntry), "", "");
  }

  private Product tune(String limits) throws Exception {
    String command =
        "tune a.study --out tuned --overwrite --set step=0.2 --search cruise.maxSpeed=14:28 --evaluations 16 --training-cases 1 --jobs 1 ";
    return sumo.run((Object[]) (command + limits).split(" "));
  }

  private double tuned(String column) {
    return sumo.numbers(TABLE, column).getLast();
  }

  private double topSpeed() {
    return Double.parseDouble(sumo.texts(TABLE, "values").getLast().replace("maxSpeed=", ""));
  }

  /** Those of the tuned controller and of human drivers, in a run of the tuned study. */
  private List<Double> rerun(String column) throws Exception {
    String command =
        "run tuned/tuned.study --out again --overwrite --jobs 1 --add-controllers all-human";
    sumo.run((Object[]) command.split(" ")).expect(0, "");
    return sumo.numbers("again/runs.csv", column);
  }

  @Test
  void theLimitOnTimeBindsAndIsTheTravelTimeOnceAllTripsEnd() throws Exception {
    traffic(30, 90);
    tune("--max-extra-time none").expect(0, "none on extra time");
    double unlimited = tuned("test_energy_adjusted_kj_per_km");
    assertTrue(tuned("test_extra_time_percent") > 25);

    tune("--max-extra-time 10").expect(0, "extra time %");
    double extra = tuned("test_extra_time_percent");
    assertTrue(5 < extra && extra <= 10, "the limit is not used up: " + extra);
    assertTrue(tuned("test_energy_adjusted_kj_per_km") > 1.05 * unlimited);
    List<Double> spent = rerun("metric.time-spent");
    assertEquals(
        100 * (spent.getFirst() / spent.getLast() - 1),
        tuned("test_extra_time_spent_percent"),
        1e-4);
    assertTrue(tuned("training_extra_time_spent_percent") <= 10);
    List<Double> times = sumo.numbers("again/runs.csv", "metric.travel-time");
    assertEquals(100 * (times.getFirst() / times.getLast() - 1), extra, 0.5);
  }

  @Test
  void theLimitOnThroughputBinds() throws Exception {
    traffic(9999, 90);
    tune("--max-extra-time none --max-throughput-loss 5").expect(0, "");
    List<Double> trips = rerun("metric.throughput");
    assertEquals(
        100 * (1 - trips.getFirst() / trips.getLast()),
        tuned("test_throughput_loss_percent"),
        1e-4);
    assertTrue(tuned("test_throughput_loss_percent") <= 5);
    // Without the limit it would be near 16 m/s, at which a seventh of the trips are lost.
    assertTrue(18 < topSpeed() && topSpeed() < 22, "" + topSpeed());
  }

  @Test
  void slownessCountsAlthoughNoTripEnds() throws Exception {
    traffic(9999, 20);
    tune("").expect(0, "2% on extra time");
    assertTrue(Double.isNaN(tuned("test_throughput_loss_percent")));
    assertTrue(tuned("test_extra_time_percent") <= 2);
    assertTrue(topSpeed() > 22, "" + topSpeed());

    tune("--max-extra-time -50").expect(1, "missed");
  }

  @Test
  void aTestThatPassesTheLimitIsSaid() throws Exception {
    traffic(9999, 20);
    // The training's road has no CAV, so there any top speed keeps the limit.
    String slow = "<controller label='cruise' type='ovm-cruise' maxSpeed='14'/>";
    Files.move(
        sumo.path().resolve(sumo.study("cavShare='0'", slow)), sumo.path().resolve("easy.study"));
    sumo.study("cavShare='1' openLanes='road'", slow);
    tune("--train easy.study").expect(0, "in training, but not in the test");
  }

  @Test
  void aScenarioThatSumoRefusesCostsNoSearch() throws Exception {
    sumo.scenario(20, "<flow id='f' route='nowhere' end='9' period='3'/>", "", "");
    tune("").expect(2, "a run with human drivers alone, and that failed");
    assertFalse(Files.exists(sumo.path().resolve("tuned")));
  }
}
