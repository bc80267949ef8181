package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.ecoplatoon.charts.figure.ScreenMaps;
import org.ecoplatoon.charts.plot.MapPanes;
import org.ecoplatoon.charts.plot.MapPanes.Pane;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** Scenes of one map. The wheel zooms, dragging pans, a double click fits, and a click picks. */
public final class MapCanvas {
  private static final double ZOOM = 1.25;
  private static final int CLICK_TOLERANCE = 3;
  private static final int MARGIN = 4;
  private static final int REMARK_GAP = 12;

  private final Canvas canvas;
  private final MapPanes panes = new MapPanes();
  private final ScreenMaps painter = new ScreenMaps();
  private final PaintCache ground;
  private final WatchedValue<Boolean> following = new WatchedValue<>(false);

  /** All that the last ground depended on. */
  private List<?> grounded = List.of();

  private List<String> remarks = List.of();
  private Consumer<MapLane> onLane = lane -> {};
  private Consumer<String> onVehicle = id -> {};
  private Point pressed = new Point(0, 0);
  private boolean dragged;

  /** A move may report the button as down before its press has arrived, and is then no drag. */
  private boolean held;

  private Optional<RoadScene.Car> aimedAt = Optional.empty();

  /** It fills its place in a grid. */
  public MapCanvas(Composite parent, String id) {
    canvas = Widgets.named(id, Widgets.filling(new Canvas(parent, SWT.DOUBLE_BUFFERED)));
    canvas.setData(this);
    canvas.setBackground(Widgets.colour(Palette.PAPER));
    ground = new PaintCache(canvas, this::paintGround);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> panes.resize(canvas.getSize().x, canvas.getSize().y));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          pressed = new Point(event.x, event.y);
          dragged = false;
          held = true;
          // The vehicle may have driven on by the time that the button is released.
          aimedAt = carAt(event);
        });
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, event -> fit());
    canvas.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          panes.zoom(event.count > 0 ? 1 / ZOOM : ZOOM, event.x, event.y);
          canvas.redraw();
          event.doit = false;
        });
    following.watch(
        canvas,
        on -> {
          panes.follow(on);
          canvas.redraw();
        });
  }

  public Control control() {
    return canvas;
  }

  /** The zoom stays while the map does. */
  public void show(RoadScene scene) {
    show(List.of(scene), List.of(""));
  }

  /** Several of one map, each with a remark behind its title. */
  public void show(List<RoadScene> scenes, List<String> behindTitles) {
    remarks = behindTitles;
    panes.show(scenes);
    canvas.redraw();
  }

  public void clear() {
    show(List.of(), List.of());
  }

  /** Shows all of the map. */
  public void fit() {
    panes.fit();
    following.set(false);
  }

  /** Whether the view goes along with the chosen vehicle. Panning ends that. */
  public WatchedValue<Boolean> following() {
    return following;
  }

  /** As they are drawn, with any overviews. */
  public List<Pane> panes() {
    return panes.panes();
  }

  /** The action gets the lane that the user has clicked. */
  public void onLane(Consumer<MapLane> action) {
    onLane = action;
  }

  /** The action gets the id of the vehicle that the user has clicked. */
  public void onVehicle(Consumer<String> action) {
    onVehicle = action;
  }

  private Optional<RoadScene.Car> carAt(Event event) {
    return panes.paneAt(event.x, event.y).flatMap(pane -> pane.carAt(event.x, event.y));
  }

  private Optional<MapLane> laneAt(Event event) {
    return panes.paneAt(event.x, event.y).flatMap(pane -> pane.laneAt(event.x, event.y));
  }

  private void release(Event event) {
    held = false;
    if (event.button == 1 && !dragged) {
      aimedAt.ifPresentOrElse(
          car -> onVehicle.accept(car.id()), () -> laneAt(event).ifPresent(onLane));
      panes.jump(event.x, event.y);
      following.set(panes.isFollowing());
    }
  }

  private void move(Event event) {
    if (!held || (event.stateMask & SWT.BUTTON1) == 0) {
      Optional<RoadScene.Car> car = carAt(event);
      canvas.setCursor(
          car.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      // Our own road is one lane, whose id means nothing to the user.
      canvas.setToolTipText(
          Widgets.literal(
              car.map(RoadScene.Car::description)
                  .or(
                      () ->
                          laneAt(event)
                              .filter(lane -> !lane.id().equals(lane.edge()))
                              .map(MapLane::id))
                  .orElse("")));
      return;
    }
    dragged |= Math.abs(event.x - pressed.x) + Math.abs(event.y - pressed.y) > CLICK_TOLERANCE;
    if (dragged) {
      panes.drag(event.x - pressed.x, event.y - pressed.y);
      following.set(false);
      pressed = new Point(event.x, event.y);
    }
  }

  private void paintGround(GC gc) {
    panes.panes().forEach(pane -> new GcSurface(gc).drawFinely(painter.ground(pane)));
  }

  private void paint(GC gc) {
    List<Pane> all = panes.panes();
    List<?> causes = all.stream().map(pane -> List.of(pane.view(), pane.scene().marked())).toList();
    // An image would only cost time while the view moves.
    if (causes.equals(grounded)) {
      ground.paint(gc);
    } else {
      grounded = causes;
      ground.forget();
      paintGround(gc);
    }
    var surface = new GcSurface(gc);
    for (Pane pane : all) {
      surface.drawFinely(painter.traffic(pane));
      if (pane.detail().isEmpty() && !pane.scene().title().isEmpty()) {
        paintTitle(
            surface,
            pane,
            all.stream()
                .filter(other -> other.detail().isPresent())
                .mapToDouble(Pane::left)
                .findAny()
                .orElse(pane.left() + pane.view().width()));
      }
    }
  }

  private void paintTitle(GcSurface surface, Pane pane, double right) {
    double x = pane.left() + MARGIN;
    double y = pane.top() - MapPanes.TITLE_HEIGHT / 2.0;
    surface.gc().setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    String title = surface.shortened(pane.scene().title(), (int) (right - x));
    surface.text(title, x, y, 0);
    x += surface.textWidth(title) + REMARK_GAP;
    surface.gc().setFont(canvas.getFont());
    if (x + REMARK_GAP < right) {
      surface.text(surface.shortened(remarks.get(pane.place()), (int) (right - x)), x, y, 0);
    }
  }
}
