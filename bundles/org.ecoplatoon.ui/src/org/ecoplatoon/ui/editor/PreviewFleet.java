package org.ecoplatoon.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.VehicleTypes;
import org.ecoplatoon.model.study.MixSpec;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.ui.chart.FleetKey;
import org.ecoplatoon.ui.chart.VehicleLook;
import org.ecoplatoon.ui.widgets.Widgets;

/** Counts the types of the vehicles that arrive in the previewed case, which chance has drawn. */
final class PreviewFleet {
  private static final int MARGIN = 4;

  private final Canvas canvas;
  private final Label missing;
  private List<Track> tracks = List.of();

  PreviewFleet(Composite pane) {
    missing = Widgets.named("missing types", Widgets.hint(pane, ""));
    canvas = Widgets.named("preview fleet", Widgets.wide(new Canvas(pane, SWT.NO_FOCUS)));
    canvas.setBackground(Widgets.colour(Palette.PAPER));
    canvas.addPaintListener(
        event ->
            Widgets.setHeight(
                canvas, MARGIN + key().draw(event.gc, MARGIN, 0, canvas.getSize().x - 2 * MARGIN)));
    show(List.of(), List.of());
  }

  /** Without runs it shows nothing. */
  void show(List<Replay> runs, List<MixSpec> mixes) {
    tracks = runs.stream().limit(1).flatMap(run -> run.record().tracks().stream()).toList();
    List<String> absent =
        mixes.stream()
            .filter(mix -> mix.getShare() > 0 && !VehicleTypes.isNone(mix.getVehicleType()))
            .map(MixSpec::getVehicleType)
            .filter(
                name -> !tracks.isEmpty() && looks().noneMatch(each -> each.name().equals(name)))
            .toList();
    Widgets.setText(
        missing,
        "No "
            + String.join(" and no ", absent)
            + " arrives in this case. Try a larger share, or another seed.");
    Widgets.setShown(missing, !absent.isEmpty());
    Widgets.setShown(canvas, isMixed());
    canvas.setToolTipText(Widgets.literal("In this case: " + Wording.list(key().entries())));
    canvas.redraw();
  }

  private Stream<VehicleLook> looks() {
    return tracks.stream().map(VehicleLook::of);
  }

  private boolean isMixed() {
    return looks().anyMatch(VehicleLook::isTyped);
  }

  private FleetKey key() {
    return new FleetKey(
        looks().map(look -> look.isTyped() ? look : VehicleLook.unknown("car")).toList());
  }

  /** A vehicle's entry in a list: its id, and its type if it has one. */
  String entryOf(String id) {
    return tracks.stream()
        .filter(track -> track.id().equals(id) && !track.type().name().isEmpty())
        .map(track -> id + " " + track.type().name())
        .findFirst()
        .orElse(id);
  }
}
