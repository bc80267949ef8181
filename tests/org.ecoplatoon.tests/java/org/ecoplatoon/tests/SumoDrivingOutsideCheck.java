package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ecoplatoon.results.ResultFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How CAVs drive in a real SUMO, against our own simulator, SUMO's own output and closed forms. */
@SecondLane
class SumoDrivingOutsideCheck {
  private static final String ROUTE = "<route id='r' edges='road'/>";

  /** It records what it sees, and how long it has existed. */
  private static final String PROBE =
      """
      static final Signal AGE = new Signal("age", "s");
      static final Signal SIZE = new Signal("size", "");
      static final Signal JUMP = new Signal("jump", "m");
      public List<Parameter> parameters() { return List.of(); }
      public List<Signal> signals() { return List.of(AGE, SIZE, JUMP); }
      public Controller create(Settings settings, ControlContext context) {
        double[] gaps = new double[context.layout().followers()];
        return (now, commands) -> {
          double jump = 0;
          for (int i = 0; i < gaps.length; i++) {
            jump = Math.max(jump, now.time() == 0 ? 0 : Math.abs(now.gap(i) - gaps[i]));
            gaps[i] = now.gap(i);
          }
          context.record(AGE, now.time());
          context.record(SIZE, gaps.length);
          context.record(JUMP, jump);
          commands[0] = 0.1 * (now.gap(0) - 2 - 3 * now.speed(0)) + 0.5 * (now.leaderSpeed() - now.speed(0));
          return Controller.Outcome.COMMANDED;
        };
      }
      """;

  private SumoFolder sumo;

  @BeforeEach
  void use(@TempDir Path folder) {
    sumo = new SumoFolder(folder);
  }

  private static String vehicle(String id, String type, double position, double speed) {
    return "<vehicle id='"
        + id
        + "' type='"
        + type
        + "' route='r' depart='0' insertionChecks='none' departPos='"
        + position
        + "' departSpeed='"
        + speed
        + "'/>";
  }

  @Test
  void anIdmPlatoonUnderD3pcUsesTheEnergyThatItUsesOnOurOwnRoad() throws Exception {
    String platoon =
        "<platoon><cav/><human headway='1.2'/><human headway='1.8'/><human/></platoon><controller type='d3pc' scope='local'/>";
    sumo.write("own.study", "<study format='1' noise='0'>" + platoon + "</study>");
    sumo.run("run", "own.study", "--out", "own").expect(0, "");
    sumo.run("trajectory", "own", "--out", "own.csv").expect(0, "");
    List<Double> leader = sumo.numbers("own.csv", "leader_speed_mps");

    // A speed sign sets the leader's speed, and their speed factor frees the followers from it.
    var sign = new StringBuilder("<variableSpeedSign id='sign' lanes='road_0'>");
    IntStream.range(0, leader.size())
        .forEach(k -> sign.append("<step time='" + k / 10.0 + "' speed='" + leader.get(k) + "'/>"));
    var types =
        new StringBuilder(
            "<vType id='lead' accel='50' decel='50' emergencyDecel='50' sigma='0' speedFactor='1' speedDev='0' length='5'/>");
    var vehicles = new StringBuilder(ROUTE + vehicle("lead", "lead", 200, leader.getFirst()));
    double position = 200;
    for (String follower : List.of("cav1:1.5", "hdv1:1.2", "hdv2:1.8", "hdv3:1.5")) {
      String name = follower.split(":")[0];
      types.append(
          "<vType id='"
              + name
              + "' carFollowModel='IDM' accel='4' decel='5' emergencyDecel='9' minGap='2' maxSpeed='25' stepping='0.1' length='5'"
              + " speedFactor='100' speedDev='0' tau='"
              + follower.split(":")[1]
              + "'/>");
      position -= 5 + sumo.numbers("own.csv", name + "_gap_m").getFirst();
      vehicles.append(vehicle(name, name, position, leader.getFirst()));
    }
    sumo.straightRoad(1, 9000);
    sumo.scenario(360, types.toString() + vehicles, sign + "</variableSpeedSign>", "");
    sumo.run("run", sumo.study("cavTypes='cav1' openLanes='road'", platoon), "--out", "sumo")
        .expect(0, "");

    // SUMO's humans include the leader, whose own energy a run without followers gives.
    sumo.scenario(
        360,
        types + ROUTE + vehicle("lead", "lead", 200, leader.getFirst()),
        sign + "</variableSpeedSign>",
        "");
    sumo.run("run", "a.study", "--out", "lead").expect(0, "");
    double own = sumo.numbers("own/runs.csv", "energy_kj").getFirst();
    double inSumo =
        sumo.numbers("sumo/runs.csv", "energy_kj").getFirst()
            - sumo.numbers("lead/runs.csv", "energy_kj").getFirst();
    System.out.println(
        "The platoon uses " + own + " kJ on our road, and " + inSumo + " kJ in SUMO.");
    assertEquals(own, inSumo, 1e-3 * own);
    double ownCav = sumo.numbers("own/vehicles.csv", "energy_kj").getFirst();
    assertEquals(ownCav, sumo.numbers("sumo/vehicles.csv", "energy_kj").getFirst(), 1e-3 * ownCav);
  }

