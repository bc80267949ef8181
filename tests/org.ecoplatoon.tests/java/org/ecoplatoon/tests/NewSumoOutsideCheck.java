package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The scenarios that EcoPlatoon makes, as SUMO alone drives them and reports on them. */
class NewSumoOutsideCheck {
  @TempDir Path folder;

  private void make(String command) throws Exception {
    Commands.run(folder, (Object[]) (command + " --allow-programs").split(" ")).expect(0, "Wrote");
  }

  private List<Element> elements(String file, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(file).toFile())
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static List<Element> where(List<Element> elements, String attribute, String start) {
    return elements.stream()
        .filter(each -> each.getAttribute(attribute).startsWith(start))
        .toList();
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  /** Within three standard deviations of a Poisson count. */
  private static void assertAbout(double expected, List<Element> trips) {
    assertEquals(expected, trips.size(), 3 * Math.sqrt(expected));
  }

  private void assertRunsWithoutAWarning(String study) throws Exception {
    var sumo = new SumoFolder(folder);
    sumo.run("run", study, "--set", "seed=1", "--out", "results").expect(0, "");
    assertEquals(List.of("", "", ""), sumo.texts("results/runs.csv", "warnings"));
    assertEquals(List.of(0.0, 0.0, 0.0), sumo.numbers("results/runs.csv", "metric.unfinished"));
    assertTrue(sumo.numbers("results/runs.csv", "metric.cavs").getFirst() > 0);
  }

  @Test
  void aMergeHasItsLanesAndItsTraffic() throws Exception {
    make(
        "new-sumo-merge m --lanes 3 --before 300 --merge-length 150 --after 150 --speed-limit 22"
            + " --ramp-limit 15 --flow 2400 --ramp-flow 360 --trucks 0.25 --duration 150");
    new SumoFolder(folder).plain("-c m/merge.sumocfg --tripinfo-output trips.xml");
    List<Element> lanes = elements("m/merge.net.xml", "lane");
    assertEquals(
        List.of(3, 4, 3, 1),
        List.of("main_", "merge_", "after_", "ramp_").stream()
            .map(edge -> where(lanes, "id", edge).size())
            .toList());
    assertEquals(22, number(where(lanes, "id", "main_2").getFirst(), "speed"));
    assertEquals(15, number(where(lanes, "id", "ramp_0").getFirst(), "speed"));
    assertEquals(150, number(where(lanes, "id", "merge_0").getFirst(), "length"), 10);
    List<Element> trips = elements("trips.xml", "tripinfo");
    assertAbout(100, where(trips, "id", "through"));
    assertAbout(15, where(trips, "id", "joining"));
    assertAbout(0.25 * trips.size(), where(trips, "vType", "truck"));
    // A vehicle starts with its whole length on the road.
    where(trips, "id", "through")
        .forEach(trip -> assertEquals(590, number(trip, "routeLength"), 10));
    assertRunsWithoutAWarning("m/merge.study");
  }

  @Test
  void aCorridorSwitchesItsLightsAsAsked() throws Exception {
    make(
        "new-sumo-corridor c --lanes 1 --length 500 --lights 200,350 --cycle 40,50 --green 20"
            + " --offset 0,7 --flow 400 --trucks 0 --cavs 0.5 --duration 90");
    var sumo = new SumoFolder(folder);
    sumo.write(
        "log.add.xml",
        "<additional><timedEvent type='SaveTLSSwitchStates' source='light2' dest='lights.xml'/></additional>");
    sumo.plain("-c c/corridor.sumocfg -a log.add.xml --tripinfo-output trips.xml");
    // At 13.89 m/s, stopping at 2 m/s2 needs 3.5 s of yellow.
    assertEquals(
        List.of("0.00 r", "7.00 G", "27.00 y", "31.00 r", "57.00 G"),
        elements("lights.xml", "tlsState").stream()
            .limit(5)
            .map(each -> each.getAttribute("time") + " " + each.getAttribute("state"))
            .toList());
    assertEquals(
        350,
        number(where(elements("c/corridor.net.xml", "junction"), "id", "light2").getFirst(), "x"));
    assertEquals(List.of(), where(elements("trips.xml", "tripinfo"), "vType", "truck"));
    assertRunsWithoutAWarning("c/corridor.study");
  }

  @Test
  void nothingIsStartedOrWrittenWithoutPermission() throws Exception {
    Commands.run(folder, "new-sumo-merge", "m")
        .expect(2, "netconvert. If you trust them, add --allow-programs.");
    assertFalse(Files.exists(folder.resolve("m")));
  }
}
