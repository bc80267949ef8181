package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.ecoplatoon.charts.figure.ScreenTicks;
import org.ecoplatoon.charts.figure.ScreenTicks.Mark;
import org.ecoplatoon.charts.figure.ScreenTicks.Marks;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.ui.widgets.Widgets;

/**
 * Lays a chart out and draws its axes, with the ticks that a file would have. SWTChart's own axes
 * leave labels out unevenly, and draw beyond a chart that is too low for them.
 */
public final class ChartAxes extends Layout {
  private static final int MARK = 4;
  private static final int LABEL_GAP = 7;
  private static final int TOP = 8;
  private static final int RIGHT = 14;

  /** Compact charts leave this much for their y axis, so that those above each other line up. */
  private static final int AXIS_WIDTH = 52;

  /** The share of a compact x axis that is left for numbers, beside their units. */
  private static final double BESIDE_UNITS = 0.65;

  /** The share of the chart that a name may take, across its axis. */
  private static final double NAME_SHARE = 0.25;

  /** In heights of a line. A name gets that much in any chart, so that no word is broken. */
  private static final int LONG_WORD = 5;

  private final Chart chart;
  private final Control area;
  private final boolean compact;
  private final ScreenTicks chooser;
  private final int line;
  private Plot plot = Plot.of("", "", "", List.of());
  private AxisRange xSpan = plot.xSpan();
  private AxisRange ySpan = plot.ySpan(xSpan);
  private Marks xMarks = Marks.NONE;
  private Marks yMarks = Marks.NONE;
  private List<String> xTitle = List.of();
  private List<String> yTitle = List.of();
  private boolean hasRoom;

  /** A compact chart has no room for axis titles: its x ticks carry their unit instead. */
  ChartAxes(Chart chart, boolean compact) {
    this.chart = chart;
    this.compact = compact;
    area = chart.getPlotArea().getControl();
    var gc = new GC(chart);
    Point sample = gc.stringExtent(ScreenTicks.SAMPLE);
    gc.dispose();
    line = sample.y;
    chooser = new ScreenTicks(sample.x, sample.y);
    for (Listener ownAxes : chart.getListeners(SWT.Paint)) {
      chart.removeListener(SWT.Paint, ownAxes);
    }
    chart.setLayout(this);
    chart.addPaintListener(event -> paint(event.gc));
    chart
        .getPlotArea()
        .addCustomPaintListener(
            new ICustomPaintListener() {
              @Override
              public void paintControl(@Nullable PaintEvent event) {
                paintGrid(new GcSurface(Objects.requireNonNull(event).gc));
              }

              @Override
              public boolean drawBehindSeries() {
                return true;
              }
            });
  }

  /** It takes effect with the chart's next layout. */
  void follow(Plot shown, AxisRange x, AxisRange y) {
    plot = shown;
    xSpan = x;
    ySpan = y;
  }

  public Marks xMarks() {
    return xMarks;
  }

  @Override
  protected Point computeSize(@Nullable Composite parent, int width, int height, boolean flush) {
    return new Point(Math.max(0, width), Math.max(0, height));
  }

  @Override
  protected void layout(@Nullable Composite parent, boolean flush) {
    Point size = chart.getSize();
    xTitle = title(plot.x().label(), size.x);
    yTitle = title(plot.y().label(), size.y);
    var gc = new GC(chart);
    int left = 0;
    int depth = line;
    int height = 0;
    // Each axis's labels shorten the other axis, so both are chosen twice.
    for (int pass = 0; pass < 2; pass++) {
      height = size.y - TOP - LABEL_GAP - depth - xTitle.size() * line - 2;
      yMarks =
          chooser.vertical(
              plot.y(), ySpan, height, Math.max(LONG_WORD * line, NAME_SHARE * size.x));
      left = yTitle.size() * line + widest(gc, yMarks) + 2 * LABEL_GAP;
      left = Math.max(compact ? AXIS_WIDTH : 0, left);
      xMarks = chooseX(size.x - left - RIGHT, size.y);
      depth =
          xMarks.turned()
              ? widest(gc, xMarks)
              : line * xMarks.all().stream().mapToInt(mark -> mark.lines().size()).max().orElse(1);
    }
    gc.dispose();
    if (plot.series().isEmpty() && plot.heat().isEmpty()) {
      // Its spans stand for nothing.
      xMarks = Marks.NONE;
      yMarks = Marks.NONE;
    }
    int width = size.x - left - RIGHT;
    hasRoom = height >= line && width >= line;
    if (hasRoom) {
      area.setBounds(left, TOP, width, height);
    } else {
      area.setBounds(0, 0, Math.max(1, size.x), Math.max(1, size.y));
    }
    chart.redraw();
  }

