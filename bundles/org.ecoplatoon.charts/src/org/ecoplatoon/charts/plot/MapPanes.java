package org.ecoplatoon.charts.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.simulation.RoadMap;

/**
 * Scenes of one map in one picture, which zoom and pan together. Strips lie below each other, and
 * other maps side by side. Lengths are in pixels.
 */
public final class MapPanes {
  /** Above a pane with a title. */
  public static final int TITLE_HEIGHT = 24;

  /** Below a strip. */
  public static final int RULER_HEIGHT = 24;

  private static final int GAP = 8;

  /** Of the width, at the right of a strip's title. */
  private static final double OVERVIEW_SHARE = 0.6;

  /** For each metre, when it begins to follow a vehicle. */
  private static final double NEAR_SCALE = 3;

  /** The share of the view by which a followed vehicle may be off its middle. */
  private static final double LEEWAY = 0.4;

  private List<RoadScene> scenes = List.of();

  /** Empty while it shows all of the map. */
  private Optional<MapView> zoom = Optional.empty();

  private boolean following;
  private double width = 1;
  private double height = 1;

  /**
   * One picture of a scene.
   *
   * @param place that of its scene, from 0
   * @param detail if it is the overview of another pane, the view of that
   */
  public record Pane(
      int place, RoadScene scene, MapView view, double left, double top, Optional<MapView> detail) {
    private boolean contains(double x, double y) {
      return x >= left && x < left + view.width() && y >= top && y < top + view.height();
    }

    public Optional<RoadScene.Car> carAt(double x, double y) {
      return detail.isPresent() ? Optional.empty() : view.carAt(scene, x - left, y - top);
    }

    public Optional<MapLane> laneAt(double x, double y) {
      return detail.isPresent() ? Optional.empty() : view.laneAt(x - left, y - top);
    }
  }

  /** The zoom stays for as long as the map covers the same ground. */
  public void show(List<RoadScene> shown) {
    scenes = List.copyOf(shown);
    zoom = zoom.filter(view -> shown.isEmpty() || view.map().bounds().equals(map().bounds()));
  }

  public void resize(double newWidth, double newHeight) {
    width = newWidth;
    height = newHeight;
  }

  private RoadMap map() {
    return scenes.getFirst().map();
  }

  public boolean isFollowing() {
    return following;
  }

  /** Whether the view goes along with the chosen vehicle. From all of the map, it comes nearer. */
  public void follow(boolean on) {
    following = on;
  }

  public void fit() {
    following = false;
    zoom = Optional.empty();
  }

  public void drag(double right, double down) {
    if (!scenes.isEmpty()) {
      zoom = Optional.of(shared().dragged(right, down));
      following = false;
    }
  }

  /** Takes the factor by which it shows more metres, and the pixel that is to stay. */
  public void zoom(double factor, double x, double y) {
    if (!scenes.isEmpty()) {
      MapView view = shared();
      Optional<Pane> pane = paneAt(x, y).filter(each -> each.detail().isEmpty());
      zoom =
          Optional.of(
              view.zoomed(
                  factor * view.metres(),
                  pane.map(each -> x - each.left()).orElse(view.width() / 2),
                  pane.map(each -> y - each.top()).orElse(view.height() / 2)));
    }
  }

  /** If the pixel lies in an overview, the view moves to that place. */
  public void jump(double x, double y) {
    for (Pane pane : paneAt(x, y).filter(each -> each.detail().isPresent()).stream().toList()) {
      MapView view = shared();
      double east = pane.view().xSpan().lower() + (x - pane.left()) / pane.view().scale();
      zoom = Optional.of(view.centred(east, view.y()));
      following = false;
    }
  }

  public Optional<Pane> paneAt(double x, double y) {
    return panes().stream().filter(pane -> pane.contains(x, y)).findFirst();
  }

  private double titleHeight() {
    return scenes.getFirst().title().isEmpty() ? 0 : TITLE_HEIGHT;
  }

  /** While it follows, it lies midway between the chosen vehicle's places. */
  private MapView shared() {
    boolean strip = map().isStrip();
    double paneWidth = Math.max(1, strip ? width : (width + GAP) / scenes.size() - GAP);
    double paneHeight =
        Math.max(1, (strip ? height / scenes.size() - RULER_HEIGHT : height) - titleHeight());
    MapView all = MapView.of(map(), paneWidth, paneHeight);
    MapView view = zoom.map(each -> each.resized(paneWidth, paneHeight)).orElse(all);
    List<RoadScene.Car> chosen = scenes.stream().flatMap(each -> each.chosen().stream()).toList();
    if (following && !chosen.isEmpty()) {
      double metres =
          zoom.isPresent() ? view.metres() : Math.min(all.metres(), paneWidth / NEAR_SCALE);
      view =
          view.zoomed(metres, 0, 0)
              .centred(
                  chosen.stream().mapToDouble(RoadScene.Car::x).average().orElseThrow(),
                  chosen.stream().mapToDouble(RoadScene.Car::y).average().orElseThrow());
      zoom = Optional.of(view);
    }
    return view;
  }

  /** A followed vehicle that has got far ahead of its twin takes its own pane along. */
  private MapView viewOf(RoadScene scene, MapView shared) {
    double across = LEEWAY * shared.metres();
    double up = LEEWAY * shared.height() / shared.northScale();
    return scene
        .chosen()
        .filter(car -> following)
        .map(
            car ->
                shared.centred(
                    Math.clamp(shared.x(), car.x() - across, car.x() + across),
                    Math.clamp(shared.y(), car.y() - up, car.y() + up)))
        .orElse(shared);
  }

  /** A strip with a title gets an overview beside that, while only a part of it shows. */
  public List<Pane> panes() {
    if (scenes.isEmpty()) {
      return List.of();
    }
    List<Pane> panes = new ArrayList<>();
    MapView shared = shared();
    boolean strip = map().isStrip();
    for (int i = 0; i < scenes.size(); i++) {
      RoadScene scene = scenes.get(i);
      MapView view = viewOf(scene, shared);
      double top = strip ? Math.floor(i * height / scenes.size()) : 0;
      double left = strip ? 0 : Math.floor(i * (view.width() + GAP));
      panes.add(new Pane(i, scene, view, left, top + titleHeight(), Optional.empty()));
      if (strip && titleHeight() > 0 && view.metres() < map().bounds().width()) {
        MapView all = MapView.of(map(), OVERVIEW_SHARE * width, TITLE_HEIGHT - 4);
        panes.add(new Pane(i, scene, all, width - all.width(), top + 1, Optional.of(view)));
      }
    }
    return panes;
  }
}
