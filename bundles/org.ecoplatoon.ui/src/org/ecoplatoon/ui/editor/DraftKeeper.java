package org.ecoplatoon.ui.editor;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.ui.memory.Drafts;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.FieldLabels;

/** Keeps a copy of one editor's unsaved text, from which it is recovered after a crash. */
final class DraftKeeper {
  private final Drafts drafts;
  private final Control editor;
  private Path file;
  private boolean warned;

  DraftKeeper(Control editor, Drafts drafts, Path file) {
    this.editor = editor;
    this.drafts = drafts;
    this.file = file;
    // A closing workbench knows better whether the user was asked.
    editor.addListener(
        SWT.Dispose,
        event -> {
          if (!PlatformUI.getWorkbench().isClosing()) {
            drafts.discard(this.file);
          }
        });
  }

  /** The file as the recovered edits knew it, so that a change since then is noticed. */
  StudyFile base() {
    return drafts
        .find(file)
        .map(draft -> StudyFile.of(file, draft.base()))
        .orElseGet(() -> StudyFile.read(file));
  }

  void restore(StudySession session) {
    drafts.find(file).ifPresent(draft -> session.replaceText(draft, draft.text()));
  }

  void update(StudyFile saved, String text) {
    boolean edited = !text.equals(saved.text());
    try {
      if (edited) {
        drafts.keep(new Drafts.Draft(saved.path(), saved.bytes(), text));
      }
    } catch (InputException fault) {
      if (!warned) {
        warned = true;
        Shell shell = editor.getShell();
        shell
            .getDisplay()
            .asyncExec(
                () ->
                    Dialogs.error(
                        shell,
                        "A crash would lose your unsaved edits, so save often. "
                            + FieldLabels.general().word(fault)));
      }
    }
    if (!edited || !file.equals(saved.path())) {
      drafts.discard(file);
    }
    file = saved.path();
  }
}
