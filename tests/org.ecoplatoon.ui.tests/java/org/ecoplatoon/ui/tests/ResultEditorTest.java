package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.Range;
import org.ecoplatoon.analysis.bench.BenchRow;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.tools.PlotFiles;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.ui.result.ResultEditor;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.Test;

class ResultEditorTest extends WindowFixture {
  private static final String SWEPT =
      SMALL.replace(
          "</study>",
          "<sweep parameter='hdv1.headway' values='1 1.5 2'/><sweep parameter='noise' values='0 0.1'/></study>");

  /** Runs the study as the user would, and waits for its result to open. */
  private Path run(String study) throws Exception {
    open(study);
    command("org.ecoplatoon.ui.run");
    find("figures", Table.class);
    return ((ResultEditor) Editors.page().getActiveEditor()).path();
  }

  /** Read without the product's own reader. */
  private static double[] column(Path results, String file, String controller, String name)
      throws IOException {
    List<String> lines = Files.readAllLines(results.resolve(file));
    int index = List.of(lines.getFirst().split(",")).indexOf(name);
    return lines.stream()
        .map(line -> line.split(","))
        .filter(cells -> cells[1].equals(controller))
        .mapToDouble(cells -> Double.parseDouble(cells[index]))
        .toArray();
  }

  static double[] atEqualSpeed(Path results, String controller) throws IOException {
    return column(results, "runs.csv", controller, "energy_equal_speed_kj_per_km");
  }

  @Test
  void tablesAndChartsHoldTheValuesOfTheCsv() throws Exception {
    Path results = run(SWEPT);
    double[] d3pc = atEqualSpeed(results, "d3pc");
    click("Show Details");
    TableItem row =
        Arrays.stream(find("all figures", Table.class).getItems())
            .filter(item -> item.getText().strip().equals("hdv1.headway = 1.5, noise = 0.1"))
            .findFirst()
            .orElseThrow();
    assertEquals(d3pc[3], Double.parseDouble(row.getText(1)), 0.005);

    tab("Energy");
    assertArrayEquals(d3pc, charted("scatter", "d3pc").getYSeries());
    assertArrayEquals(
        column(results, "runs.csv", "d3pc", "mean_time_gap_s"),
        charted("scatter", "d3pc").getXSeries());
    ISeries<?> outline = charted("histogram", "d3pc");
    for (int i = 1; i + 1 < outline.getXSeries().length; i += 2) {
      double left = outline.getXSeries()[i];
      double right = outline.getXSeries()[i + 1];
      assertEquals(
          Arrays.stream(d3pc).filter(value -> value >= left && value < right).count(),
          outline.getYSeries()[i]);
    }

    tab("Step Times");
    double slowest =
        Arrays.stream(column(results, "timing.csv", "d3pc", "step_mean_us")).max().orElseThrow();
    assertEquals(Math.log10(slowest), charted("step times", "d3pc mean").getXSeries()[11], 1e-9);

    tab("Runs");
    Table runs = find("runs", Table.class);
    runs.getColumn(6).notifyListeners(SWT.Selection, new Event());
    String least =
        Decimals.format(
            DoubleStream.concat(Arrays.stream(d3pc), Arrays.stream(atEqualSpeed(results, "ovm1")))
                .min()
                .orElseThrow(),
            2);
    await("the sorting", () -> runs.getItem(0).getText(6).equals(least));
  }

  @Test
  void aHeatMapCellLeadsToItsTrajectories() throws Exception {
    Path results = run(SWEPT);
    tab("Heat Map");
    mouse("heat map", SWT.MouseMove, 1, 1, 0);
    double saving = 100 * (1 - atEqualSpeed(results, "d3pc")[3] / atEqualSpeed(results, "ovm1")[3]);
    assertEquals(
        Decimals.format(saving, 2) + "% at hdv1.headway (s) = 1.5, noise = 0.1",
        find("title", CLabel.class).getText());
    mouse("heat map", SWT.MouseDown, 1, 1, 0);
    mouse("heat map", SWT.MouseUp, 1, 1, 0);

    assertEquals(4, find("Case", Spinner.class).getSelection());
    toggleChart("Power");
    double energy = Arrays.stream(charted("power", "d3pc").getYSeries()).skip(1).sum() * 0.1;
    assertEquals(column(results, "vehicles.csv", "d3pc", "energy_kj")[6], energy, 1e-5);
    double leastGap = Arrays.stream(charted("gap", "ovm1").getYSeries()).min().orElseThrow();
    assertEquals(column(results, "vehicles.csv", "ovm1", "min_gap_m")[6], leastGap, 1e-6);
    assertEquals(
        5 + 3.5 * charted("speed", "d3pc").getYSeries()[99],
        charted("gap", "band of d3pc, upper").getYSeries()[99],
        1e-9);
    assertEquals(0, named("case status").count(), "nothing is wrong with the runs");
  }

