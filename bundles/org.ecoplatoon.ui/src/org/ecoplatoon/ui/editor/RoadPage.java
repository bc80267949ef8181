package org.ecoplatoon.ui.editor;

import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.study.CutInSpec;
import org.ecoplatoon.model.study.CutOutSpec;
import org.ecoplatoon.model.study.LaneChangeSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.StudyPackage;
import org.ecoplatoon.ui.widgets.Widgets;

/** The road with its lights and limits, the cut-ins on it, and what the CAVs hear of it. */
final class RoadPage extends FormPage {
  /** The attributes of the study that this page has, and not the Settings. */
  static final Set<String> HEARD =
      Set.of("signalRange", "trafficRange", "signalError", "queueError", "trafficError");

  static final String CUT_INS = "cutIns";

  /** In s, between the scripted lane changes that a button adds. */
  private static final double PAUSE = 20;

  RoadPage(StudySession session) {
    super(session);
  }

  private RoadSpec road() {
    return study().getRoad();
  }

  private List<LaneChangeSpec> laneChanges() {
    return study().getPlatoon().getLaneChanges();
  }

  @Override
  Object structure() {
    return List.of(
        StudyTraffic.of(study()),
        Elements.all(road()),
        study().getPlatoon(),
        List.copyOf(laneChanges()));
  }

  @Override
  void buildTop(Composite top) {
    Composite frame = Widgets.wide(Widgets.panel(top, 1, 6));
    var corridor = new CorridorEditor(frame, session);
    Composite buttons = Widgets.row(frame);
    Widgets.button(buttons, "Add a Light", () -> corridor.add(CorridorEditor.newLight()));
    Widgets.button(buttons, "Add a Limit", () -> corridor.add(corridor.newLimit()));
    new TruckShare(buttons, session);
    Widgets.followPictureHeight(
        top.getParent(), height -> Widgets.setHeight(corridor.control(), height));
    session
        .source()
        .watch(
            frame,
            source -> Widgets.setShown(frame, StudyTraffic.of(study()) == TrafficChoice.CORRIDOR));
  }

  @Override
  void build(Composite body) {
    TrafficChoice traffic = StudyTraffic.of(study());
    if (traffic == TrafficChoice.OWN_ROAD) {
      Widgets.hint(
          body,
          "A road with lights, speed limits and arriving traffic can take the place of this study's leader. Its human drivers stay, and values that need a leader go.");
      Widgets.button(
          Widgets.row(body),
          "Use a Road with Lights",
          () -> session.edit(() -> StudyTraffic.useRoad(study())));
    } else if (StudyTraffic.isDescribed(road())) {
      buildLights(body);
      buildLimits(body);
      buildRoad(body);
    }
    if (traffic != TrafficChoice.SUMO
        || study().getPlatoon().isSetCutIns()
        || !laneChanges().isEmpty()) {
      buildCutIns(body);
    }
    ElementForm heard =
        section(body, "What the CAVs hear of the road ahead", study()).ofOwnFields();
    heard.addDeclared(HEARD::contains);
    heard.addHint("The delay and the loss of these messages are on the Settings tab.");
  }

  private void buildRoad(Composite body) {
    ElementForm form = section(body, "Road and arriving traffic", road());
    Widgets.button(
            form.row(), "Use a Leader", () -> session.edit(() -> StudyTraffic.useLeader(study())))
        .setToolTipText("Remove the road, and drive behind a leader instead");
    form.addDeclared();
    form.addText(
        "arrivals", EcoreDeclarations.description(StudyPackage.Literals.ROAD_SPEC__ARRIVALS));
  }

  private void buildLights(Composite body) {
    if (road().getLights().isEmpty()) {
      return;
    }
    ElementForm form = section(body, "Traffic lights", road()).ofOwnFields();
    form.addHint("Drag them above, or type here. A green begins at the offset.");
    new ElementLines(form, session).addTable(road().getLights());
  }

  private void buildLimits(Composite body) {
    if (road().getLimits().isEmpty()) {
      return;
    }
    ElementForm form = section(body, "Further speed limits", road()).ofOwnFields();
    form.addHint("Each holds from its position to the next one.");
    new ElementLines(form, session).addTable(road().getLimits());
  }

  private void buildCutIns(Composite body) {
    ElementForm form = section(body, "Cut-ins and cut-outs", study().getPlatoon()).ofOwnFields();
    form.addDeclared(CUT_INS::equals);
    if (!laneChanges().isEmpty()) {
      form.addHint(
          "Vehicles count from 1, at the front or as they arrive. A speed of -1 is the mean of the neighbours'.");
    }
    var lines = new ElementLines(form, session);
    lines.addTable(laneChanges().stream().filter(CutInSpec.class::isInstance).toList());
    lines.addTable(laneChanges().stream().filter(CutOutSpec.class::isInstance).toList());
    Composite buttons = form.row();
    Widgets.button(
        buttons, "Script a Cut-in", () -> script(StudyFactory.eINSTANCE.createCutInSpec()));
    Widgets.button(
        buttons, "Script a Cut-out", () -> script(StudyFactory.eINSTANCE.createCutOutSpec()));
  }

  /** After the last one and ahead of the same vehicle, so that a cut-out undoes a cut-in. */
  private void script(LaneChangeSpec change) {
    boolean isFirst = laneChanges().isEmpty();
    change.setTime((isFirst ? 0 : laneChanges().getLast().getTime()) + PAUSE);
    // On a road, nobody is ahead of the first.
    int usual = StudyTraffic.isDescribed(road()) ? 2 : 1;
    change.setAheadOf(isFirst ? usual : laneChanges().getLast().getAheadOf());
    session.edit(() -> laneChanges().add(change));
    session.reveal(new Slot(List.of(change), "time"));
  }
}