  private List<String> title(String label, int length) {
    return compact ? List.of() : chooser.wrap(Typeset.of(label), Math.max(length, 10 * line));
  }

  private Marks chooseX(int length, int chartHeight) {
    boolean withUnit = compact && plot.x().categories().isEmpty();
    Marks plain =
        chooser.horizontal(
            plot.x(), xSpan, withUnit ? BESIDE_UNITS * length : length, NAME_SHARE * chartHeight);
    return withUnit ? new Marks(plain.all().stream().map(this::withUnit).toList(), false) : plain;
  }

  private Mark withUnit(Mark mark) {
    return new Mark(
        mark.share(), List.of(mark.lines().getFirst() + " " + Typeset.of(plot.x().unit())));
  }

  private static int widest(GC gc, Marks marks) {
    return marks.all().stream()
        .flatMap(mark -> mark.lines().stream())
        .mapToInt(text -> gc.stringExtent(text).x)
        .max()
        .orElse(0);
  }

  private void paintGrid(GcSurface surface) {
    Point size = area.getSize();
    for (Mark mark : plot.x().categories().isEmpty() ? xMarks.all() : List.<Mark>of()) {
      surface.line(Palette.GRID, 1, false, mark.share() * size.x, 0, mark.share() * size.x, size.y);
    }
    for (Mark mark : plot.y().categories().isEmpty() ? yMarks.all() : List.<Mark>of()) {
      double y = (1 - mark.share()) * size.y;
      surface.line(Palette.GRID, 1, false, 0, y, size.x, y);
    }
  }

  private void paint(GC gc) {
    if (!hasRoom) {
      return;
    }
    Rectangle box = area.getBounds();
    int left = box.x - 1;
    int bottom = box.y + box.height;
    gc.setForeground(Widgets.colour(Widgets.HINT.onPaper()));
    gc.drawPolyline(new int[] {left, box.y, left, bottom, left + box.width, bottom});
    for (Mark mark : yMarks.all()) {
      int y = bottom - (int) Math.round(mark.share() * box.height);
      gc.drawLine(left - MARK, y, left, y);
      drawLines(gc, mark.lines(), left - LABEL_GAP, y - mark.lines().size() * line / 2, 1);
    }
    for (Mark mark : xMarks.all()) {
      int x = box.x + (int) Math.round(mark.share() * box.width);
      gc.drawLine(x, bottom, x, bottom + MARK);
      if (xMarks.turned()) {
        drawUpright(gc, mark.lines(), x - mark.lines().size() * line / 2, bottom + LABEL_GAP, 1);
      } else {
        drawCentred(gc, mark.lines(), x, bottom + LABEL_GAP);
      }
    }
    gc.setForeground(Widgets.colour(Palette.INK));
    Point size = chart.getSize();
    drawCentred(gc, xTitle, box.x + box.width / 2, size.y - 2 - xTitle.size() * line);
    drawUpright(gc, yTitle, 2, Math.max(box.y + box.height / 2, halfWidth(gc, yTitle)), 0.5);
  }

  private static int halfWidth(GC gc, List<String> lines) {
    return gc.textExtent(String.join("\n", lines)).x / 2;
  }

  /** As near to the middle as keeps them within the chart. */
  private void drawCentred(GC gc, List<String> lines, int middle, int top) {
    int half = halfWidth(gc, lines);
    drawLines(gc, lines, Math.max(half, Math.min(middle, chart.getSize().x - half - 1)), top, 0.5);
  }

  /** {@code anchor} is 0.5 for lines whose middles are at x, and 1 for those that end there. */
  private void drawLines(GC gc, List<String> lines, int x, int top, double anchor) {
    for (int i = 0; i < lines.size(); i++) {
      int width = gc.stringExtent(lines.get(i)).x;
      gc.drawString(lines.get(i), (int) (x - anchor * width), top + i * line, true);
    }
  }

  private void drawUpright(GC gc, List<String> lines, int left, int y, double anchor) {
    if (lines.isEmpty()) {
      return;
    }
    var turn = new Transform(gc.getDevice());
    turn.translate(left, y);
    turn.rotate(-90);
    gc.setTransform(turn);
    drawLines(gc, lines, 0, 0, anchor);
    gc.setTransform(null);
    turn.dispose();
  }
}
