package org.ecoplatoon.charts.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.charts.plot.MapPanes.Pane;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.simulation.RoadMap;
import org.junit.jupiter.api.Test;

class MapPanesTest {
  private static final RoadMap STRIP = road(2000, 0);
  private static final RoadMap DIAGONAL = road(600, 800);

  private final MapPanes panes = new MapPanes();

  private static RoadMap road(double east, double north) {
    var lane =
        new MapLane("a_0", "a", MapLane.Kind.ROAD, Math.hypot(east, north), 3.2, 0, 0, east, north);
    return new RoadMap(List.of(lane), List.of(), List.of());
  }

  private static RoadScene withCar(RoadMap map, double x, double y) {
    var car =
        new RoadScene.Car("v1", x + 2.5, y, x - 2.5, y, new RoadScene.Look("", 5, true), 0, true);
    return new RoadScene(map, "run", Set.of(), List.of(), List.of(car), Optional.empty());
  }

  private List<MapView> show(RoadScene... scenes) {
    panes.resize(900, 300);
    panes.show(List.of(scenes));
    return panes.panes().stream().filter(pane -> pane.detail().isEmpty()).map(Pane::view).toList();
  }

  @Test
  void aNetworkKeepsItsProportionsAndAStripIsWidenedOnlyFromAfar() {
    MapView network = show(withCar(DIAGONAL, 0, 0)).getFirst();
    assertEquals(network.scale(), network.northScale());
    assertTrue(network.ySpan().lower() < 0 && network.ySpan().upper() > 800);
    MapView strip = show(withCar(STRIP, 0, 0)).getFirst();
    assertEquals(16, 3.2 * strip.northScale(), 1e-9);
    MapView near = strip.zoomed(50, 0, 0);
    assertEquals(18, near.northScale(), 1e-9);
  }

  @Test
  void theVehicleUnderThePointerStaysThereWhileTheWheelTurns() {
    RoadScene scene = withCar(DIAGONAL, 150, 200);
    MapView all = show(scene, scene).getLast();
    Pane right = panes.panes().getLast();
    double x = right.left() + (150 - all.xSpan().lower()) * all.scale();
    double y = right.top() + (all.ySpan().upper() - 200) * all.scale();
    panes.zoom(0.1, x, y);
    Pane near = panes.paneAt(x, y).orElseThrow();
    assertEquals(all.metres() / 10, near.view().metres(), 1e-9);
    assertEquals("v1", near.carAt(x, y).orElseThrow().id());
    assertEquals("a_0", near.laneAt(x, y).orElseThrow().id());
    assertEquals(Optional.empty(), near.carAt(x, y + 20));
  }

  @Test
  void twinsShareAViewUntilOneWouldLeaveIt() {
    panes.follow(true);
    List<MapView> close = show(withCar(STRIP, 500, 0), withCar(STRIP, 560, 0));
    assertEquals(List.of(530.0, 530.0), close.stream().map(MapView::x).toList());
    assertEquals(300, close.getFirst().metres());
    List<MapView> apart = show(withCar(STRIP, 500, 0), withCar(STRIP, 1500, 0));
    assertEquals(List.of(620.0, 1380.0), apart.stream().map(MapView::x).toList());
  }

  @Test
  void aClickInTheOverviewGoesThereAndEndsTheFollowing() {
    panes.follow(true);
    RoadScene scene = withCar(STRIP, 500, 0);
    show(scene);
    Pane overview = panes.panes().getLast();
    panes.jump(overview.left() + overview.view().width() / 2, overview.top() + 1);
    assertFalse(panes.isFollowing());
    assertEquals(1000, show(scene).getFirst().x(), 1e-9);
    panes.fit();
    assertEquals(1, panes.panes().size());
  }
}
