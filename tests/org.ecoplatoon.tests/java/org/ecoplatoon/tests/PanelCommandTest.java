package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.figure.Arrangement;
import org.ecoplatoon.charts.figure.FigureFormat;
import org.ecoplatoon.charts.figure.FigureLabels;
import org.ecoplatoon.charts.figure.FigureSize;
import org.ecoplatoon.charts.figure.FigureStyle;
import org.ecoplatoon.charts.figure.Panel;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.study.StudyCharts;
import org.ecoplatoon.charts.tools.FigureRecipe;
import org.ecoplatoon.charts.tools.RecipeCommand;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures of several panels, from two results that differ in the length of their drive. */
class PanelCommandTest {
  @TempDir static Path folder;

  @BeforeAll
  static void runBoth() throws Exception {
    for (Map.Entry<String, Integer> each : Map.of("a", 6, "b", 8).entrySet()) {
      ResultWriter.run(
          Studies.parse(
              "<leader profile='sine' duration='"
                  + each.getValue()
                  + "'/><platoon><cav/><human/></platoon><controller label='my_acc' type='acc'/>"
                  + "<controller type='cacc'/><sweep parameter='leader.amplitude' values='1 2'/>"
                  + "<sweep parameter='noise' values='0 0.1'/>"),
          folder.resolve(each.getKey()),
          1,
          Progress.NONE);
    }
  }

  private static Panel whole(Plot plot) {
    return new Panel(plot, Optional.empty(), Optional.empty(), FigureLabels.of(plot));
  }

  private Product figure(String words) throws Exception {
    return Commands.run(folder, (Object[]) ("figure a --overwrite " + words).split(" "));
  }

  private List<String> rows(String words) throws Exception {
    figure(words + " --out out.csv").expect(0, "");
    return Files.readAllLines(folder.resolve("out.csv")).stream().skip(1).toList();
  }

  /** As they would be in that chart's own file. */
  private static List<String> ofPanel(String letter, List<String> rows) {
    return rows.stream()
        .filter(row -> row.startsWith(letter + ","))
        .map(row -> row.substring(2).replaceAll(",+", ",").replaceAll(",$", ""))
        .toList();
  }

  @Test
  void eachPanelHasItsOwnChoicesAndThoseBeforeTheFirstChart() throws Exception {
    List<String> all =
        rows(
            "--controller cacc --chart speed --vehicle HDV1 --chart gap --case 4"
                + " --chart speed --folder b --case 1 --controller my_acc");
    assertEquals(
        rows("--controller cacc --chart speed --vehicle HDV1 --case 4"), ofPanel("a", all));
    assertEquals(rows("--controller cacc --chart gap --case 4"), ofPanel("b", all));
    assertEquals(rows("--chart speed --folder b --case 1 --controller my_acc"), ofPanel("c", all));
    assertTrue(ofPanel("c", all).getLast().startsWith("my_acc,8.0"));

    figure("--chart speed --y-label min_gap --chart gap --y-label s_{1} --out two.svg")
        .expect(0, "8.8 cm by 10 cm: (a) Speed of CAV1; (b) Gap of CAV1");
    String svg = Files.readString(folder.resolve("two.svg"));
    assertTrue(svg.contains(">min_gap<") && svg.contains(">my_acc<") && svg.contains(">s<tspan"));
  }

  @Test
  void aDiagramPointsOutAVehicleOnlyIfOneIsNamed() throws Exception {
    figure("--chart time-space --chart time-space --vehicle HDV1 --share none --out marked.svg")
        .expect(0, "");
    assertEquals(2, Files.readString(folder.resolve("marked.svg")).split(">(HDV1|CAV1)<").length);
  }

  private static Optional<String> aboutCases(String firstFolder, String firstCase) {
    List<FigureRecipe.Part> parts = new ArrayList<>();
    for (List<String> each : List.of(List.of(firstFolder, firstCase), List.of("a", "2"))) {
      parts.add(
          new FigureRecipe.Part(
              whole(Plot.of("", "", "", List.of())),
              List.of(),
              Optional.empty(),
              Optional.of(Path.of(each.getFirst())),
              Optional.of(
                  new ChartOrigin("gap", Map.of(Choices.Key.of(Choice.CASE), each.getLast())))));
    }
    return new FigureRecipe(parts, Map.of(), FigureStyle.DEFAULT, FigureFormat.PDF, 0).aboutCases();
  }

  @Test
  void aRecipeSaysIfItsPanelsAreOfDifferentCasesOfOneResult() {
    assertEquals(
        Optional.of("Panel (a) shows case 1, but panel (b) shows case 2."), aboutCases("a", "1"));
    assertEquals(Optional.empty(), aboutCases("a", "2").or(() -> aboutCases("b", "1")));
  }

  @Test
  void anOptionWithoutEffectIsRefused() throws Exception {
    for (Map.Entry<String, String> each :
        Map.of(
                "--chart speed --chart energy --vehicle HDV1",
                    "panel (b): --vehicle does not apply",
                "--subject cacc --chart speed --chart gap", "applies to none of the panels",
                "--hide nobody --chart speed --chart gap", "applies to none of the panels",
                "--chart speed --chart gap --case 1 --case 2", "given twice",
                "--chart speed --columns 2", "only to several panels",
                "--chart speed --chart gap --columns 3", "from 1 to 2",
                "--chart speed --chart gap --share time", "x, y, scale, legend",
                "--chart speed --chart gap --title v_{max", "panel (b): --title: the brace")
            .entrySet()) {
      figure(each.getKey() + " --out no.pdf").expect(2, each.getValue());
    }
    assertFalse(Files.exists(folder.resolve("no.pdf")));
  }

  private FigureRecipe.Part part(
      String result, String name, Map<Choices.Key, List<String>> answers) {
    Path path = folder.resolve(result);
    Chart chart = StudyCharts.of(LoadedResult.read(path)).catalogue().named(name).orElseThrow();
    Choices choices = Choices.preferred(answers);
    return new FigureRecipe.Part(
        whole(chart.plot(choices)),
        List.of(),
        Optional.empty(),
        Optional.of(path),
        Optional.of(ChartOrigin.of(name, chart.takes(), choices)));
  }

  @Test
  void theCommandOfARecipeMakesTheVerySameFigure() throws Exception {
    FigureRecipe.Part lines =
        part("a", "by-setting", Map.of(new Choices.Key(Choice.AT, "noise"), List.of("0.1")));
    Plot plot = lines.panel().plot();
    var own = new FigureLabels("", "A_{0}", "-1 isn't x^2", "", Map.of());
    var recipe =
        new FigureRecipe(
            List.of(
                lines.with(
                    new Panel(
                        plot, Optional.of(new AxisRange(-1 / 3.0, 4)), Optional.empty(), own)),
                part("b", "histogram", Map.of()).without(Set.of("cacc")),
                part("b", "heat-map", Map.of())),
            Map.of("my_acc", "ACC^{+}"),
            new FigureStyle(
                FigureSize.Preset.TWO_COLUMNS.size().withMoreRows(1),
                7,
                FigureStyle.LegendPlace.BOTTOM,
                true,
                new Arrangement(2, Set.of(Arrangement.Shared.Y, Arrangement.Shared.SCALE), false)),
            FigureFormat.SVG,
            0);
    Path file = folder.resolve("again.svg");
    Commands.run(folder, new RecipeCommand(recipe, file).arguments().toArray()).expect(0, "");
    assertEquals(
        new String(recipe.figure().bytes(FigureFormat.SVG, 0), StandardCharsets.UTF_8),
        Files.readString(file));
  }
}
