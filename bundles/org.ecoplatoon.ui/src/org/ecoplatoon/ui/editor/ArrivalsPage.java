package org.ecoplatoon.ui.editor;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.model.study.HumanSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.VehicleSpec;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.widgets.Widgets;

/** The vehicles that arrive on a road: how many are CAVs, their types, and their drivers. */
final class ArrivalsPage extends VehiclesPage {
  ArrivalsPage(StudySession session) {
    super(session);
  }

  private List<VehicleSpec> vehicles() {
    return study().getPlatoon().getVehicles();
  }

  @Override
  Object structure() {
    return List.of(sharedStructure(), vehicles().stream().map(this::shapeOf).toList());
  }

  @Override
  void build(Composite body) {
    Widgets.hint(
        body,
        vehicles().isEmpty()
            ? "All arriving vehicles get the default human driver. Add one to change it."
            : "The arriving vehicles get these drivers in turn. A CAV's driver stands in when no controller drives.");
    Composite buttons = Widgets.row(body);
    new TruckShare(buttons, session);
    Widgets.button(buttons, "Add a Driver", this::addDriver);
    offerShare(buttons);
    buildShared(body, "Arriving vehicles", "cavShare"::equals);
    for (VehicleSpec vehicle : vehicles()) {
      // A listed CAV is an error here, which its section shows.
      (vehicle instanceof HumanSpec human
              ? buildHuman(body, human)
              : section(body, StudyPlan.vehicleName(vehicle) + ": automated vehicle", vehicle))
          .removable();
    }
  }

  private void addDriver() {
    HumanSpec driver = StudyFactory.eINSTANCE.createHumanSpec();
    session.edit(() -> vehicles().add(driver));
    reveal(driver);
  }
}
