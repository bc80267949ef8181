package org.ecoplatoon.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.ecoplatoon.charts.figure.ScreenFigures;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/**
 * The legend of one or more charts, in as many rows as its width needs. A click on an entry hides
 * or shows its series, and Ctrl+click shows it alone.
 */
public final class LegendBar {
  public static final int ROW_HEIGHT = 20;

  private static final int MARGIN = 4;
  private static final int SCALE_STEPS = 40;

  private static final int NAME_INDENT = (int) ScreenFigures.SAMPLE_WIDTH + 3;
  private static final int GAP = 12;

  private final ScreenFigures painter = new ScreenFigures();

  private final Canvas canvas;
  private final List<PlotView> views = new ArrayList<>();
  private final Map<String, Rectangle> entries = new LinkedHashMap<>();
  private final WatchedValue<Set<String>> hidden;
  private Plot plot = Plot.of("", "", "", List.of());

  public LegendBar(Composite parent) {
    this(parent, new WatchedValue<>(Set.of()));
  }

  LegendBar(Composite parent, WatchedValue<Set<String>> hidden) {
    this.hidden = hidden;
    canvas =
        Widgets.named(
            "legend", Widgets.wide(new Canvas(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED)));
    canvas.setData(this);
    canvas.setBackground(Widgets.colour(Palette.PAPER));
    ((GridData) canvas.getLayoutData()).heightHint = ROW_HEIGHT;
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          boolean onEntry = entryAt(event).isPresent();
          canvas.setCursor(onEntry ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
          canvas.setToolTipText(
              onEntry ? "Click to hide or show it. Ctrl+click to show it alone." : null);
        });
    canvas.addListener(
        SWT.MouseDown,
        event ->
            entryAt(event)
                .filter(name -> event.button == 1)
                .ifPresent(name -> toggle(name, (event.stateMask & SWT.MOD1) != 0)));
    hidden.watch(canvas, names -> canvas.redraw());
  }

  /** From now on it lists what these charts show, and hides series in all of them. */
  public void serve(PlotView... charts) {
    for (PlotView view : charts) {
      views.add(view);
      view.control()
          .addListener(
              SWT.Dispose,
              event -> {
                views.remove(view);
                if (!canvas.isDisposed()) {
                  list();
                }
              });
      view.hideWith(hidden);
      view.whole().watch(canvas, newPlot -> list());
    }
  }

  /** For a picture that is no chart: it lists what this plot does, and a click hides nothing. */
  public void showKey(Plot key) {
    plot = key;
    canvas.redraw();
  }

  /** The names of the series that the user has hidden. */
  public WatchedValue<Set<String>> hidden() {
    return hidden;
  }

  /** Where an entry was last drawn. */
  public Optional<Rectangle> boundsOf(String name) {
    return Optional.ofNullable(entries.get(name));
  }

  Control control() {
    return canvas;
  }

  private void list() {
    List<Plot> plots = views.stream().map(view -> view.whole().get()).toList();
    plot =
        plots.size() == 1
            ? plots.getFirst()
            : Plot.of("", "", "", plots.stream().flatMap(each -> each.series().stream()).toList());
    canvas.redraw();
  }

  private Optional<String> entryAt(Event event) {
    return entries.entrySet().stream()
        .filter(entry -> !views.isEmpty() && entry.getValue().contains(event.x, event.y))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private void toggle(String name, boolean alone) {
    Set<String> names = new HashSet<>(hidden.get());
    if (alone) {
      // Marks follow their lines, and would vanish with them.
      Set<String> others =
          plot.legend().stream()
              .filter(each -> !each.style().isMark() && !each.name().equals(name))
              .map(Series::name)
              .collect(Collectors.toSet());
      names = names.equals(others) ? Set.of() : others;
    } else if (!names.remove(name)) {
      names.add(name);
    }
    hidden.set(Set.copyOf(names));
  }

  /** Its label and a bar between its ends, within {@code width}. Returns where it ends. */
  public static double drawScale(ColourScale scale, GcSurface surface, double width) {
    double lower = scale.span().lower();
    double upper = scale.span().upper();
    // The bar is cut at zero, and the number stands in the cut.
    double[] stops =
        scale.diverging() && lower < 0 && upper > 0
            ? new double[] {lower, 0, upper}
            : new double[] {lower, upper};
    List<String> words =
        new ArrayList<>(
            Arrays.stream(stops)
                .mapToObj(each -> " " + Rounded.significant(each, 3) + " ")
                .toList());
    words.set(0, Typeset.of(scale.label()) + ": " + words.getFirst());
    double length = Math.clamp(width - surface.textWidth(String.join("", words)), 30, 180);
    double x = MARGIN;
    for (int i = 0; i < stops.length; i++) {
      surface.text(words.get(i), x, ROW_HEIGHT / 2.0, 0);
      x += surface.textWidth(words.get(i));
      if (i + 1 < stops.length) {
        double rise = stops[i + 1] - stops[i];
        double end = x + (stops.length == 2 ? length : length * rise / (upper - lower));
        for (int step = 0; step < SCALE_STEPS; step++) {
          surface.fillBox(
              scale.colour(stops[i] + rise * step / (SCALE_STEPS - 1)),
              x + (end - x) * step / SCALE_STEPS,
              4,
              end,
              ROW_HEIGHT - 4);
        }
        surface.line(
            Palette.GREY, 1, false, x, 4, end, 4, end, ROW_HEIGHT - 4, x, ROW_HEIGHT - 4, x, 4);
        x = end;
      }
    }
    return x;
  }

  private void paint(GC gc) {
    var surface = new GcSurface(gc);
    int right = canvas.getSize().x - MARGIN;
    int top = 0;
    int x =
        plot.scale()
            .map(scale -> (int) drawScale(scale, surface, right - MARGIN) + GAP)
            .orElse(MARGIN);
    entries.clear();
    for (Series series : plot.legend()) {
      int width = NAME_INDENT + GAP + (int) surface.textWidth(series.name());
      if (x > MARGIN && x + width - GAP > right) {
        x = MARGIN;
        top += ROW_HEIGHT;
      }
      surface.draw(painter.sample(series, x, top + ROW_HEIGHT / 2.0));
      surface.text(
          surface.shortened(series.name(), canvas.getSize().x - x - NAME_INDENT),
          x + NAME_INDENT,
          top + ROW_HEIGHT / 2.0,
          0);
      int bottom = top + ROW_HEIGHT;
      if (hidden.get().contains(series.name())) {
        surface.fill(Palette.PAPER, 0.65, x, top, x + width, top, x + width, bottom, x, bottom);
        surface.line(
            Palette.GREY, 1, false, x, (top + bottom) / 2.0, x + width - GAP, (top + bottom) / 2.0);
      }
      entries.put(series.name(), new Rectangle(x, top, width, ROW_HEIGHT));
      x += width;
    }
    var data = (GridData) canvas.getLayoutData();
    if (data.heightHint != top + ROW_HEIGHT) {
      data.heightHint = top + ROW_HEIGHT;
      canvas.requestLayout();
    }
  }
}
