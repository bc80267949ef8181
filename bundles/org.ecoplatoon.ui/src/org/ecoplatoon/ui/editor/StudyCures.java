package org.ecoplatoon.ui.editor;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Shell;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.ui.widgets.Dialogs;

/** Applies a cure to the study that is being edited, as one change that can be undone. */
final class StudyCures {
  private StudyCures() {}

  /** Returns whether the study has changed. */
  static boolean apply(Cure cure, StudySession session, Shell shell) {
    StudySession.Source before = session.source().get();
    Dialogs.reportFailure(
        shell,
        () -> {
          StudyDocument cured = StudyReader.parse(session.source().get().text(), session.file());
          new Overrides(cured, session.catalog()).apply(cure);
          if (EcoreUtil.equals(cured.study().getAxes(), session.study().getAxes())
              || Dialogs.confirm(
                  shell,
                  "The study sweeps a value that this cure sets. That value would no longer be swept.",
                  "Apply")) {
            session.endTyping();
            session.replaceText(cure, StudyWriter.toText(cured.study()));
            session.endTyping();
          }
        });
    return !session.source().get().equals(before);
  }
}
