package org.ecoplatoon.ui.editor;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.CaseValidator;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.VehicleTypes;
import org.ecoplatoon.model.study.CavSpec;
import org.ecoplatoon.model.study.HumanSpec;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.StudyPackage;
import org.ecoplatoon.model.study.VehicleSpec;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** The vehicles, and the form of the selected ones. */
final class PlatoonPage extends VehiclesPage {

  private final WatchedValue<VehicleSelection> selected =
      new WatchedValue<>(VehicleSelection.of(0));
  private VehicleSelection formsOf = selected.get();
  private Runnable showSelection = () -> {};

  PlatoonPage(StudySession session) {
    super(session);
    selected.set(VehicleSelection.of(placesOf(HumanSpec.class::isInstance).findFirst().orElse(0)));
  }

  private org.eclipse.emf.common.util.EList<VehicleSpec> vehicles() {
    return study().getPlatoon().getVehicles();
  }

  private IntStream placesOf(Predicate<VehicleSpec> wanted) {
    return IntStream.range(0, vehicles().size())
        .filter(place -> wanted.test(vehicles().get(place)));
  }

  private List<VehicleSpec> chosen() {
    return selected.get().places().stream()
        .filter(place -> place < vehicles().size())
        .map(vehicles()::get)
        .toList();
  }

  private int anchor() {
    return selected.get().anchor();
  }

  private void select(VehicleSelection selection) {
    selected.set(selection);
    showSelection.run();
  }

  @Override
  void select(List<StudyElement> elements) {
    select(
        selected
            .get()
            .replacedBy(
                placesOf(vehicle -> !Collections.disjoint(Elements.all(vehicle), elements))));
  }

  @Override
  void buildTop(Composite top) {
    session.source().watch(top, source -> selected.set(selected.get().within(vehicles().size())));
    showSelection = new PlatoonDrawing(top, session, selected, this::move)::showSelection;
    new FleetDrawing(top, session);
    Composite frame = Widgets.wide(Widgets.panel(top, 1, 8));
    ((GridLayout) frame.getLayout()).marginHeight = 0;
    Label ring = Widgets.named("ring", Widgets.hint(frame, ""));
    session.source().watch(ring, source -> describeRing(ring));
    Composite buttons = Widgets.row(frame);
    Button addCav =
        Widgets.button(buttons, "Add CAV", () -> add(StudyFactory.eINSTANCE.createCavSpec()));
    Button addHuman =
        Widgets.button(buttons, "Add Human", () -> add(StudyFactory.eINSTANCE.createHumanSpec()));
    Button toggle =
        Widgets.button(buttons, "Switch", () -> session.edit(() -> chosen().forEach(this::toggle)));
    toggle.setToolTipText("Switch between a human driver and an automated vehicle");
    Button back = Widgets.button(buttons, "\u2190 Back", () -> move(anchor() + 1));
    Button forward = Widgets.button(buttons, "Ahead \u2192", () -> move(anchor() - 1));
    Button remove = Widgets.button(buttons, "Remove", this::remove);
    offerShare(buttons);
    Link humans = Widgets.named("select all humans", Widgets.wide(new Link(frame, SWT.NONE)));
    humans.setForeground(Widgets.colour(Widgets.HINT));
    Runnable explain =
        () -> {
          int followers = Elements.followers(session.study().getPlatoon());
          humans.setText(
              followers > vehicles().size()
                  ? "These repeat to "
                      + followers
                      + " followers. To edit several, <a>select all humans</a>."
                  : "To edit several at once, click with Ctrl or Shift, or <a>select all humans</a>.");
        };
    explain.run();
    session.analysis().watch(top, checked -> explain.run());
    Widgets.onSelection(
        () -> select(selected.get().replacedBy(placesOf(HumanSpec.class::isInstance))), humans);
    selected.watch(
        top,
        selection -> {
          int count = vehicles().size();
          Stream.of(addCav, addHuman)
              .forEach(each -> each.setEnabled(count < CaseValidator.MOST_FOLLOWERS));
          toggle.setEnabled(count > 0);
          back.setEnabled(selection.isSingle() && anchor() < count - 1);
          forward.setEnabled(selection.isSingle() && anchor() > 0);
          remove.setEnabled(count > selection.places().size());
          if (!selection.equals(formsOf)) {
            formsOf = selection;
            // At once, or the next keys might still reach the form of the last vehicle.
            refresh();
          }
        });
  }

  private void describeRing(Label ring) {
    double length = study().getPlatoon().getRingLength();
    boolean shown = length > 0 && !vehicles().isEmpty();
    if (shown) {
      Widgets.setText(
          ring,
          "A ring road of "
              + Decimals.format(length)
              + " m with "
              + Wording.count(vehicles().size(), "vehicle")
              + ", on which "
              + StudyPlan.vehicleName(vehicles().getFirst())
              + " follows "
              + StudyPlan.vehicleName(vehicles().getLast())
              + ".");
    }
    Widgets.setShown(ring, shown);
  }

