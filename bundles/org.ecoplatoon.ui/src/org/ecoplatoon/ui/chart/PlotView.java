package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.ecoplatoon.charts.figure.ScreenFigures;
import org.ecoplatoon.charts.figure.Shape;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.MapView;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.charts.run.Cursors;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** A chart with its title and read-out. The wheel zooms, dragging pans, a double click fits. */
public final class PlotView {
  private static final double ZOOM = 1.25;
  private static final int CLICK_TOLERANCE = 3;

  private final Composite panel;
  private final CLabel title;
  private final boolean compact;
  private final ScreenFigures painter = new ScreenFigures();
  private final PaintCache drawing;
  private final WatchedValue<Plot> whole = new WatchedValue<>(Plot.of("", "", "", List.of()));
  private WatchedValue<Set<String>> hidden;
  private Optional<CursorLines> cursors = Optional.empty();
  private Optional<DoubleConsumer> gripped = Optional.empty();
  private Optional<Shell> enlarged = Optional.empty();
  private boolean thinned;
  private final Chart chart;
  private final Control area;
  private final ChartAxes axes;
  private final WatchedValue<Optional<AxisRange>> xZoom;
  private Optional<AxisRange> yZoom = Optional.empty();
  private Plot plot = whole.get();
  private AxisRange xSpan = plot.xSpan();
  private AxisRange ySpan = plot.ySpan(xSpan);
  private Consumer<PickedPoint> onPick = pick -> {};
  private Point pressed = new Point(0, 0);
  private boolean dragged;

  /** A move may report the button as down before its press has arrived, and is then no drag. */
  private boolean held;

  private Runnable onRedraw = () -> {};
  private Runnable enlarger = this::enlarge;

  /** A chart on its own, with a legend. */
  public PlotView(Composite parent, String id) {
    this(parent, id, new WatchedValue<>(Optional.empty()), true);
  }

  /** Charts that share {@code xZoom} zoom and pan together. Without a legend it is compact. */
  public PlotView(
      Composite parent, String id, WatchedValue<Optional<AxisRange>> xZoom, boolean withLegend) {
    this(parent, id, xZoom, withLegend, new WatchedValue<>(Set.of()));
  }

  private PlotView(
      Composite parent,
      String id,
      WatchedValue<Optional<AxisRange>> xZoom,
      boolean withLegend,
      WatchedValue<Set<String>> hidden) {
    this.hidden = hidden;
    this.xZoom = xZoom;
    compact = !withLegend;
    panel = Widgets.named(id, Widgets.filling(Widgets.paper(parent, 1, 0)));
    panel.setData(this);
    ((GridLayout) panel.getLayout()).verticalSpacing = 0;
    Composite header = Widgets.wide(Widgets.panel(panel, 3, 0));
    title = Widgets.named("title", Widgets.wide(new CLabel(header, SWT.NONE)));
    title.setMargins(4, 0, 0, 0);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    title.setForeground(Widgets.colour(Palette.INK));

    chart = Widgets.filling(ChartStyle.create(panel));
    area = chart.getPlotArea().getControl();
    axes = new ChartAxes(chart, compact);
    addMenu(header);
    addMouse();
    area.addPaintListener(event -> new GcSurface(event.gc).draw(colours()));
    drawing = PaintCache.behind(area);
    xZoom.watch(panel, zoom -> applySpans(thinned));
    chart.addListener(SWT.Resize, event -> plot.scene().ifPresent(scene -> applySpans(false)));
    panel.addListener(SWT.Dispose, event -> enlarged.ifPresent(Shell::dispose));
    if (withLegend) {
      addLegend();
    }
  }

  /** Gives a compact chart a legend of its own. */
  public void addLegend() {
    var legend = new LegendBar(panel, hidden);
    legend.control().moveAbove(chart);
    legend.serve(this);
  }

  void hideWith(WatchedValue<Set<String>> names) {
    hidden = names;
    names.watch(panel, changed -> redraw());
  }

  /** With its hidden series. */
  WatchedValue<Plot> whole() {
    return whole;
  }

