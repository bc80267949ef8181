package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ecoplatoon.tests.ReleasedFiles.Tolerance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release promised and only SUMO 1.15, or a Python with NumPy, can show. */
class ReleasesOutsideCheck {
  @TempDir Path folder;

  static Stream<Arguments> commands() {
    return Release.all()
        .flatMap(
            each -> each.lines("commands-outside.txt").stream().map(line -> arguments(each, line)));
  }

  static Stream<Arguments> scenarios() {
    return foldersNamed("sumo-.*");
  }

  static Stream<Arguments> classes() {
    return foldersNamed("python");
  }

  static Stream<Arguments> chartedScenarios() {
    return foldersNamed("sumo-merge");
  }

  private static Stream<Arguments> foldersNamed(String pattern) {
    return Release.all()
        .flatMap(
            each ->
                each.namesIn("results")
                    .filter(name -> name.matches(pattern))
                    .map(name -> arguments(each, name)));
  }

  private Product run(Object... arguments) throws Exception {
    return new SumoFolder(folder).run(arguments);
  }

  private void assertSameRows(Release release, String name) throws Exception {
    for (String table : List.of("runs.csv", "vehicles.csv", "warnings.csv")) {
      ReleasedFiles.assertSameTable(
          release.path("results/" + name + "/" + table),
          folder.resolve("again/" + table),
          Tolerance.NONE);
    }
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("scenarios")
  void aStudyInSumoGivesTheSameRunsAndReproduces(Release release, String name) throws Exception {
    release.copyTo(folder);
    run("run", "studies/" + name.replace('-', '/') + ".study", "--out", "again").expect(0, "");
    assertSameRows(release, name);
    run("reproduce", "results/" + name).expect(0, "are identical");
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("chartedScenarios")
  void everyChartOfARoadIsDrawn(Release release, String name) throws Exception {
    release.copyTo(folder);
    List<String> ofOneCase =
        release.lines("charts/" + name + ".txt").stream()
            .filter(line -> line.contains("--case"))
            .toList();
    for (String id : ReleasedCommandsTest.charts(ofOneCase).keySet()) {
      run("figure", "results/" + name, "--chart", id, "--out", id + ".svg").expect(0, "");
      assertTrue(Files.readString(folder.resolve(id + ".svg")).contains("</svg>"));
    }
  }

  /** The folder's jar holds the release's Python package, and the file gets today's. */
  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("classes")
  void aPythonClassGivesTheSameRunsAndReproduces(Release release, String name) throws Exception {
    release.copyTo(folder);
    run("run", "studies/python.study", "--plugins", "examples/python/cruise.py", "--out", "again")
        .expect(0, "");
    assertSameRows(release, name);
    run("reproduce", "results/python", "--plugins", "results/python/used-plugins")
        .expect(0, "are identical");
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("commands")
  void aCommandWritesWhatItWrote(Release release, String line) throws Exception {
    List<String> words = Release.words(line);
    release.copyTo(folder);
    run(words.toArray()).expect(0, "");
    ReleasedFiles.assertStillWritten(
        release.path(words.getLast()), folder.resolve(words.getLast()));
  }
}
