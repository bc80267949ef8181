package org.ecoplatoon.ui.editor;

import static org.ecoplatoon.ui.editor.CorridorLayout.LEFT;
import static org.ecoplatoon.ui.editor.CorridorLayout.ROAD_BOTTOM;
import static org.ecoplatoon.ui.editor.CorridorLayout.ROAD_TOP;
import static org.ecoplatoon.ui.editor.CorridorLayout.SIGN_RADIUS;
import static org.ecoplatoon.ui.editor.CorridorLayout.SIGN_Y;
import static org.ecoplatoon.ui.editor.CorridorLayout.TIME_TOP;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.RoadSteps;
import org.ecoplatoon.model.study.LightSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.ui.chart.GcSurface;
import org.ecoplatoon.ui.editor.CorridorLayout.Grip;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;

/** Paints a road with its signs, and below it the phases of its lights. */
final class CorridorDrawing {
  private static final int ASPHALT = 0x5b6168;
  private static final int GREEN = 0x3dbb6b;
  private static final int CHOSEN = 0xd9eaf7;
  private static final int HALF_BAR = 5;
  private static final int HALF_HANDLE = 9;

  private final GC gc;
  private final GcSurface surface;
  private final CorridorLayout layout;
  private final RoadSpec road;

  CorridorDrawing(GC gc, CorridorLayout layout) {
    this.gc = gc;
    this.layout = layout;
    surface = new GcSurface(gc);
    road = layout.road();
    gc.setFont(Widgets.smallFont());
  }

  void draw(Optional<Grip> chosen, Predicate<StudyElement> isFaulty) {
    chosen.ifPresent(this::highlight);
    drawAxes();
    road.getLights().stream()
        .min(Comparator.comparingDouble(LightSpec::getPosition))
        .ifPresent(this::drawWave);
    double end = layout.x(road.getLength());
    surface.fillBox(ASPHALT, LEFT, ROAD_TOP, end, ROAD_BOTTOM);
    for (Grip grip : layout.grips()) {
      int x = (int) Math.round(layout.x(grip.place()));
      if (grip.isSign()) {
        drawSign(x, RoadSteps.valueOf(grip.part(), grip.upright()));
      } else if (grip.part() instanceof LightSpec light) {
        drawLight(x, light);
      } else {
        drawEnd(x);
      }
      if (grip.part() != road && isFaulty.test(grip.part())) {
        gc.drawImage(Icons.get("error-small"), x + HALF_HANDLE, grip.isSign() ? 2 : TIME_TOP);
      }
    }
  }

  private void highlight(Grip grip) {
    double x = layout.x(grip.place());
    surface.fillBox(
        CHOSEN,
        x - SIGN_RADIUS - 4,
        grip.isSign() ? 0 : ROAD_TOP - 6,
        x + SIGN_RADIUS + 4,
        grip.isSign() ? ROAD_TOP : layout.bottom());
  }

  private void drawAxes() {
    PlotAxis axis = PlotAxis.linear("");
    int bottom = layout.bottom();
    for (double time :
        axis.ticks(new AxisRange(0, layout.seconds()), Math.max(2, (bottom - TIME_TOP) / 22))) {
      surface.line(Palette.GRID, 1, false, LEFT, layout.y(time), layout.right(), layout.y(time));
      surface.text(axis.format(time) + " s", LEFT - 6, layout.y(time), 1);
    }
    surface.line(Palette.GREY, 1, false, LEFT, TIME_TOP, LEFT, bottom, layout.right(), bottom);
    for (double place :
        axis.ticks(new AxisRange(0, layout.metres()), Math.max(2, layout.width() / 80))) {
      double x = layout.x(place);
      String label = axis.format(place) + " m";
      surface.line(Palette.GREY, 1, false, x, bottom, x, bottom + 3);
      if (x + surface.textWidth(label) / 2 < layout.width()) {
        surface.text(label, x, bottom + 11, 0.5);
      }
    }
  }

