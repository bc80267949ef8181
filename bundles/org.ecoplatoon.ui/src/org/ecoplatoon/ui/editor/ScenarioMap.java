package org.ecoplatoon.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.ecoplatoon.charts.plot.RoadScene;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.MapLane;
import org.ecoplatoon.simulation.RoadMap;
import org.ecoplatoon.study.SumoOutline;
import org.ecoplatoon.ui.chart.MapCanvas;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** Reads a study's SUMO scenario, and shows its network with the open lanes. */
final class ScenarioMap {
  static final String OPEN_LANES = "openLanes";

  private static final int TYPING_MILLIS = 200;
  private static final int STRIP_HEIGHT = 120;

  private final StudySession session;
  private final WatchedValue<Optional<SumoOutline>> outline;
  private final Composite frame;
  private final MapCanvas canvas;
  private final Label caption;
  private final BackgroundWork reader;
  private List<Object> readFor = List.of();
  private int height = STRIP_HEIGHT;

  /** It keeps {@code outline} true to the scenario that the study names. */
  ScenarioMap(Composite top, StudySession session, WatchedValue<Optional<SumoOutline>> outline) {
    this.session = session;
    this.outline = outline;
    frame = Widgets.wide(Widgets.panel(top, 1, 6));
    canvas = new MapCanvas(frame, "scenario map");
    canvas.onLane(this::offer);
    caption = Widgets.named("scenario caption", Widgets.hint(frame, ""));
    reader = new BackgroundWork(frame, fault -> show(Optional.empty(), fault, true));
    session.source().watch(frame, source -> follow());
  }

  /** In pixels, for a network that is no mere strip. */
  void allow(int most) {
    height = most;
    draw();
  }

  /** For files that another program may have changed. */
  void readAgain() {
    String name = session.study().getSumo().getFile();
    Path study = session.file();
    if (!name.isEmpty()) {
      reader.submit(
          outline.get().isPresent() || !readFor.isEmpty() ? TYPING_MILLIS : 0,
          cancelled -> SumoOutline.of(InputFiles.namedIn(name, study)),
          found ->
              show(
                  Optional.of(found),
                  found
                      .map()
                      .map(ScenarioMap::describe)
                      .orElseGet(() -> FieldLabels.general().word(found.fault().orElseThrow())),
                  found.map().isEmpty()));
    }
  }

  private void follow() {
    String name = session.study().getSumo().getFile();
    Widgets.setShown(frame, !name.isEmpty());
    List<Object> wanted = List.of(name, session.file());
    if (!wanted.equals(readFor)) {
      reader.cancel();
      show(Optional.empty(), "Reading the scenario\u2026", false);
      readAgain();
      readFor = wanted;
    }
    draw();
  }

  private static String describe(RoadMap map) {
    long lanes = map.lanes().stream().filter(lane -> lane.kind() == MapLane.Kind.ROAD).count();
    return Wording.count((int) lanes, "lane")
        + (map.lights().isEmpty() ? "" : ", " + map.lights().size() + " with a light")
        + ". The wheel zooms, and a click picks a lane.";
  }

  private void show(Optional<SumoOutline> found, String text, boolean isError) {
    Widgets.setMessage(caption, text, isError);
    outline.set(found);
    draw();
  }

  private NamePicker openLanes() {
    return new NamePicker(session, new Slot(List.of(session.study().getSumo()), OPEN_LANES), true);
  }

  private void draw() {
    Optional<RoadMap> map = outline.get().flatMap(SumoOutline::map);
    Widgets.setShown(canvas.control(), map.isPresent());
    map.ifPresent(
        network -> {
          Widgets.setHeight(canvas.control(), network.isStrip() ? STRIP_HEIGHT : height);
          canvas.show(RoadScene.of(network, Set.copyOf(openLanes().chosen())));
        });
  }

  /** A menu, since a slip of the mouse must not change how the CAVs drive. */
  private void offer(MapLane lane) {
    Menu menu = Widgets.freshMenu(canvas.control());
    openLanes().addItem(menu, "Lane " + lane.id() + " is an open lane", lane.id());
    openLanes().addItem(menu, "All lanes of " + lane.edge() + " are open", lane.edge());
    menu.setVisible(true);
  }
}
