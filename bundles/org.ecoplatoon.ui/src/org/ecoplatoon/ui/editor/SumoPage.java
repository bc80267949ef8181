package org.ecoplatoon.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.SumoRules;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.VehicleTypes;
import org.ecoplatoon.model.study.MapSpec;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.SumoSpec;
import org.ecoplatoon.study.SumoOutline;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The SUMO scenario that takes the place of a study's leader and platoon. */
final class SumoPage extends FormPage {

  private final WatchedValue<Optional<SumoOutline>> outline = new WatchedValue<>(Optional.empty());

  SumoPage(StudySession session) {
    super(session);
  }

  @Override
  Object structure() {
    return List.of(
        study().getSumo(),
        study().getPlatoon(),
        TrafficChoice.of(study()),
        List.copyOf(study().getSumo().getMaps()));
  }

  @Override
  void buildTop(Composite top) {
    var map = new ScenarioMap(top, session, outline);
    Widgets.followPictureHeight(top.getParent(), map::allow);
    top.getParent().getParent().addListener(SWT.Show, event -> map.readAgain());
  }

  @Override
  void build(Composite body) {
    if (TrafficChoice.of(study()) != TrafficChoice.SUMO) {
      Widgets.hint(
          body,
          "The traffic simulator SUMO can move the traffic, with lane changes, ramps and lights. Its scenario then takes the place of this study's leader or road, and of its vehicles.");
      Widgets.button(Widgets.row(body), "Use a SUMO Scenario\u2026", () -> choose(body));
      return;
    }
    ElementForm form = section(body, "Scenario", study().getSumo());
    SumoSpec sumo = study().getSumo();
    Widgets.button(
        form.addWithButton("file", description(sumo, "file")).getParent(),
        "Choose\u2026",
        () -> choose(body));
    flagUnknown(
        form,
        addNames(form, sumo, "cavTypes", SumoOutline::types),
        "motor vehicle type",
        found -> Optional.of(found.types()));
    form.addDeclared();
    flagUnknown(
        form,
        addNames(form, sumo, ScenarioMap.OPEN_LANES, found -> found.lanes(true)),
        "edge or lane",
        found -> found.map().map(any -> found.lanes(false)));
    form.addText("program", description(sumo, "program"));
    Widgets.button(
        form.row(), "Use a Platoon", () -> session.edit(() -> StudyTraffic.useLeader(study())));
    buildMaps(body);
    ElementForm cavs = section(body, "Automated vehicles and cars", study().getPlatoon());
    cavs.addType(VehicleTypes.ATTRIBUTE);
    cavs.addType("cavVehicleType");
    cavs.addDeclared(SumoRules.USED_OF_PLATOON::contains);
  }

  private void buildMaps(Composite body) {
    for (MapSpec map : study().getSumo().getMaps()) {
      ElementForm form = section(body, "A type for some of SUMO's vehicles", map).removable();
      addNames(form, map, "vType", SumoOutline::types);
      addNames(form, map, "vClass", SumoOutline::classes);
      form.addType(VehicleTypes.ATTRIBUTE);
    }
    Widgets.button(Widgets.row(body), "Give SUMO's Vehicles a Type", this::addMap);
  }

  private void addMap() {
    MapSpec map = StudyFactory.eINSTANCE.createMapSpec();
    map.setVehicleType(unusedType(List.of()));
    session.edit(() -> study().getSumo().getMaps().add(map));
    reveal(map);
    session.reveal(new Slot(List.of(map), "vType"));
  }

  private static String description(StudyElement element, String name) {
    return EcoreDeclarations.description(
        EcoreDeclarations.attribute(element.eClass(), name).orElseThrow());
  }

  private NamePicker addNames(
      ElementForm form,
      StudyElement element,
      String name,
      Function<SumoOutline, List<String>> offered) {
    var list =
        new NamePicker(session, new Slot(List.of(element), name), element instanceof SumoSpec);
    list.offerBeside(
        form.addWithButton(name, description(element, name)),
        () -> outline.get().map(offered).orElse(List.of()));
    return list;
  }

  /** No error, since the options of the study's program may load further files. */
  private void flagUnknown(
      ElementForm form,
      NamePicker list,
      String kind,
      Function<SumoOutline, Optional<List<String>>> known) {
    Composite line = form.line(1);
    Label flag = Widgets.named(list.slot().path() + " unknown", Widgets.hint(line, ""));
    Runnable update =
        () -> {
          List<String> unknown =
              list.chosen().isEmpty()
                  ? List.of()
                  : outline.get().flatMap(known).stream()
                      .flatMap(
                          names -> list.chosen().stream().filter(name -> !names.contains(name)))
                      .map(Wording::quote)
                      .toList();
          Widgets.setMessage(
              flag,
              "The scenario's files have no "
                  + kind
                  + " "
                  + String.join(" or ", unknown)
                  + ". Pick another from the list.",
              true);
          Widgets.setShown(line, !unknown.isEmpty());
          Scroller.reflowAround(line);
        };
    outline.watch(flag, found -> update.run());
    session.source().watch(flag, source -> update.run());
  }

  private void choose(Composite body) {
    Dialogs.openFile(
            body.getShell(),
            "SUMO Configuration",
            session.file().resolveSibling(""),
            "*.sumocfg",
            "*")
        .ifPresent(
            file ->
                session.edit(
                    () ->
                        StudyTraffic.useSumo(
                            study(), WorkbenchState.reference(file, session.file()))));
  }
}
