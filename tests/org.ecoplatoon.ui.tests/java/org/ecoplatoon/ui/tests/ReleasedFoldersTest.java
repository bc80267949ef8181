package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.ResultScan;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.plugins.Plugins;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.PathEditor;
import org.ecoplatoon.ui.workspace.PluginActions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Folders that each release wrote, in the window. */
class ReleasedFoldersTest extends WindowFixture {
  private static final Path RELEASES = ROOT.resolve("tests/releases");

  /** Those of these that each release has. */
  private static Stream<String> inEachRelease(String... names) {
    return Stream.of(RELEASES.toFile().list())
        .sorted()
        .flatMap(version -> Stream.of(names).map(name -> version + "/" + name))
        .filter(name -> Files.exists(RELEASES.resolve(name)));
  }

  static Stream<String> withTables() {
    return inEachRelease(
        "results/complete",
        "results/shard",
        "results/plug-ins",
        "results/every-element",
        "results/connected",
        "results/hills",
        "results/warned",
        "results/python",
        "results/sumo-merge",
        "results/sumo-lights");
  }

  static Stream<String> calibrations() {
    return inEachRelease("calibration");
  }

  static Stream<String> tunings() {
    return inEachRelease("outputs/tuning");
  }

  static Stream<String> unfinished() {
    return inEachRelease("results/incomplete", "results/out-of-memory");
  }

  static Stream<String> interrupted() {
    return inEachRelease("results/incomplete");
  }

  static Stream<String> declaringPlugins() {
    return inEachRelease("plugins/declared.jar");
  }

  private Path copy(String name) throws IOException {
    Path source = RELEASES.resolve(name);
    Path target = folder.resolve(source.getFileName());
    try (Stream<Path> paths = Files.walk(source)) {
      for (Path path : paths.toList()) {
        Files.copy(path, target.resolve(source.relativize(path)));
      }
    }
    return target;
  }

  private static ResultFolder resume(Path results) {
    Editors.open(results);
    click("Resume");
    await(
        "the finished result",
        () -> named("Open Report").findAny().isPresent() && named("Resume").findAny().isEmpty());
    return ResultFolder.open(results);
  }

  private static List<String> cells(Table table, int column) {
    return Stream.of(table.getItems()).map(row -> row.getText(column)).toList();
  }

  @ParameterizedTest
  @MethodSource("withTables")
  void opensWithItsTable(String name) throws IOException {
    Path results = copy(name);
    Editors.open(results);
    Summary summary = new ResultScan(ResultFolder.open(results)).summary();
    List<String> controllers = summary.manifest().controllers();
    assertEquals(
        summary.isVaried() ? summary.groups().size() : controllers.size(),
        find("figures", Table.class).getItemCount());

    click("Show Details");

    Table details = find("all figures", Table.class);
    List<String> header =
        Stream.of(details.getColumns()).map(each -> unmarked(each.getText())).toList();
    List<List<String>> whole =
        new Comparison(summary, Signs.TYPESET)
            .rows().stream().filter(row -> !row.isEmpty()).skip(1).toList();
    assertTrue(header.containsAll(controllers), header.toString());
    assertTrue(cells(details, 0).containsAll(List.of("Least gap, m", "Collisions", "Guard steps")));
    for (int i = 0; i < whole.getFirst().size(); i++) {
      int column = i;
      assertEquals(
          whole.stream().map(row -> Typeset.of(row.get(column))).toList(), cells(details, column));
    }
  }

  private static String unmarked(String label) {
    return label.replaceFirst("\\s\\((bound|preview)\\)$", "");
  }

  @ParameterizedTest
  @MethodSource("calibrations")
  void aCalibrationOpensWithItsTable(String name) throws IOException {
    Editors.open(copy(name));
    await(
        "a table with rows",
        () ->
            visible(((PathEditor) Editors.page().getActiveEditor()).content())
                .anyMatch(each -> each instanceof Table table && table.getItemCount() >= 4));
  }

  @ParameterizedTest
  @MethodSource("tunings")
  void aTuningOpensWithARowForEachSearch(String name) throws IOException {
    Path tuning = copy(name);
    Editors.open(tuning);
    await("the chart", () -> named("frontier").findAny().isPresent());
    tab("Table");
    assertEquals(
        Files.readAllLines(tuning.resolve("frontier.csv")).size() - 1,
        find("figures", Table.class).getItemCount());
  }

  @ParameterizedTest
  @MethodSource("unfinished")
  void resumes(String name) throws IOException {
    assertTrue(resume(copy(name)).isFinished());
    awaitText("notes", "were finished under EcoPlatoon " + name.split("/")[0]);
  }

  @ParameterizedTest
  @MethodSource("declaringPlugins")
  void aFormShowsThePluginsLabelsAndFoldsItsAdvancedParameters(String jar) throws Exception {
    Files.writeString(folder.resolve("offset.txt"), "3");
    try {
      PluginActions.install(workbench(), RELEASES.resolve(jar));
      open(SMALL.replace("type=\"d3pc\"", "type=\"declared\" offset=\"offset.txt\""));
      tab("Controllers");
      await("the plug-in's label", () -> showsLabel("Seconds behind"));
      assertTrue(showsLabel("Period"));
      assertFalse(showsLabel("Eagerness") || showsLabel("Gain"));
    } finally {
      Plugins.userJars().forEach(each -> PluginActions.remove(workbench(), each));
      Editors.page().hideView(Editors.page().findView("org.ecoplatoon.ui.contributions"));
    }
  }

  private static boolean showsLabel(String start) {
    return visible(Editors.shell())
        .anyMatch(each -> each instanceof Label label && label.getText().startsWith(start));
  }

  @ParameterizedTest
  @MethodSource("interrupted")
  void offersToRedoCasesThatNowDiffer(String name) throws IOException {
    Path results = copy(name);
    Path runs = results.resolve("runs.csv");
    Files.writeString(runs, Files.readString(runs).replaceFirst(",ok,", ",ok,99999"));
    confirmSoon("Redo All Cases");
    assertEquals(List.of(), resume(results).manifest().earlierVersions());
    assertFalse(Files.readString(runs).contains(",ok,99999"));
  }
}
