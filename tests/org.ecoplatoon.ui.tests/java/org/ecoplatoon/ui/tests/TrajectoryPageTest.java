package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.ui.chart.ChartAxes;
import org.ecoplatoon.ui.chart.LegendBar;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.Test;

class TrajectoryPageTest extends WindowFixture {
  private void openResult(String sweep) {
    String study =
        SMALL.replace("40", "20").replace("d3pc", "acc").replace("</study>", sweep + "</study>");
    var plan =
        new StudyPlan(StudyReader.parse(study, folder.resolve("a.study")), Contributions.builtIn());
    Editors.open(ResultWriter.run(plan, folder.resolve("results"), 1, Progress.NONE).path());
  }

  private static void clickLegend(String name, int stateMask) {
    Canvas canvas = find("legend", Canvas.class);
    var legend = (LegendBar) canvas.getData();
    await(name + " in the legend", () -> legend.boundsOf(name).isPresent());
    var event = new Event();
    event.button = 1;
    event.stateMask = stateMask;
    event.x = legend.boundsOf(name).orElseThrow().x + 5;
    event.y = legend.boundsOf(name).orElseThrow().y + 5;
    canvas.notifyListeners(SWT.MouseDown, event);
    settle();
  }

  private static List<String> legendOf(String id) {
    return view(id).plot().legend().stream().map(Series::name).toList();
  }

  @Test
  void theErrorsOfPredictionsRunOverTheTimeAheadAndHideWithTheirController() {
    openResult("<controller type='mpc' controlPeriod='0.2'/>");
    tab("Trajectories");
    toggleChart("Error of the predicted gaps");
    double[] ahead = charted("prediction-error-gap", "mpc").getXSeries();
    assertEquals(0.2 * 40, ahead[ahead.length - 1], 1e-9);
    assertEquals(List.of("mpc", "constant speed"), legendOf("prediction-error-gap"));
    clickLegend("mpc", 0);
    assertEquals(List.of(), legendOf("prediction-error-gap"));
  }

  @Test
  void chartsAreChosenHiddenEnlargedAndReadAtTwoCursors() {
    openResult("");
    tab("Trajectories");
    toggleChart("Speeds of all vehicles");
    toggleChart("Time-space diagram, seen from the first vehicle");
    double[] speeds = charted("all-speeds", "CAV1").getYSeries();
    assertArrayEquals(speeds, charted("speed", "acc").getYSeries());
    assertEquals(0, named("time-space-relative").count());

    clickLegend("ovm1", 0);
    assertEquals(List.of("leader", "acc"), legendOf("speed"));
    assertEquals(1, chart("gap").getSeriesSet().getSeries().length);
    clickLegend("ovm1", SWT.MOD1);
    assertEquals(List.of("ovm1"), legendOf("speed"));
    clickLegend("ovm1", SWT.MOD1);

    find("enlarge", Label.class).notifyListeners(SWT.MouseUp, new Event());
    await("the large chart", () -> chart("enlarged").getSize().y > 2 * chart("speed").getSize().y);
    mouse("enlarged", SWT.MouseDown, 5, speeds[50], 0);
    mouse("enlarged", SWT.MouseUp, 5, speeds[50], 0);
    mouse("enlarged", SWT.MouseDown, 12, speeds[50], SWT.SHIFT);
    mouse("enlarged", SWT.MouseUp, 12, speeds[50], SWT.SHIFT);
    mouse("enlarged", SWT.MouseDown, 12, speeds[50], 0);
    mouse("enlarged", SWT.MouseMove, 15, speeds[50], SWT.BUTTON1);
    find("enlarged", Composite.class).getShell().close();

    assertEquals(List.of("leader", "acc", "ovm1", "A at 5 s", "B at 15 s"), legendOf("speed"));
    TableItem row = find("cursor values", Table.class).getItem(3);
    assertEquals("acc", row.getText(0));
    assertEquals(speeds[50], Double.parseDouble(row.getText(1)), 0.005);
    assertEquals(speeds[150] - speeds[50], Double.parseDouble(row.getText(3)), 0.005);
  }

  @Test
  void aSignalWithoutValuesTakesNoChart() {
    openResult("<controller type='glosa'/>");
    tab("Trajectories");
    charted("speed", "glosa");
    assertEquals(0, named("signal").count());
    assertEquals(1, named("time-space-relative").count());
  }

  @Test
  void aHeatMapHasOneTickForEachValue() {
    openResult("<sweep parameter='hdv1.headway' values='0.6644 1.2345 2'/>");
    tab("Heat Map");
    var axes = (ChartAxes) chart("heat map").getLayout();
    Control area = chart("heat map").getPlotArea().getControl();
    await("the layout", () -> area.getSize().x > 300);
    assertEquals(
        List.of("0.66", "1.23", "2"),
        axes.xMarks().all().stream().map(mark -> mark.lines().getFirst()).toList());
  }
}