  /** Where those are who pass the first light on green and keep to the limits: a green wave. */
  private void drawWave(LightSpec first) {
    List<Grip> signs = layout.grips().stream().filter(Grip::isSign).toList();
    Rectangle before = gc.getClipping();
    gc.setClipping(
        before.intersection(
            new Rectangle(0, TIME_TOP, layout.width(), layout.bottom() - TIME_TOP)));
    double start = layout.greens(first).filter(each -> each >= 0).findFirst().orElse(0);
    for (int i = 0; i < signs.size(); i++) {
      Grip sign = signs.get(i);
      double from = Math.max(first.getPosition(), sign.place());
      double to = i + 1 < signs.size() ? signs.get(i + 1).place() : road.getLength();
      if (to > from) {
        double arrival =
            start + (to - from) / Math.max(1, RoadSteps.valueOf(sign.part(), sign.upright()));
        surface.fill(
            GREEN,
            0.16,
            layout.x(from),
            layout.y(start),
            layout.x(to),
            layout.y(arrival),
            layout.x(to),
            layout.y(arrival + first.getGreen()),
            layout.x(from),
            layout.y(start + first.getGreen()));
        start = arrival;
      }
    }
    gc.setClipping(before);
  }

  private void drawSign(int x, double speed) {
    surface.line(Palette.GREY, 2, false, x, SIGN_Y, x, ROAD_TOP);
    disc(Palette.RED, x, SIGN_Y, SIGN_RADIUS);
    disc(Palette.PAPER, x, SIGN_Y, SIGN_RADIUS - 2);
    surface.text(Long.toString(Math.round(speed * RoadSteps.KMH_PER_MS)), x, SIGN_Y, 0.5);
    if (x == LEFT) {
      surface.text("km/h", 1, SIGN_Y, 0);
    }
  }

  private void disc(int colour, int x, int y, int radius) {
    gc.setBackground(Widgets.colour(colour));
    gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private void drawLight(int x, LightSpec light) {
    int middle = (ROAD_TOP + ROAD_BOTTOM) / 2;
    surface.fillBox(Palette.PAPER, x - 7, middle - 12, x + 7, middle + 12);
    surface.fillBox(Palette.INK, x - 6, middle - 12, x + 6, middle + 12);
    disc(Palette.RED, x, middle - 7, 3);
    disc(Palette.AMBER, x, middle, 3);
    disc(GREEN, x, middle + 7, 3);
    String name = Elements.name(light);
    surface.text(
        isCrowded(light, x, name) ? name.replaceAll("\\D", "") : name, x, TIME_TOP - 8, 0.5);
    drawPhase(Palette.RED, x, 0, layout.seconds());
    for (double start : layout.greens(light).toArray()) {
      double end = start + light.getGreen();
      drawPhase(GREEN, x, start, end);
      drawPhase(Palette.AMBER, x, end, end + light.getYellow());
      if (end >= 0 && end <= layout.seconds()) {
        double y = layout.y(end);
        surface.fillBox(Palette.INK, x - HALF_HANDLE, y - 2, x + HALF_HANDLE, y);
      }
    }
  }

  private void drawPhase(int colour, int x, double from, double to) {
    double top = layout.y(Math.max(0, from));
    double bottom = layout.y(Math.min(layout.seconds(), to));
    if (bottom > top) {
      surface.fillBox(colour, x - HALF_BAR, top, x + HALF_BAR, bottom);
    }
  }

  private void drawEnd(int x) {
    surface.line(Palette.GREY, 1, true, x, TIME_TOP, x, layout.bottom());
    for (int square = 0; square < 10; square++) {
      int left = x - 4 + square % 2 * 4;
      int top = ROAD_TOP - 3 + square / 2 * 4;
      surface.fillBox(
          (square + square / 2) % 2 == 0 ? Palette.INK : Palette.GRID,
          left,
          top,
          left + 4,
          top + 4);
    }
    if (!isCrowded(road, x, "light1")) {
      surface.text("end", x, TIME_TOP - 8, 0.5);
    }
  }

  /** Whether another light is too near for a label of this width. */
  private boolean isCrowded(StudyElement part, int x, String label) {
    return road.getLights().stream()
        .anyMatch(
            other ->
                other != part
                    && Math.abs(layout.x(other.getPosition()) - x) < surface.textWidth(label) + 4);
  }

  /** A line of text over the ruler, as near to a position as it fits. */
  void say(String text, double position) {
    double half = surface.textWidth(text) / 2 + 6;
    double x = Math.max(half, Math.min(layout.x(position), layout.width() - half));
    surface.fillBox(Palette.PAPER, 0, layout.bottom() + 4, layout.width(), layout.height());
    surface.fillBox(
        Tone.NOTICE.onPaper(), x - half, layout.bottom() + 2, x + half, layout.height());
    surface.text(text, x, layout.bottom() + 11, 0.5);
  }
}
