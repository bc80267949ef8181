package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SecondLane
class SumoMapOutsideCheck {
  /** Half a second after our last position of each human, of which some are in the bend. */
  @Test
  void theMapHasEachVehicleWhereSumoItselfPutsIt(@TempDir Path folder) throws Exception {
    var sumo = new SumoFolder(folder);
    sumo.network(
        "<node id='a' x='0' y='0'/><node id='b' x='100' y='20' radius='25'/><node id='c' x='80' y='120'/><node id='d' x='200' y='20'/>",
        "<edge id='in' from='a' to='b' length='130'/><edge id='out' from='b' to='c'/><edge id='on' from='b' to='d'/>");
    sumo.scenario(
        30,
        "<vType id='t' sigma='0' speedDev='0'/><route id='r' edges='in out'/><flow id='f' type='t' route='r' end='30' period='2'/>",
        "",
        "");
    sumo.plain("-c a.sumocfg --step-length 0.1 --fcd-output fcd.xml");
    sumo.run(
            "run",
            sumo.study("cavShare='0.2'", "<controller type='all-human'/>"),
            "--out",
            "results")
        .expect(0, "");
    sumo.run("figure", "results", "--chart", "map", "--time", "25.5", "--out", "map.csv")
        .expect(0, "");

    String step =
        Files.readString(folder.resolve("fcd.xml"))
            .split("time=\"25.50\"")[1]
            .split("</timestep>")[0];
    List<MatchResult> truth =
        Pattern.compile("id=\"(.*?)\" x=\"(.*?)\" y=\"(.*?)\"").matcher(step).results().toList();
    List<String> ids = sumo.texts("map.csv", "series");
    assertTrue(truth.size() > 5 && step.contains("lane=\":"), step);
    assertEquals(truth.size(), ids.size());
    for (MatchResult vehicle : truth) {
      int row = ids.indexOf(vehicle.group(1));
      assertEquals(
          Double.parseDouble(vehicle.group(2)), sumo.numbers("map.csv", "x (m)").get(row), 0.05);
      assertEquals(
          Double.parseDouble(vehicle.group(3)), sumo.numbers("map.csv", "y (m)").get(row), 0.05);
    }
  }
}
