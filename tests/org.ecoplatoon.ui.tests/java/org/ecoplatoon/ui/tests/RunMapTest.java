package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swtchart.Range;
import org.ecoplatoon.charts.plot.MapPanes.Pane;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.ui.chart.MapCanvas;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.Test;

class RunMapTest extends WindowFixture {
  private static final String ROAD =
      """
      <study format="1" reference="all-human">
        <road length="250" speedLimit="14" flow="1500" arrivalsUntil="25" duration="60">
          <light position="200" cycle="40" green="10"/>
        </road>
        <platoon cavShare="0.5"><human model="idm"/></platoon>
        <controller type="all-human"/>
        <controller type="acc"/>
      </study>
      """;

  private static List<Pane> panes() {
    return ((MapCanvas) find("map", Canvas.class).getData()).panes();
  }

  private static void send(int type, double x, double y, int stateMask) {
    var event = new Event();
    event.button = 1;
    event.x = (int) x;
    event.y = (int) y;
    event.stateMask = stateMask;
    find("map", Canvas.class).notifyListeners(type, event);
    settle();
  }

  private static Range timeAxis(String id) {
    return chart(id).getAxisSet().getXAxis(0).getRange();
  }

  @Test
  void aClickOnAVehicleShowsItsChartsOnOneTimeAxis() {
    openTrajectories(folder, ROAD);
    charted("speed", "acc");
    find("time", Scale.class).setSelection(300);
    click("time");
    assertEquals(2, panes().stream().map(pane -> pane.scene().title()).distinct().count());

    Pane pane = panes().getLast();
    RoadScene.Car car =
        pane.scene().cars().stream().filter(each -> !each.chosen()).findFirst().orElseThrow();
    double x = pane.left() + (car.x() - pane.view().xSpan().lower()) * pane.view().scale();
    double y = pane.top() + pane.view().height() / 2;
    send(SWT.MouseDown, x, y, 0);
    send(SWT.MouseUp, x, y, 0);
    assertEquals(car.id(), find("Vehicle", Combo.class).getText());
    await("its charts", () -> view("power").plot().title().equals("Power of " + car.id()));
    assertEquals(car.id(), panes().getFirst().scene().chosen().orElseThrow().id());
    assertEquals(300, find("time", Scale.class).getSelection());
    assertEquals(timeAxis("speed").toString(), timeAxis("time-space").toString());
    assertTrue(timeAxis("speed").upper - timeAxis("speed").lower < 60);

    choose("Colour", "consumption");
    assertEquals("Power (kW)", panes().getFirst().scene().scale().orElseThrow().label());
    assertTrue(find("Follow", Button.class).getSelection());
    send(SWT.MouseDown, 50, y, 0);
    send(SWT.MouseMove, 90, y, SWT.BUTTON1);
    assertFalse(find("Follow", Button.class).getSelection());
  }

  static void openTrajectories(Path folder, String study) {
    var plan =
        new StudyPlan(StudyReader.parse(study, folder.resolve("a.study")), Contributions.builtIn());
    Editors.open(ResultWriter.run(plan, folder.resolve("results"), 1, Progress.NONE).path());
    tab("Trajectories");
  }
}
