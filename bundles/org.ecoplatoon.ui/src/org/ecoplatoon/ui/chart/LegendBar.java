package org.ecoplatoon.ui.chart;

import java.util.ArrayList;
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
import org.ecoplatoon.charts.plot.Legend;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/**
 * The legend of one or more charts, in as many rows as its width needs. A click on an entry hides
 * or shows its series, and Ctrl+click shows it alone.
 */
public final class LegendBar {
  private static final int MARGIN = 4;

  /** An entry's sample, and the space after it and after its name. */
  private static final int ENTRY_PADDING = 39;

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
    ((GridData) canvas.getLayoutData()).heightHint = Legend.ROW_HEIGHT;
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
        .filter(entry -> entry.getValue().contains(event.x, event.y))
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

  private void paint(GC gc) {
    var surface = new GcSurface(gc);
    int right = canvas.getSize().x - MARGIN;
    int top = 0;
    int x =
        plot.scale()
            .map(
                scale ->
                    (int) scale.draw(surface, MARGIN, Legend.ROW_HEIGHT / 2.0, right - MARGIN) + 14)
            .orElse(MARGIN);
    entries.clear();
    for (Series series : plot.legend()) {
      int width = ENTRY_PADDING + (int) surface.textWidth(series.name());
      if (x > MARGIN && x + width - 14 > right) {
        x = MARGIN;
        top += Legend.ROW_HEIGHT;
      }
      Legend.draw(Plot.of("", "", "", List.of(series)), surface, x, top, width);
      int bottom = top + Legend.ROW_HEIGHT;
      if (hidden.get().contains(series.name())) {
        surface.fill(Palette.PAPER, 0.65, x, top, x + width, top, x + width, bottom, x, bottom);
        surface.line(
            Palette.GREY, 1, false, x, (top + bottom) / 2.0, x + width - 14, (top + bottom) / 2.0);
      }
      entries.put(series.name(), new Rectangle(x, top, width, Legend.ROW_HEIGHT));
      x += width;
    }
    var data = (GridData) canvas.getLayoutData();
    if (data.heightHint != top + Legend.ROW_HEIGHT) {
      data.heightHint = top + Legend.ROW_HEIGHT;
      canvas.requestLayout();
    }
  }
}