  private void copyMerge() throws IOException {
    for (String name : List.of("merge.net.xml", "merge.rou.xml", "merge.sumocfg", "merge.study")) {
      Files.copy(Studies.ROOT.resolve("examples/sumo").resolve(name), sumo.path().resolve(name));
    }
  }

  @Test
  void allHumanIsSumosOwnRun() throws Exception {
    copyMerge();
    sumo.run(
            "run",
            "merge.study",
            "--controllers",
            "all-human",
            "--set",
            "seed=2",
            "--set",
            "measure.from=0",
            "--out",
            "results")
        .expect(0, "");
    Product.start(
            sumo.path(),
            Map.of(),
            "sumo",
            "-c",
            "merge.sumocfg",
            "--seed",
            "2",
            "--end",
            "600.1",
            "--tripinfo-output",
            "trips.xml",
            "-X",
            "never",
            "--xml-validation.net",
            "never",
            "--xml-validation.routes",
            "never")
        .finish()
        .expect(0, "");
    DoubleSummaryStatistics trips =
        Pattern.compile("<tripinfo .* duration=\"([\\d.]+)")
            .matcher(Files.readString(sumo.path().resolve("trips.xml")))
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group(1)))
            .summaryStatistics();
    assertEquals(
        trips.getCount() * 6.0,
        sumo.numbers("results/runs.csv", "metric.throughput").getFirst(),
        1e-6);
    assertEquals(
        trips.getAverage(),
        sumo.numbers("results/runs.csv", "metric.travel-time").getFirst(),
        1e-6);
    assertEquals(0, sumo.numbers("results/runs.csv", "metric.controlled").getFirst());
    assertTrue(
        sumo.numbers("results/runs.csv", "mean_speed_mps").getFirst() < 18, "it jams by itself");
  }

  @Test
  void aPluginNeverSeesANewNeighbourAsAMotion() throws Exception {
    copyMerge();
    Path jar = PluginSources.build(sumo.path(), "probe", Map.of("Probe", PROBE));
    sumo.run(
            "run",
            "merge.study",
            "--plugins",
            jar,
            "--controllers",
            "probe",
            "--set",
            "seed=1",
            "--noise",
            "0",
            "--set",
            "sumo.duration=200",
            "--out",
            "results")
        .expect(0, "");
    sumo.run("trajectory", "results", "--plugins", jar, "--out", "a.csv").expect(0, "");
    assertTrue(sumo.numbers("results/runs.csv", "metric.cut-ins").getFirst() > 0.3);
    assertEquals(
        Set.of("", "1.0", "2.0", "3.0", "4.0", "5.0"),
        Set.copyOf(sumo.texts("a.csv", "signal_size")));
    // No two vehicles differ by 30 m/s, so no gap changes by 3 m in a step.
    assertTrue(sumo.numbers("a.csv", "signal_jump").stream().noneMatch(jump -> jump > 3));
    assertTrue(sumo.numbers("a.csv", "signal_age").stream().anyMatch(age -> age > 10));
    assertTrue(Files.readString(sumo.path().resolve("results/report.html")).contains("Lane main_"));
    sumo.run(
            "figure",
            "results",
            "--plugins",
            jar,
            "--chart",
            "time-space",
            "--lane",
            "ramp_0",
            "--out",
            "a.svg")
        .expect(0, "");
  }

  /** That plug-in adds up the seconds of braking by more than 0.3 m/s². */
  @Test
  void aMetricOfRelease020GivesItsMeanOverTheTrips() throws Exception {
    copyMerge();
    Path jar = Studies.ROOT.resolve("tests/releases/0.2.0/plugins/old-metric.jar");
    String study =
        "<study format='1'><sumo file='merge.sumocfg' cavShare='1' duration='60'/><controller type='acc'/><metric type='old-metric' label='%s'/></study>";
    sumo.write("a.study", study.replace("%s", "throughput"));
    sumo.run("run", "a.study", "--plugins", jar, "--out", "results")
        .expect(2, "Give the metric another label");
    sumo.write("a.study", study.replace("%s", "braking"));
    sumo.run("run", "a.study", "--plugins", jar, "--out", "results").expect(0, "s (mean of trips)");
    sumo.run("trajectory", "results", "--plugins", jar, "--out", "a.csv").expect(0, "");
    Map<String, Double> seconds = new HashMap<>();
    ResultFile.forEachRow(
        sumo.path().resolve("a.csv"),
        row -> {
          boolean brakes =
              seconds.containsKey(row.text("id")) && row.number("acceleration_mps2") < -0.3;
          seconds.merge(row.text("id"), brakes ? 0.1 : 0, Double::sum);
        });
    double mean = seconds.values().stream().mapToDouble(each -> each).average().orElseThrow();
    assertTrue(mean > 0.5);
    assertEquals(mean, sumo.numbers("results/runs.csv", "metric.braking").getFirst(), 0.01);
  }

  @Test
  void aCavStopsAtARedLightThatItsLeaderPassedAndKeepsTheSpeedLimit() throws Exception {
    sumo.network(
        "<node id='a' x='0' y='0'/><node id='b' x='300' y='0' type='traffic_light'/><node id='c' x='2000' y='0'/>",
        "<edge id='road' from='a' to='b' speed='15'/><edge id='beyond' from='b' to='c' speed='10'/>");
    sumo.scenario(
        120,
        "<vType id='human' sigma='0' speedDev='0' speedFactor='1.5'/><vType id='cav' sigma='0' speedDev='0'/><route id='r' edges='road beyond'/>"
            + vehicle("first", "human", 200, 15)
            + vehicle("cav", "cav", 120, 15),
        "<tlLogic id='b' programID='own' type='static'><phase duration='6' state='G'/><phase duration='3' state='y'/><phase duration='31' state='r'/><phase duration='900' state='G'/></tlLogic>",
        "");
    sumo.run(
            "run",
            sumo.study(
                "cavTypes='cav' range='1000' openLanes='beyond'", "<controller type='acc'/>"),
            "--out",
            "results",
            "--full")
        .expect(0, "held-back");
    sumo.run("trajectory", "results", "--out", "a.csv").expect(0, "");
    List<String> seen = new ArrayList<>();
    ResultFile.forEachRow(
        sumo.path().resolve("a.csv"),
        row -> {
          if (row.text("id").equals("cav") && Set.of(39.0, 80.0).contains(row.number("time_s"))) {
            seen.add(row.text("lane") + " " + row.text("speed_mps") + " " + row.text("controlled"));
          }
        });
    assertEquals(List.of("road_0 0.000000 1", "beyond_0 10.000000 1"), seen);
  }

  @Test
  void blockingTheRoadAndCollidingAreSeen() throws Exception {
    sumo.straightRoad(1, 600);
    sumo.scenario(
        200,
        "<vType id='car' sigma='0' maxSpeed='15'/>"
            + ROUTE
            + "<flow id='f' type='car' route='r' end='200' period='3' departSpeed='max'/>",
        "",
        "");
    String study =
        sumo.study(
            "cavShare='0.5'", "<controller type='all-human'/><controller type='acc' headway='5'/>");
    sumo.run("run", study, "--out", "blocked", "--full")
        .expect(0, "entry-blocked (acc")
        .expect(0, "entry-wait");
    List<Double> waiting = sumo.numbers("blocked/runs.csv", "metric.not-entered");
    assertTrue(waiting.getFirst() == 0 && waiting.getLast() > 3, waiting.toString());

    String reckless =
        "public List<Parameter> parameters() { return List.of(); } public Controller create(Settings s, ControlContext c) { return (now, u) -> { u[0] = 4; return Controller.Outcome.COMMANDED; }; }";
    Path jar = PluginSources.build(sumo.path(), "reckless", Map.of("Reckless", reckless));
    sumo.scenario(
        30,
        "<vType id='slow' sigma='0' maxSpeed='5'/><vType id='cav'/>"
            + ROUTE
            + vehicle("slow", "slow", 100, 5)
            + vehicle("fast", "cav", 50, 5),
        "",
        "");
    study =
        sumo.study(
            "cavTypes='cav' openLanes='road'",
            "<controller type='reckless'/><sweep parameter='guard.enabled' values='true false'/>");
    sumo.run("run", study, "--plugins", jar, "--out", "crash").expect(1, "");
    List<String> messages = sumo.texts("crash/runs.csv", "message");
    assertEquals(
        List.of("ok", "collision"), sumo.texts("crash/runs.csv", "status"), messages.toString());
    assertTrue(messages.getLast().startsWith("fast ran into slow at "));
    assertEquals(List.of(0.0, 1.0), sumo.numbers("crash/runs.csv", "metric.cav-collisions"));
    assertTrue(sumo.texts("crash/runs.csv", "warnings").getFirst().contains("guard-driven"));
  }
}
