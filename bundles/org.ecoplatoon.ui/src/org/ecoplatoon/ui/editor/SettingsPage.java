package org.ecoplatoon.ui.editor;

import java.util.List;
import org.eclipse.swt.widgets.Composite;

/** What applies to the whole study. */
final class SettingsPage extends FormPage {
  SettingsPage(StudySession session) {
    super(session);
  }

  @Override
  Object structure() {
    return List.of(study().getGuard(), study().getCollection(), shapeOf(study().getEnergy()));
  }

  @Override
  void build(Composite body) {
    ElementForm general = section(body, "Study", study());
    general.addText("name", "The title of its results.");
    general.addDeclared();
    section(body, "Safety guard", study().getGuard()).addDeclared();
    section(body, "Data collection for D3PC and DeePC", study().getCollection()).addDeclared();
    section(body, "Energy model", study().getEnergy()).addContribution();
  }
}
