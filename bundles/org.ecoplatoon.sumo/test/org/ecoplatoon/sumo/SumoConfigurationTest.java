package org.ecoplatoon.sumo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SumoConfigurationTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void everyFileThatItReadsIsFoundAndCopiedToItsPlace() throws IOException {
    Path net = write("nets/a b.net.xml", "<net/>");
    Path extra =
        write(
            "run/extra.xml",
            "<additional><include href='more/signs.xml'/><e1Detector file='out/loops.xml'/></additional>");
    Path signs =
        write(
            "run/more/signs.xml", "<additional><variableSpeedSign file='steps.xml'/></additional>");
    Path steps = write("run/more/steps.xml", "<vss/>");
    Path fixed = write("fixed.rou.xml", "<routes/>");
    Path file =
        write(
            "run/a.sumocfg",
            "<configuration><input><net-file value='../nets/a%20b.net.xml'/><a>extra.xml, absent.xml</a><routes v='"
                + fixed
                + "'/></input></configuration>");
    var scenario = new SumoConfiguration(file);
    assertEquals(
        List.of(file, net, extra, signs, steps),
        scenario.movableFiles().stream().map(ScenarioFile::source).toList());
    assertEquals(List.of(fixed), scenario.fixedFiles());
    assertEquals(2, scenario.warnings().size());
    Path copied;
    try (var copy = new ScenarioCopy(scenario, Map.of())) {
      copied = copy.configuration();
      assertEquals("<net/>", Files.readString(copied.resolveSibling("../nets/a b.net.xml")));
      assertTrue(Files.readString(copied.resolveSibling("extra.xml")).contains("file=\"NUL\""));
    }
    assertFalse(Files.exists(copied));
  }

  @ParameterizedTest
  @CsvSource({"0, 600, 600", "6:00:00, 7:30:00, 5400", "23:00:00, 1:00:00:30, 3630", "0, -1, -1"})
  void timesAreReadAsSumoWritesThem(String begin, String end, double seconds) throws IOException {
    Path file =
        write(
            "a.sumocfg",
            "<configuration><time><begin value='"
                + begin
                + "'/><end value='"
                + end
                + "'/></time></configuration>");
    assertEquals(seconds, new SumoConfiguration(file).duration().orElse(-1));
  }

  @ParameterizedTest
  @CsvSource({"'', 100", "<begin value='0:02:00'/>, 80"})
  void aSavedStateGivesTheBeginUnlessOneIsNamed(String begin, double seconds) throws IOException {
    write("state.xml", "<snapshot time='100.00' type='micro'/>");
    Path file =
        write(
            "a.sumocfg",
            "<configuration><load-state>state.xml</load-state><e v='200'/>"
                + begin
                + "</configuration>");
    assertEquals(seconds, new SumoConfiguration(file).duration().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"~/a.xml", "${HOME}/a.xml", "/a.xml", "../../../../../../../../../../../../a.xml"})
  void anOptionThatWeDoNotKnowCannotLeadOutOfTheCopy(String name) throws IOException {
    Path file =
        write(
            "a.sumocfg", "<configuration><of-a-later-sumo value='" + name + "'/></configuration>");
    try (var copy = new ScenarioCopy(new SumoConfiguration(file), Map.of())) {
      String value =
          new SumoConfiguration(copy.configuration()).option("of-a-later-sumo").orElseThrow();
      assertTrue(Path.of(value).normalize().startsWith(copy.folder()), value);
    }
  }

  @Test
  void theCopyOfAFaultyFileEndsAtTheFault() throws IOException {
    write(
        "a.xml",
        "<additional>\n<poi id='K\u00f6ln &amp; Bonn'/>\n<poi id=1/><e1Detector file='/mine.xml'/></additional>");
    var scenario =
        new SumoConfiguration(
            write("a.sumocfg", "<configuration><a value='a.xml'/></configuration>"));
    assertTrue(scenario.warnings().getFirst().contains("line 3"), scenario.warnings()::toString);
    try (var copy = new ScenarioCopy(scenario, Map.of())) {
      assertEquals(
          "<additional>\n<poi id=\"K\u00f6ln &amp; Bonn\"></poi>",
          Files.readString(copy.configuration().resolveSibling("a.xml")).strip());
    }
  }

  @Test
  void aLargerShareKeepsTheVehiclesOfASmallerOne() {
    List<List<Integer>> chosen =
        Stream.of(
                new CavChoice(List.of(), 0.1, 1),
                new CavChoice(List.of(), 0.2, 1),
                new CavChoice(List.of(), 0.1, 2))
            .map(
                choice ->
                    IntStream.range(0, 10_000)
                        .filter(i -> choice.includes("flow." + i, "car"))
                        .boxed()
                        .toList())
            .toList();
    // Four standard deviations of a binomial count.
    assertEquals(1000, chosen.get(0).size(), 120);
    assertEquals(2000, chosen.get(1).size(), 160);
    assertTrue(chosen.get(1).containsAll(chosen.get(0)));
    assertEquals(100, chosen.get(0).stream().filter(chosen.get(2)::contains).count(), 40);
    assertTrue(new CavChoice(List.of("car"), 0, 1).includes("v7", "car@v7"));
  }
}
