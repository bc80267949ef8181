package org.ecoplatoon.ui.result;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.run.RunPlots;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** The time slider, and above it a platoon at that instant. */
final class Playback {
  private static final int FRAME_MILLIS = 33;

  /** In pixels, of the buttons, the slider and the clock. */
  private static final int LEAST_WIDTH = 330;

  private static final List<Integer> RATES = List.of(1, 4, 16);

  private final Canvas road;
  private final Button play;
  private final Combo rate;
  private final Scale slider;
  private final Composite extras;
  private final WatchedValue<Double> time;
  private final Runnable ticker = this::tick;
  private RoadDrawing drawing =
      new RoadDrawing(List.of(), List.of(), "", RunPlots.speedScale(List.of()));
  private int lastInstant;
  private double step = 1;

  private boolean playing;
  private long tickedAt;

  /** {@code onPick} gets the id of a vehicle that the user has clicked. */
  Playback(Composite page, WatchedValue<Double> time, Consumer<String> onPick) {
    this.time = time;
    road =
        Widgets.named("road", Widgets.wide(new Canvas(page, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS)));
    road.setBackground(Widgets.colour(Palette.PAPER));
    ((GridData) road.getLayoutData()).heightHint = 1;
    road.addPaintListener(event -> paint(event.gc));
    road.addListener(
        SWT.MouseMove,
        event -> road.setToolTipText(Widgets.literal(drawing.describe(event.x, event.y))));
    road.addListener(
        SWT.MouseDown,
        event ->
            drawing.vehicleAt(event.x, event.y).filter(id -> event.button == 1).ifPresent(onPick));

    Composite controls = Widgets.wide(Widgets.panel(page, 5, 0));
    play = Widgets.button(controls, "Play", () -> setPlaying(!playing));
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(play);
    rate = Widgets.combo(controls, RATES.stream().map(each -> each + "\u00d7").toList(), 1);
    slider = Widgets.named("time", Widgets.wide(new Scale(controls, SWT.HORIZONTAL)));
    slider.setPageIncrement(50);
    Label clock = new Label(controls, SWT.RIGHT);
    GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(clock);
    extras = Widgets.panel(controls, 1, 0);
    RowLayoutFactory.fillDefaults()
        .center(true)
        .wrap(false)
        .spacing(8)
        .extendedMargins(12, 0, 0, 0)
        .applyTo(extras);
    controls.addListener(SWT.Resize, event -> wrapExtras(controls));
    Widgets.onSelection(() -> time.set(slider.getSelection() * step), slider);
    time.watch(
        road,
        now -> {
          slider.setSelection(instant());
          clock.setText(Decimals.format(instant() * step, 1) + " s");
          road.redraw();
        });
  }

  /** In a narrow window they go below the slider, which would otherwise vanish. */
  private void wrapExtras(Composite controls) {
    boolean narrow =
        controls.getSize().x < LEAST_WIDTH + extras.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    var layout = (GridLayout) controls.getLayout();
    if (layout.numColumns != (narrow ? 4 : 5)) {
      layout.numColumns = narrow ? 4 : 5;
      GridDataFactory.swtDefaults().span(narrow ? 4 : 1, 1).applyTo(extras);
      controls.requestLayout();
    }
  }

  /** A row beside the slider, for further controls. */
  Composite extras() {
    return extras;
  }

  /** The number of the present frame. */
  int instant() {
    return Math.clamp(Math.round(time.get() / step), 0, lastInstant);
  }

  /** The time of the frame nearest to a time, in s. */
  double nearestFrame(double seconds) {
    return Math.clamp(Math.round(seconds / step), 0, lastInstant) * step;
  }

  void showRoad(boolean shown) {
    Widgets.setShown(road, shown);
  }

  /** The slider covers the longest of the runs. */
  void show(List<Replay> runs, RoadDrawing platoons) {
    drawing = platoons;
    runs.stream()
        .max(Comparator.comparingInt(run -> run.record().instants()))
        .ifPresent(
            run -> {
              lastInstant = Math.max(0, run.record().instants() - 1);
              step = run.scenario().timeStep();
            });
    slider.setMaximum(Math.max(1, lastInstant));
    time.set(instant() * step);
  }

  private void setPlaying(boolean on) {
    if (playing != on) {
      play.setText(on ? "Pause" : "Play");
    }
    playing = on;
    if (on && instant() == lastInstant) {
      time.set(0.0);
    }
    tickedAt = System.nanoTime();
    road.getDisplay().timerExec(on ? FRAME_MILLIS : -1, ticker);
  }

  private void tick() {
    if (road.isDisposed()) {
      return;
    }
    double elapsed = (System.nanoTime() - tickedAt) / 1e9;
    double end = lastInstant * step;
    time.set(Math.min(end, time.get() + elapsed * RATES.get(rate.getSelectionIndex())));
    setPlaying(time.get() < end && slider.isVisible());
  }

  private void paint(GC gc) {
    Widgets.setHeight(road, drawing.draw(gc, road.getSize().x, instant()));
  }
}