  @Test
  void timeAxesAreLinkedAndThePredictionFollowsTheSlider() throws Exception {
    run(SWEPT);
    tab("Trajectories");
    toggleChart("Power");
    toggleChart("Prediction");
    double[] speeds = charted("speed", "d3pc").getYSeries();
    mouse("speed", SWT.MouseVerticalWheel, 20, speeds[200], 0);
    Range zoomed = chart("power").getAxisSet().getXAxis(0).getRange();
    assertEquals(32, zoomed.upper - zoomed.lower, 1e-6);
    // A quick click reports such a move first, which must not pan.
    mouse("speed", SWT.MouseMove, 20, speeds[200], SWT.BUTTON1);
    mouse("speed", SWT.MouseDown, 20, speeds[200], 0);
    mouse("speed", SWT.MouseMove, 22, speeds[200], SWT.BUTTON1);
    assertEquals(zoomed.lower - 2, chart("gap").getAxisSet().getXAxis(0).getRange().lower, 0.2);

    find("time", Scale.class).setSelection(200);
    click("time");
    await("the prediction", () -> charted("prediction", "predicted").getXSeries()[0] > 20);
    assertEquals(20.1, charted("prediction", "predicted").getXSeries()[0], 1e-9);
    // Case 1 has no noise, so the step that the controller applies is predicted well.
    assertEquals(speeds[201], charted("prediction", "predicted").getYSeries()[0], 2e-3);
    click("Play");
    await("the playback", () -> find("time", Scale.class).getSelection() > 205);
  }

  @Test
  void theChartsTabListsWhatTheFigureCommandAndTheReportDo() throws Exception {
    Path fixture = ROOT.resolve("tests/catalogue");
    Path results = run(Files.readString(fixture.resolve("charted.study")));
    tab("Charts");
    Table list = find("charts", Table.class);
    List<String> names = Arrays.stream(list.getItems()).map(TableItem::getText).toList();
    assertEquals(Files.readAllLines(fixture.resolve("names.txt")), names);

    list.setSelection(names.indexOf("energy"));
    click("charts");
    find("Case", Spinner.class).setSelection(2);
    click("Case");
    double energy = column(results, "runs.csv", "acc", "energy_kj")[1];
    await(
        "the second case",
        () -> Math.abs(charted("chart", "acc").getYSeries()[200] - energy) < 1e-5);

    list.setSelection(names.indexOf("why-parts"));
    click("charts");
    choose("Baseline", "acc");
    await(
        "the swapped pair",
        () -> view("chart").plot().title().startsWith("Saving of ovm-cruise on acc"));
    assertEquals(2, find("Case", Spinner.class).getSelection());
  }

  @Test
  void guardStepsAreMarked() throws Exception {
    Path results = run(SMALL.replace("<leader ", "<leader profile='emergency-brake' braking='9' "));
    tab("Trajectories");
    assertEquals(
        column(results, "runs.csv", "ovm1", "guard_steps")[0],
        charted("gap", "guard, ovm1").getXSeries().length);
  }

