package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real SUMO finds all that a scenario reads, and changes none of the user's files. */
@SecondLane
class SumoFilesOutsideCheck {
  private static final String HUMANS = "<controller type='all-human'/>";
  private static final String FLOW =
      "<route id='r' edges='in out'/><flow id='f' type='car' route='r' end='60' period='3' departSpeed='max'/>";

  private SumoFolder sumo;
  private Path precious;

  @BeforeEach
  void build(@TempDir Path folder) throws Exception {
    sumo = new SumoFolder(Files.createDirectory(folder.resolve("scenario")));
    precious = Files.createDirectory(folder.resolve("precious"));
    sumo.network(
        "<node id='a' x='0' y='0'/><node id='b' x='200' y='0' type='traffic_light' tlType='actuated'/><node id='c' x='300' y='0'/>",
        "<edge id='in' from='a' to='b'/><edge id='out' from='b' to='c'/>");
  }

  private String kept(String name) throws Exception {
    return Files.writeString(precious.resolve(name), "mine").toString();
  }

  private static String loop(int id, String file) {
    return "<inductionLoop id='" + id + "' lane='in_0' pos='9' period='9' file='" + file + "'/>";
  }

  private static void pack(Path file, String text) throws Exception {
    try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(file))) {
      packed.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private Map<Path, String> usersFiles() throws Exception {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(precious.getParent())) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        if (!sumo.path()
            .relativize(file)
            .toString()
            .matches("(results|tmp|\\.[^./]+)/.*|std(out|err).*")) {
          contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
        }
      }
    }
    return contents;
  }

  /** Every option that SUMO's template declares as a file to write, each under its last synonym. */
  private String allOutputOptions() throws Exception {
    sumo.plain("--save-template template.xml");
    List<MatchResult> outputs =
        Pattern.compile(
                "<(\\S+) value=\"[^\"]*\"(?: synonymes=\"(?:[^\"]* )?([^\"]+)\")? type=\"FILE\" help=\"(?!Load|Initiali[sz]|Determines where|Restrict)")
            .matcher(Files.readString(sumo.path().resolve("template.xml")))
            .results()
            .toList();
    assertTrue(outputs.size() > 30, outputs::toString);
    var options = new StringBuilder();
    for (MatchResult each : outputs) {
      String name = each.group(each.group(2) == null ? 1 : 2);
      options.append("<" + name + " value='" + kept(name) + "'/>");
    }
    return options.toString();
  }

  @Test
  void noOutputReachesTheUsersFiles() throws Exception {
    Files.createSymbolicLink(sumo.path().resolve("link"), precious);
    pack(precious.resolve("more.xml.gz"), "<additional>" + loop(1, "beside") + "</additional>");
    kept("beside");
    Results.edit(
        sumo.path().resolve("a.net.xml"),
        "</tlLogic>",
        "<param key='file' value='" + kept("light") + "'/></tlLogic>");
    sumo.scenario(
        30,
        "<vType id='car'><param key='has.ssm.device' value='true'/><param key='device.ssm.file' value='"
            + kept("ssm")
            + "'/></vType>"
            + FLOW,
        "<include href='"
            + precious.resolve("more.xml.gz")
            + "'/>"
            + loop(2, "../".repeat(40) + kept("climbed").substring(1))
            + loop(3, "link/beside")
            + loop(4, "localhost:9")
            + "<edgeData id='e' file='"
            + kept("edges")
            + "'/>"
            + "<calibrator id='c' edge='out' pos='9' output='"
            + kept("calibrated")
            + "'/>"
            + "<timedEvent type='SaveTLSStates' source='b' dest='"
            + kept("states")
            + "'/>",
        allOutputOptions() + "<save-state.times value='5'/><output-prefix value='new-'/>");
    String study = sumo.study("cavShare='0.5'", HUMANS);
    Map<Path, String> before = usersFiles();
    sumo.run("run", study, "--out", "results").expect(0, "");
    sumo.run("trajectory", "results", "--out", "results/run.csv").expect(0, "");
    assertEquals(before, usersFiles());
  }

  @Test
  void packedAndFilteringInputsAreFoundAndMissingFoldersDoNoHarm() throws Exception {
    Files.createSymbolicLink(sumo.path().resolve("link"), precious);
    pack(
        precious.resolveSibling("cars.xml.gz"),
        "<routes><vType id='car'><param key='has.ssm.device' value='true'/><param key='device.ssm.file' value='ssm/conflicts.xml'/></vType>"
            + FLOW
            + "</routes>");
    sumo.write("edges.txt", "edge:in\n");
    sumo.write("near.txt", "edge:out\n");
    sumo.write(
        "a.add.xml",
        "<additional><edgeData id='e' file='absent/e.xml' edgesFile='near.txt'/></additional>");
    sumo.write(
        "a.sumocfg",
        "<configuration><n value='a.net.xml'/><r value='link/../cars.xml.gz'/><a value='a.add.xml'/><end value='60'/>"
            + "<fcd-output value='fcd.xml'/><fcd-output.filter-edges.input-file value='edges.txt'/></configuration>");
    Path trips = precious.resolve("trips.xml");
    Product run =
        sumo.run(
                "run",
                sumo.study("cavShare='0.5' program='sumo --tripinfo-output " + trips + "'", HUMANS),
                "--out",
                "results")
            .expect(0, "");
    assertFalse(run.toString().contains("Fatal Error"), run::toString);
    assertEquals(List.of(20.0), sumo.numbers("results/runs.csv", "metric.due"));
    assertTrue(Files.readString(trips).contains("<tripinfo id=\"f.19\""));
    for (String input : List.of("../cars.xml.gz", "edges.txt", "near.txt", "link")) {
      Files.delete(sumo.path().resolve(input));
    }
    sumo.run("reproduce", "results").expect(0, "dentical");
  }
}
