package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.run.MapColour;
import org.ecoplatoon.charts.run.RoadScenes;
import org.ecoplatoon.ui.chart.LegendBar;
import org.ecoplatoon.ui.chart.MapCanvas;
import org.ecoplatoon.ui.chart.MapMenu;
import org.ecoplatoon.ui.widgets.StatusLine;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** One or two runs on their map, at the time of the first cursor. */
final class RunMap {

  /** Of the height, in per cent. */
  private static final int STRIP_SHARE = 48;

  private static final int NETWORK_SHARE = 58;

  private final SashForm sash;
  private final Composite panel;
  private final Composite below;
  private final LegendBar key;
  private final StatusLine fault;
  private final MapCanvas canvas;
  private final WatchedValue<Double> time;
  private final Combo colour;
  private final Button follow;
  private Optional<RoadScenes> scenes = Optional.empty();
  private List<String> labels = List.of();
  private String vehicle = "";
  private boolean isDivided;

  /** It takes the upper part of a sheet, and adds its controls to a row. */
  RunMap(Composite sheet, Composite controls, WatchedValue<Double> time, Consumer<String> onPick) {

    this.time = time;
    sash = Widgets.filling(new SashForm(sheet, SWT.VERTICAL));
    sash.setBackground(Widgets.colour(Palette.GRID));
    panel = Widgets.paper(sash, 1, 0);
    below = Widgets.paper(sash, 1, 0);
    ((GridLayout) panel.getLayout()).verticalSpacing = 0;
    ((GridLayout) below.getLayout()).verticalSpacing = 0;
    Composite header = Widgets.wide(Widgets.panel(panel, 2, 0));
    key = new LegendBar(header);
    fault = new StatusLine(panel, "map status");
    canvas = new MapCanvas(panel, "map");
    canvas.onVehicle(onPick);
    MapMenu.add(header, canvas, this::plot, this::origin);

    colour = Widgets.labelledCombo(controls, "Colour", MapColour.words(), 0);
    colour.getParent().setLayoutData(new RowData());
    Widgets.onSelection(this::refresh, colour);
    follow = Widgets.named("Follow", new Button(controls, SWT.CHECK));
    follow.setText("Follow");
    follow.setToolTipText("Keep the chosen vehicle in view. Click a vehicle to choose it.");
    follow.setLayoutData(new RowData());
    Widgets.onSelection(() -> canvas.following().set(follow.getSelection()), follow);

    canvas.following().watch(follow, follow::setSelection);

    time.watch(panel, now -> showInstant());
  }

  /** The rest of the sheet, for the charts. */
  Composite below() {
    return below;
  }

  /** Either takes the room of the other. While the map is hidden, it costs nothing. */
  void arrange(boolean on, boolean withCharts) {
    panel.setVisible(on);
    below.setVisible(withCharts || !on);
    sash.setMaximizedControl(!on ? below : withCharts ? null : panel);
    Widgets.setShown(colour.getParent(), on);
    Widgets.setShown(follow, on);
    showInstant();
  }

  /** The runs of these controllers, with this vehicle marked. */
  void show(Optional<RoadScenes> ofCase, List<String> shown, String chosen) {
    scenes = ofCase;
    labels = shown;
    vehicle = chosen;
    if (ofCase.isPresent() && !isDivided) {
      isDivided = true;
      // The cars on a long road are specks until it follows one, while a network is best seen
      // whole.
      boolean strip = ofCase.get().map().isStrip();
      canvas.following().set(strip);
      int share = strip ? STRIP_SHARE : NETWORK_SHARE;
      sash.setWeights(share, 100 - share);
    }
    refresh();
  }

  /** The action gets the id of a lane that the user has clicked. */
  void onLane(Consumer<String> action) {
    canvas.onLane(lane -> action.accept(lane.id()));
  }

  /** Empty for nothing. */
  void complain(String message) {
    fault.complain(message);
  }

  private MapColour colour() {
    return MapColour.values()[colour.getSelectionIndex()];
  }

  private void refresh() {
    key.showKey(
        scenes
            .filter(all -> !vehicle.isEmpty())
            .map(all -> all.key(colour(), vehicle))
            .orElse(Plot.of("", "", "", List.of())));
    showInstant();
  }

  private void showInstant() {
    double now = time.get();
    scenes
        .filter(all -> panel.getVisible())
        .ifPresentOrElse(
            all ->
                canvas.show(
                    labels.stream().map(label -> all.at(label, now, colour(), vehicle)).toList(),
                    labels.stream().map(label -> all.progress(label, now, vehicle)).toList()),
            canvas::clear);
  }

  private Plot plot(int place) {
    return scenes.orElseThrow().plot(labels.get(place), time.get(), colour(), vehicle);
  }

  private ChartOrigin origin(int place) {
    return scenes.orElseThrow().origin(labels.get(place), time.get(), colour(), vehicle);
  }
}