  @Test
  void exportsKeepValuesAndLabels() throws Exception {
    Path results = run(SWEPT.replace("ovm1", "=a&lt;b&amp;c"));
    tab("Energy");
    PlotFiles.writeCsv(view("scatter").plot(), folder.resolve("CSV"));
    exportFigure(
        "scatter",
        () -> {
          choose("Format", "SVG");
          type("figure file", "figure");
          type("Width", "9,5");
        });
    exportFigure(
        "scatter",
        () -> {
          assertEquals("9,5", find("Width", Text.class).getText());
          choose("Size", "One column");
          choose("Unit", "in");
          assertEquals("3.465", find("Width", Text.class).getText());
          type("Width", "3x");
          awaitText("figure status", "not a clear number");
          assertFalse(find("export", Button.class).isEnabled());
          type("Width", "3");
          type("figure file", "figure.svg");
          choose("Format", "PNG");
        });
    assertTrue(Files.readString(folder.resolve("figure.svg")).contains("width=\"9.5cm\""));
    assertTrue(Files.readString(folder.resolve("CSV")).contains("\n'=a<b&c,"));
    assertEquals(
        atEqualSpeed(results, "d3pc")[0],
        Double.parseDouble(Files.readAllLines(folder.resolve("CSV")).get(1).split(",")[2]));
    String svgText =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("figure.svg").toFile())
            .getDocumentElement()
            .getTextContent();
    assertTrue(svgText.contains("=a<b&c") && svgText.contains("Energy at equal speed (kJ/km)"));
    var png = new ImageData(folder.resolve("figure.png").toString());
    assertEquals(1800, png.width);
    assertTrue(
        IntStream.range(0, png.width * png.height)
            .mapToObj(i -> png.palette.getRGB(png.getPixel(i % png.width, i / png.width)))
            .anyMatch(rgb -> rgb.blue > rgb.red + 100));
  }

  @Test
  void aStoppedRunOpensAsIncomplete() throws Exception {
    open(
        SMALL.replace(
            "</study>", "<sweep parameter='seed' from='1' to='90000' steps='90000'/></study>"));
    click("Run Study");
    awaitText("progress", "left");
    click("Stop");
    awaitText("progress", "Stopped");
    Editors.open(folder.resolve("a-results"));
    awaitText("notes", "INCOMPLETE");
  }

  @Test
  void aLargeResultMakesOnlyTheRowsInView() throws Exception {
    run(
        "<study format='1'><leader profile='constant' duration='1'/><platoon><cav/></platoon><controller type='ovm-cruise'/>"
            + "<sweep parameter='seed' from='1' to='1000' steps='1000'/></study>");
    tab("Runs");
    Table runs = find("runs", Table.class);
    int[] made = {0};
    runs.addListener(SWT.SetData, event -> made[0]++);
    runs.setTopIndex(800);
    await("the rows", () -> made[0] > 0);
    assertEquals("801", runs.getItem(800).getText(0));
    assertTrue(made[0] < 200, made[0] + " rows were made");
  }

  @Test
  void aBenchmarkShowsOnALogScale() throws IOException {
    Path bench = Files.createDirectory(folder.resolve("bench"));
    String header = "axis,value,variant," + String.join(",", BenchRow.FIGURES) + ",note";
    Files.write(
        bench.resolve("bench.csv"),
        List.of(
            header,
            "samples,500,d3pc,1,10,1,1,0,9,2,1,0,",
            "samples,1000,d3pc,1,1000,1,1,0,9,2,1,0,"));
    Editors.open(bench);
    assertArrayEquals(new double[] {1, 3}, charted("bench", "d3pc").getYSeries());
  }

  @Test
  void resumesAStoppedStudy() throws Exception {
    var plan =
        new StudyPlan(StudyReader.parse(SMALL, folder.resolve("a.study")), workbench().catalog());
    Path results = ResultWriter.run(plan, folder.resolve("stopped"), 1, Progress.NONE).path();
    String rows = Files.readString(results.resolve("runs.csv"));
    Files.writeString(results.resolve("runs.csv"), rows.substring(0, rows.length() - 20));
    Path manifest = results.resolve("result.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"complete\": true", "\"complete\": false"));
    Editors.open(results);
    awaitText("notes", "INCOMPLETE");
    click("Resume");
    await(
        "the finished result",
        () -> named("Open Report").findAny().isPresent() && named("Resume").findAny().isEmpty());
    assertEquals(rows, Files.readString(results.resolve("runs.csv")));
    assertTrue(Files.readString(results.resolve("report.html")).contains("Speed of "));
  }

  @Test
  void aVariedSettingIsChartedScoredAndNeverAveraged() throws Exception {
    Path results =
        run(
            SMALL
                .replace("<study ", "<study reference='ovm1' ")
                .replace(
                    "</study>",
                    "<sweep parameter='hdv1.headway' values='1 2'/><sweep parameter='noise' values='0 0.1'/><sweep parameter='ovm1.alpha' values='0.4 0.8'/></study>"));
    double[] own = atEqualSpeed(results, "d3pc");
    double[] reference = atEqualSpeed(results, "ovm1");
    double[] savings =
        IntStream.range(0, 8).mapToDouble(i -> 100 * (1 - own[i] / reference[i])).toArray();
    tab("By Setting");
    choose("Against", "noise");
    choose("At hdv1.headway", "2");
    choose("At ovm1.alpha", "0.8");
    assertArrayEquals(
        new double[] {savings[5], savings[7]}, charted("by setting", "d3pc").getYSeries(), 1e-9);
    tab("Heat Map");
    choose("At ovm1.alpha", "0.8");
    assertEquals(savings[7], view("heat map").plot().heat().orElseThrow().value(1, 1), 1e-9);
    tab("Scorecard");
    awaitText(
        "verdict",
        "less energy than ovm1 in "
            + Arrays.stream(savings).filter(each -> each > 0).count()
            + " of 8 settings");
  }

  @Test
  void aSideStudyIsRunWithItsStudyAndGetsATab() throws Exception {
    run(
        SMALL
            .replace("format=\"1\"", "format='1' reference='ovm1' cutInTest='1'")
            .replace("40", "5"));
    tab("Scorecard");
    awaitText("verdict", "With cut-ins it uses less in");
    tab("Cut-ins");
  }

  @Test
  void oneCaseIsExplainedAndShowsItsTrajectories() throws Exception {
    Path results = run(SMALL);
    double saving = 100 * (1 - atEqualSpeed(results, "d3pc")[0] / atEqualSpeed(results, "ovm1")[0]);
    String claim =
        "d3pc uses " + Decimals.format(saving, 2) + "% less energy at equal speed than ovm1";
    awaitText("finding", claim);
    assertEquals(saving, view("finding chart").plot().series().getFirst().x()[0], 1e-6);
    tab("Why");
    awaitText("cause", claim);
    await("the bar of the acceleration", () -> isBlue(chart("why-parts"), saving / 2, 1));
    find("why charts", CTabFolder.class).setSelection(2);
    click("why charts");
    assertEquals(saving, charted("why-time", "Total").getYSeries()[360], 1e-4);
    choose("Saving of", "ovm1");
    awaitText("cause", "kJ/km go to steady driving");
    choose("on", "d3pc");
    awaitText("cause", "% more energy at equal speed than d3pc");
    tab("Energy");
    assertEquals(
        column(results, "runs.csv", "d3pc", "energy_kj")[0],
        charted("energy of the case", "d3pc").getYSeries()[400],
        1e-5);
    assertEquals(0, named("histogram").count());
  }

  /** Opens the chart's export dialog, fills it in, and presses Export. */
  private static void exportFigure(String id, Runnable fillIn) {
    var failure = new AtomicReference<AssertionError>();
    Menu menu = chart(id).getPlotArea().getControl().getMenu();
    Display.getCurrent()
        .asyncExec(
            () -> {
              try {
                find("Width", Text.class);
                fillIn.run();
                click("export");
              } catch (AssertionError fault) {
                failure.set(fault);
                click("cancel");
              }
            });
    Arrays.stream(menu.getItems())
        .filter(item -> item.getText().startsWith("Export Figure"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    assertNull(failure.get());
  }

  /** Whether the screen is blue at a point given in the chart's own units. */
  private static boolean isBlue(Chart chart, double x, double y) {
    var pixel = new Image(chart.getDisplay(), 1, 1);
    var gc = new GC(chart.getPlotArea().getControl());
    gc.copyArea(
        pixel,
        chart.getAxisSet().getXAxis(0).getPixelCoordinate(x),
        chart.getAxisSet().getYAxis(0).getPixelCoordinate(y));
    ImageData data = pixel.getImageData();
    gc.dispose();
    pixel.dispose();
    RGB colour = data.palette.getRGB(data.getPixel(0, 0));
    return colour.blue > colour.red + 100;
  }
}