  /**
   * Opens it in a large window, which follows its data, legend and cursors, and the zoom of curves.
   * Esc closes it.
   */
  public void enlarge() {
    enlarged.filter(open -> !open.isDisposed()).ifPresent(Shell::dispose);
    var shell =
        new Shell(
            panel.getShell(),
            SWT.CLOSE
                | SWT.TITLE
                | SWT.MAX
                | SWT.RESIZE
                | panel.getShell().getStyle() & SWT.APPLICATION_MODAL);
    enlarged = Optional.of(shell);
    shell.setText("Chart (Esc closes it)");
    shell.setLayout(new FillLayout());
    var large =
        new PlotView(
            Widgets.panel(shell, 1, 8),
            "enlarged",
            plot.isCurves() ? xZoom : new WatchedValue<>(Optional.empty()),
            true,
            hidden);
    large.onPick(pick -> onPick.accept(pick));

    large.enlarger = shell::close;
    cursors.ifPresent(lines -> lines.repeatIn(large));
    whole.watch(shell, large::show);
    Rectangle screen = panel.getMonitor().getClientArea();
    shell.setBounds(
        screen.x + screen.width / 20,
        screen.y + screen.height / 20,
        screen.width * 9 / 10,
        screen.height * 17 / 20);
    shell.open();
  }

  private void addMenu(Composite header) {
    var menu = new Menu(panel);
    Widgets.item(menu, "Enlarge or Restore", () -> enlarger.run());
    Widgets.item(menu, "Fit All", this::fit);
    var enlarge = Widgets.named("enlarge", new Label(header, SWT.NONE));
    enlarge.setImage(Icons.get("enlarge"));
    enlarge.setToolTipText("Enlarge the chart, or restore it.");
    enlarge.setCursor(enlarge.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    enlarge.addListener(SWT.MouseUp, event -> enlarger.run());
    new MenuItem(menu, SWT.SEPARATOR);
    Widgets.item(menu, "Export Figure\u2026", () -> PlotExport.askForFigure(this));
    Widgets.item(menu, "Export Data as CSV\u2026", () -> PlotExport.askForCsv(this));
    area.setMenu(menu);
    addOpener(header, menu, "chart");
  }

  static void addOpener(Composite header, Menu menu, String picture) {
    var opener = new Label(header, SWT.NONE);
    opener.setImage(Icons.get("export"));
    opener.setToolTipText(
        "Export or fit. In the "
            + picture
            + ", the wheel zooms, dragging pans and a double click fits.");
    opener.setCursor(opener.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    opener.addListener(SWT.MouseDown, event -> menu.setVisible(true));
  }

  private void addMouse() {
    area.addListener(
        SWT.MouseDown,
        event -> {
          pressed = new Point(event.x, event.y);
          dragged = false;
          held = true;
          gripped = cursors.flatMap(lines -> lines.grip(event.x));
        });
    area.addListener(SWT.MouseMove, this::move);
    area.addListener(SWT.MouseExit, event -> title.setText(Widgets.literal(caption())));
    area.addListener(
        SWT.MouseUp,
        event -> {
          held = false;
          if (event.button == 1 && !dragged) {
            cursors.ifPresent(
                lines -> lines.mover((event.stateMask & SWT.SHIFT) != 0).accept(timeAt(event)));
            pick(event).ifPresent(onPick);
          }
        });
    area.addListener(SWT.MouseDoubleClick, event -> fit());
    area.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          double factor = event.count > 0 ? 1 / ZOOM : ZOOM;
          double x = xShare(event.x);
          double y = yShare(event.y);
          reframe(x - x * factor, x + (1 - x) * factor, y - y * factor, y + (1 - y) * factor);
          event.doit = false;
        });
  }

  private double timeAt(Event event) {
    return plot.x().valueAt(xSpan, Math.clamp(xShare(event.x), 0, 1));
  }

  private String caption() {
    return Typeset.of(
        !compact || plot.y().unit().isEmpty()
            ? plot.title()
            : plot.title() + " (" + plot.y().unit() + ")");
  }

  private double xShare(int pixel) {
    return (double) pixel / area.getSize().x;
  }

  private double yShare(int pixel) {
    return 1 - (double) pixel / area.getSize().y;
  }

  private Optional<PickedPoint> pick(Event event) {
    Point size = area.getSize();
    return PickedPoint.at(
        plot, xSpan, ySpan, xShare(event.x), yShare(event.y), (double) size.x / size.y);
  }