  /** Behind the selected one. */
  private void add(VehicleSpec vehicle) {
    int position = Math.min(anchor() + 1, vehicles().size());
    session.edit(() -> vehicles().add(position, vehicle));
    select(VehicleSelection.of(position));
  }

  private void remove() {
    int first = selected.get().places().getFirst();
    session.edit(() -> vehicles().removeAll(chosen()));
    select(VehicleSelection.of(first).within(vehicles().size()));
  }

  /** The driver stays with the vehicle, as its stand-in while it is automated. */
  private void toggle(VehicleSpec old) {
    int position = vehicles().indexOf(old);
    // The driver itself moves, so that the sweeps over its values can follow it.
    if (old instanceof HumanSpec human) {
      CavSpec cav = StudyFactory.eINSTANCE.createCavSpec();
      cav.getComments().addAll(human.getComments());
      human.getComments().clear();
      moveType(human, cav, human);
      vehicles().set(position, cav);
      cav.setStandIn(human);
    } else {
      HumanSpec human = driverOf(old).orElseGet(StudyFactory.eINSTANCE::createHumanSpec);
      human.getComments().addAll(0, old.getComments());
      moveType(old, human, human);
      old.eUnset(StudyPackage.Literals.CAV_SPEC__STAND_IN);
      vehicles().set(position, human);
    }
  }

  /** The type belongs to the vehicle, unless it is a parameter of the driver's model. */
  private void moveType(VehicleSpec from, VehicleSpec to, HumanSpec driver) {
    if (from.isSetVehicleType() && !VehicleTypes.isTakenByModel(driver, session.catalog())) {
      to.setVehicleType(from.getVehicleType());
      from.unsetVehicleType();
    }
  }

  private static Optional<HumanSpec> driverOf(VehicleSpec vehicle) {
    return vehicle instanceof CavSpec cav
        ? Optional.ofNullable(cav.getStandIn())
        : Optional.of((HumanSpec) vehicle);
  }

  private void move(int position) {
    int from = anchor();
    if (position >= 0 && position < vehicles().size() && position != from) {
      session.edit(() -> vehicles().move(position, from));
      select(VehicleSelection.of(position));
    }
  }

  @Override
  Object structure() {
    return List.of(
        sharedStructure(),
        chosen(),
        drivers().stream().map(this::shapeOf).toList(),
        chosen().stream().map(Elements::name).toList());
  }

  @Override
  void build(Composite body) {
    List<VehicleSpec> chosen = chosen();
    if (chosen.size() > 1) {
      buildSeveral(body, chosen);
    } else if (!chosen.isEmpty()) {
      VehicleSpec vehicle = chosen.getFirst();
      if (vehicle instanceof CavSpec cav) {
        buildAutomated(body, StudyPlan.vehicleName(cav), cav);
      } else {
        buildHuman(body, (HumanSpec) vehicle);
      }
    }
    buildShared(body, "Automated vehicles and road", name -> false);
  }

  private void buildAutomated(Composite body, String name, CavSpec cav) {
    section(body, name + ": automated vehicle", cav).addType(VehicleTypes.ATTRIBUTE);
    Widgets.hint(
        body,
        "Each controller on the Controllers tab drives it in turn."
            + (cav.getStandIn() == null
                ? " When none does, it borrows a human driver of the platoon."
                : ""));
    if (cav.getStandIn() == null) {
      Widgets.button(
          Widgets.row(body),
          "Give It Its Own Driver",
          () -> session.edit(() -> Elements.addStandIn(cav, session.catalog())));
      return;
    }
    ElementForm form =
        section(body, name + ": its driver when no controller drives", cav.getStandIn());
    Widgets.button(
        form.row(),
        "Remove This Driver",
        () -> session.edit(() -> cav.eUnset(StudyPackage.Literals.CAV_SPEC__STAND_IN)));
    form.addContribution().addDeclared();
  }

  private List<StudyElement> drivers() {
    return chosen().stream().<StudyElement>flatMap(vehicle -> driverOf(vehicle).stream()).toList();
  }

  private void buildSeveral(Composite body, List<VehicleSpec> chosen) {
    List<StudyElement> typed =
        chosen.stream()
            .filter(each -> !VehicleTypes.isTakenByModel(each, session.catalog()))
            .map(StudyElement.class::cast)
            .toList();
    Optional<ElementForm> types =
        typed.isEmpty()
            ? Optional.empty()
            : Optional.of(
                section(
                        body,
                        Wording.count(typed.size(), "vehicle") + ": a change applies to all",
                        typed)
                    .addType(VehicleTypes.ATTRIBUTE));
    List<StudyElement> drivers = drivers();
    if (drivers.size() < chosen.size()) {
      Widgets.hint(
          body,
          "Selected CAVs without a driver of their own share the values under Automated vehicles and road.");
    }
    if (!drivers.isEmpty()) {
      ElementForm form =
          section(
                  body,
                  Wording.count(drivers.size(), "human driver") + ": a change applies to all",
                  drivers)
              .addContribution()
              .addDeclared();
      types.ifPresent(each -> each.completes(form));
    }
  }
}
