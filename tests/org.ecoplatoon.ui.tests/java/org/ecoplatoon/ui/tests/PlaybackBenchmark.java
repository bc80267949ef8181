package org.ecoplatoon.ui.tests;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.ecoplatoon.ui.chart.MapCanvas;
import org.junit.jupiter.api.Test;

/**
 * Prints what one frame of the playback costs the window's thread, with its cursors and its slider.
 * It is no test, and runs only if it is named.
 */
class PlaybackBenchmark extends WindowFixture {
  private static final int WARM_UP = 60;
  private static final int FRAMES = 100;

  @Test
  void aPlatoonOf1000Followers() {
    RunMapTest.openTrajectories(
        folder,
        """
        <study format="1">
          <leader duration="60"/>
          <platoon followers="1000" cavShare="0.1" start="equilibrium"><human/></platoon>
          <controller type="acc"/>
          <controller type="all-human"/>
        </study>
        """);
    charted("speed", "acc");
    measure("2 platoons of 1000 followers", "road", 100);
  }

  @Test
  void aRoadWith1000Vehicles() {
    RunMapTest.openTrajectories(
        folder,
        """
        <study format="1" step="1">
          <road length="33000" speedLimit="14" flow="1800" duration="2200"/>
          <platoon cavShare="0.1"><human model="idm" headway="1"/></platoon>
          <controller type="acc"/>
          <controller type="all-human"/>
        </study>
        """);
    charted("speed", "acc");
    var map = (MapCanvas) find("map", Canvas.class).getData();
    measure("following one vehicle, with the overviews", "map", 2030);
    map.fit();
    int vehicles = map.panes().getFirst().scene().cars().size();
    measure("all of 2 roads with " + vehicles + " vehicles each", "map", 2030);
  }

  private static void measure(String what, String picture, int firstInstant) {
    Scale slider = find("time", Scale.class);
    int[] paints = {0};
    find(picture, Canvas.class).addListener(SWT.Paint, event -> paints[0]++);
    double[] millis = new double[FRAMES];
    for (int frame = -WARM_UP; frame < FRAMES; frame++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      int before = paints[0];
      slider.setSelection(firstInstant + WARM_UP + frame);
      slider.notifyListeners(SWT.Selection, new Event());
      await("the frame", () -> paints[0] > before);
      millis[Math.max(0, frame)] =
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%s: median %.1f ms, 95th percentile %.1f ms%n",
        what,
        millis[FRAMES / 2],
        millis[FRAMES * 95 / 100]);
  }
}