  private void move(Event event) {
    if (!held || (event.stateMask & SWT.BUTTON1) == 0) {
      area.setCursor(
          cursors.flatMap(lines -> lines.grip(event.x)).isPresent()
              ? area.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE)
              : null);
      title.setText(Widgets.literal(pick(event).map(PickedPoint::text).orElse(caption())));
      return;
    }
    dragged |= Math.abs(event.x - pressed.x) + Math.abs(event.y - pressed.y) > CLICK_TOLERANCE;
    if (dragged && gripped.isPresent()) {
      gripped.get().accept(timeAt(event));
    } else if (dragged) {
      double x = xShare(pressed.x) - xShare(event.x);
      double y = yShare(pressed.y) - yShare(event.y);
      pressed = new Point(event.x, event.y);
      reframe(x, 1 + x, y, 1 + y);
    }
  }

  /** Takes the new edges as shares of the present spans. */
  private void reframe(double left, double right, double bottom, double top) {
    var x = new AxisRange(plot.x().valueAt(xSpan, left), plot.x().valueAt(xSpan, right));
    AxisRange all = whole.get().xSpan();
    double shown = plot.x().share(all, x.upper()) - plot.x().share(all, x.lower());
    if (shown > 1e-4 && shown < 4) {
      // Curves follow the x axis alone, and fit their height to what is in view.
      if (!plot.isCurves() && cursors.isEmpty()) {
        yZoom =
            Optional.of(
                new AxisRange(plot.y().valueAt(ySpan, bottom), plot.y().valueAt(ySpan, top)));
      }
      xZoom.set(Optional.of(x));
    }
  }

  private void fit() {
    yZoom = Optional.empty();
    xZoom.set(Optional.empty());
  }

  /** Curves over the same axis keep their zoom, so that a change can be watched closely. */
  public void show(Plot newPlot) {
    boolean otherAxis = !plot.series().isEmpty() && !plot.x().label().equals(newPlot.x().label());
    // A chart with cursors shares its time axis, even if it has dots.
    if (!newPlot.isCurves() && cursors.isEmpty() || otherAxis) {
      yZoom = Optional.empty();
      xZoom.set(Optional.empty());
    }
    whole.set(newPlot);
    redraw();
  }

  private void redraw() {
    plot = whole.get().without(hidden.get());
    title.setText(Widgets.literal(caption()));
    thinned = plot.isThinned();
    applySpans(true);
    onRedraw.run();
  }

  /** The action runs when it has new data, or hides or shows a series. */
  public void onRedraw(Runnable action) {
    onRedraw = action;
  }

  /** Long series are thinned for the span in view, so they are filled in again when it changes. */
  private void applySpans(boolean refill) {
    xSpan = xZoom.get().orElseGet(whole.get()::xSpan);
    ySpan = yZoom.orElseGet(() -> plot.ySpan(xSpan));
    frame(refill);
    // A map keeps its proportions, in the area that the axes have now left it.
    for (RoadScene scene : plot.scene().stream().toList()) {
      MapView view =
          MapView.holding(
              scene.map(),
              xSpan,
              ySpan,
              Math.max(1, area.getSize().x),
              Math.max(1, area.getSize().y));
      xSpan = view.xSpan();
      ySpan = view.ySpan();
      frame(false);
    }
  }

  private void frame(boolean refill) {
    chart.suspendUpdate(true);
    if (refill) {
      ChartStyle.fill(chart, plot, xSpan);
    }
    ChartStyle.frame(chart.getAxisSet().getXAxis(0), plot.x(), xSpan);
    ChartStyle.frame(chart.getAxisSet().getYAxis(0), plot.y(), ySpan);
    axes.follow(plot, xSpan, ySpan);
    chart.suspendUpdate(false);
    drawing.forget();
    chart.redraw();
  }

  private double toX(double value) {
    return plot.x().share(xSpan, value) * area.getSize().x;
  }

  private List<Shape> colours() {
    return painter.colours(plot, xSpan, ySpan, area.getSize().x, area.getSize().y);
  }

  /** Marks an instant, and a second one while there is one. The user moves them in the chart. */
  public void followCursors(WatchedValue<Double> first, WatchedValue<Optional<Double>> second) {
    cursors = Optional.of(new CursorLines(area, this::toX, first, second));
  }

  public void onPick(Consumer<PickedPoint> action) {
    onPick = action;
  }

  public Composite control() {
    return panel;
  }

  /** What it shows: without the hidden series, and with the cursors if there are two. */
  public Plot plot() {
    return cursors.flatMap(CursorLines::pair).map(pair -> pair.drawnOn(plot, ySpan)).orElse(plot);
  }

  /** Without the hidden series and the cursors. */
  public Plot data() {
    return plot;
  }

  Optional<Cursors> cursorPair() {
    return cursors.flatMap(CursorLines::pair);
  }

  AxisRange xSpan() {
    return xSpan;
  }

  AxisRange ySpan() {
    return ySpan;
  }
}
