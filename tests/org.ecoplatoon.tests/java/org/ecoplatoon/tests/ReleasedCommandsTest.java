package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands that a release ran, and the files that it read, still give what they gave. */
class ReleasedCommandsTest {
  private static final Pattern PERCENTAGE = Pattern.compile("-?\\d+\\.\\d+%");
  private static final Pattern OPTION = Pattern.compile("--[a-z-]+");

  /** The right reading of a file that a release refused or misread. */
  private record Correction(double seconds, double metres, double topSpeed, List<String> grades) {}

  /** By release and the start of a line in its readings.txt. */
  private static final Map<String, Correction> CORRECTIONS =
      Map.of(
          // The id of a radar's target was taken for the vehicle's.
          "0.2.0 samples/radar-track.csv", new Correction(30, 300, 10, List.of()),
          // A track with few points lost its stops.
          "0.2.0 samples/sparse.gpx", new Correction(340, 2100, 15, List.of()),
          // An engine speed was refused, in a row that had not been chosen.
          "0.2.0 samples/one-signal-per-row.csv", new Correction(30, 300, 10, List.of()),
          // A cell with a percent sign was no number.
          "0.2.0 samples/percent-cells.csv", new Correction(3, 30, 10, List.of("1.50%")));

  @TempDir Path folder;

  private static Stream<Arguments> ofEachRelease(Function<Release, Stream<String>> items) {
    return Release.all().flatMap(each -> items.apply(each).map(item -> arguments(each, item)));
  }

  static Stream<Arguments> commands() {
    return ofEachRelease(release -> release.lines("commands.txt").stream());
  }

  static Stream<Arguments> chartLists() {
    return ofEachRelease(release -> release.namesIn("charts"));
  }

  static Stream<Arguments> reports() {
    return ofEachRelease(release -> release.namesIn("reports"));
  }

  static Stream<Arguments> foldersThatNeedPrograms() {
    return ofEachRelease(
        release -> release.namesIn("results").filter(name -> name.matches("sumo-.*|python")));
  }

  static Stream<Arguments> readings() {
    return Release.all()
        .flatMap(
            release -> {
              List<String> lines = release.lines("readings.txt");
              List<String> read = release.lines("readings.jsonl");
              assertEquals(lines.size(), read.size());
              return IntStream.range(0, lines.size())
                  .mapToObj(i -> arguments(release, lines.get(i), read.get(i)));
            });
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("commands")
  void aCommandWritesWhatItWrote(Release release, String line) throws Exception {
    List<String> words = Release.words(line);
    Product done = Commands.run(release.copyTo(folder), words.toArray());
    assertTrue(done.exitCode() <= 1, done.err());
    ReleasedFiles.assertStillWritten(
        release.path(words.getLast()), folder.resolve(words.getLast()));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("reports")
  void aReportKeepsItsFilesAndTables(Release release, String name) throws Exception {
    Commands.run(release.copyTo(folder), "report", "results/" + name).expect(0, "");
    ReleasedFiles.assertStillWritten(
        release.path("reports/" + name), folder.resolve("results/" + name + "/report-files"));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("foldersThatNeedPrograms")
  void aFolderReportsWithoutItsPrograms(Release release, String name) throws Exception {
    Commands.run(release.copyTo(folder), "report", "results/" + name).expect(0, "");
    assertTrue(Files.size(folder.resolve("results/" + name + "/report.html")) > 0);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("chartLists")
  void everyChartKeepsItsNameAndOptions(Release release, String list) throws Exception {
    String results = "results/" + list.replace(".txt", "");
    String listed = Commands.run(release.copyTo(folder), "figure", results).expect(0, "").out();
    Map<String, List<String>> today = charts(listed.lines().toList());
    for (var chart : charts(release.lines("charts/" + list)).entrySet()) {
      String id = chart.getKey();
      assertTrue(
          today.containsKey(id) && today.get(id).containsAll(chart.getValue()),
          chart + " is not in\n" + listed);
      if (list.equals("hills.txt")) {
        Commands.run(folder, "figure", results, "--chart", id, "--out", id + ".svg").expect(0, "");
        assertTrue(Files.readString(folder.resolve(id + ".svg")).contains("</svg>"));
      }
    }
  }

  /** The options of each chart in what the command figure lists. */
  static Map<String, List<String>> charts(List<String> listing) {
    return listing.stream()
        .filter(line -> line.matches("[a-z][\\w.-]*  .*"))
        .collect(Collectors.toMap(line -> line.split(" ")[0], line -> found(OPTION, line)));
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("readings")
  void aFileIsReadAsItWas(Release release, String line, String released) throws Exception {
    List<String> words = Release.words(line);
    Object[] command =
        Stream.of(
                List.of("profile", "--json", release.path(words.getFirst())),
                words.subList(1, words.size()))
            .flatMap(List::stream)
            .toArray();
    JsonObject now =
        JsonParser.parseString(Commands.run(folder, command).expect(0, "").out()).getAsJsonObject();
    List<String> grades = found(PERCENTAGE, now.get("road").getAsString());
    Correction right = CORRECTIONS.get(release + " " + words.getFirst());
    if (right != null) {
      assertEquals(right.seconds(), now.get("duration_s").getAsDouble());
      assertEquals(right.metres(), now.get("distance_m").getAsDouble(), 0.01 * right.metres());
      assertEquals(
          right.topSpeed(), now.get("max_speed_mps").getAsDouble(), 0.05 * right.topSpeed());
      assertEquals(right.grades(), grades);
      return;
    }
    JsonObject before = JsonParser.parseString(released).getAsJsonObject();
    assertEquals(found(PERCENTAGE, before.get("road").getAsString()), grades);
    for (Map.Entry<String, JsonElement> entry : before.entrySet()) {
      if (!entry.getKey().matches("format|treatments|road|warnings")) {
        assertEquals(entry.getValue(), now.get(entry.getKey()), entry.getKey());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Import-Package: org.ecoplatoon.api;version=\"[1.0,1.1)\"",
        "Require-Bundle: org.ecoplatoon.api;bundle-version=\"[0.1,0.2)\""
      })
  void aPluginOfTheFirstReleaseWithANarrowRangeLoadsToo(String header) throws Exception {
    Path jar =
        Files.copy(new Release("0.1.0").path("plugins/old-driver.jar"), folder.resolve("a.jar"));
    try (var files = java.nio.file.FileSystems.newFileSystem(jar)) {
      Files.write(
          files.getPath("META-INF/MANIFEST.MF"),
          List.of(
              "Manifest-Version: 1.0",
              "Bundle-ManifestVersion: 2",
              "Bundle-SymbolicName: narrow;singleton:=true",
              header));
    }
    Commands.run(folder, "check-plugin", jar).expect(0, "car-following model old-driver");
  }
}
