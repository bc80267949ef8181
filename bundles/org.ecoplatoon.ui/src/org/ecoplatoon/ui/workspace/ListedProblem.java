package org.ecoplatoon.ui.workspace;

import java.nio.file.Path;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Message;

/** One line of the Problems view: an error or a warning. */
public sealed interface ListedProblem permits LocatedProblem, ListedWarning {
  /** The view, for those who only send the user there. */
  interface View {
    /** Shows the whole text of one problem of this study. */
    void unfold(Path file, ListedProblem problem);
  }

  /** The first that a study has a place for, which it has not for an option. */
  static Cure cureOf(Message message) {
    return message.cures().stream()
        .filter(cure -> cure.settings().size() == cure.values().size())
        .findFirst()
        .orElse(Cure.NONE);
  }

  /** For its line, which cuts it short. */
  String title();

  /** The whole text, in the window's words. */
  String message();

  /** Empty if none is known. */
  Cure cure();

  /** What the cure sets, in the window's words. */
  String change();
}
