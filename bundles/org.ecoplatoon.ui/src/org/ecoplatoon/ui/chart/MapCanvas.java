package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.ecoplatoon.charts.figure.ScreenMaps;
import org.ecoplatoon.charts.plot.MapView;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.ui.widgets.Widgets;

/** A map. The wheel zooms, dragging pans, a double click fits, and a click picks. */
public final class MapCanvas {
  private static final double ZOOM = 1.25;
  private static final int CLICK_TOLERANCE = 3;

  private final Canvas canvas;
  private final ScreenMaps painter = new ScreenMaps();
  private Optional<RoadScene> scene = Optional.empty();
  private Optional<MapView> zoom = Optional.empty();
  private Consumer<MapLane> onLane = lane -> {};
  private Point pressed = new Point(0, 0);
  private boolean dragged;

  /** It fills its place in a grid. */
  public MapCanvas(Composite parent, String id) {
    canvas = Widgets.named(id, Widgets.filling(new Canvas(parent, SWT.DOUBLE_BUFFERED)));
    canvas.setData(this);
    canvas.setBackground(Widgets.colour(Palette.PAPER));
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          pressed = new Point(event.x, event.y);
          dragged = false;
        });
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && !dragged) {
            view().flatMap(view -> view.laneAt(event.x, event.y)).ifPresent(onLane);
          }
        });
    canvas.addListener(SWT.MouseDoubleClick, event -> look(Optional.empty()));
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          double factor = event.count > 0 ? 1 / ZOOM : ZOOM;
          look(view().map(view -> view.zoomed(view.metres() * factor, event.x, event.y)));
          event.doit = false;
        });
  }

  public Control control() {
    return canvas;
  }

  /** The zoom stays while the map does. */
  public void show(RoadScene shown) {
    scene = Optional.of(shown);
    look(zoom.filter(view -> view.map().bounds().equals(shown.map().bounds())));
  }

  public void clear() {
    scene = Optional.empty();
    canvas.redraw();
  }

  /** The action gets the lane that the user has clicked. */
  public void onLane(Consumer<MapLane> action) {
    onLane = action;
  }

  private void look(Optional<MapView> view) {
    zoom = view;
    canvas.redraw();
  }

  private Optional<MapView> view() {
    Point size = canvas.getSize();
    return scene.map(
        shown -> {
          int height = Math.max(1, size.y - (shown.map().isStrip() ? ScreenMaps.RULER_HEIGHT : 0));
          return zoom.map(view -> view.resized(size.x, height))
              .orElseGet(() -> MapView.of(shown.map(), size.x, height));
        });
  }

  private void move(Event event) {
    if ((event.stateMask & SWT.BUTTON1) == 0) {
      canvas.setToolTipText(
          Widgets.literal(
              view().flatMap(view -> view.laneAt(event.x, event.y)).map(MapLane::id).orElse("")));
      return;
    }
    dragged |= Math.abs(event.x - pressed.x) + Math.abs(event.y - pressed.y) > CLICK_TOLERANCE;
    if (dragged) {
      look(view().map(view -> view.dragged(event.x - pressed.x, event.y - pressed.y)));
      pressed = new Point(event.x, event.y);
    }
  }

  private void paint(GC gc) {
    var surface = new GcSurface(gc);
    for (MapView view : view().stream().toList()) {
      RoadScene shown = scene.orElseThrow();
      for (var shapes :
          List.of(painter.ground(shown, view), painter.traffic(shown, view), painter.scale(view))) {
        surface.draw(shapes);
      }
    }
  }
}
