package org.ecoplatoon.ui.workspace;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/** Holds back what would take the focus, so that it does not cut a number in two. */
final class TypingPause {
  private static final int MILLIS = 1500;

  private final Display display;
  private final Listener keys;
  private final Runnable pause = this::pause;
  private boolean typing;
  private Runnable held = () -> {};

  /** Watches the keys from now on. */
  TypingPause(Display display) {
    this.display = display;
    keys =
        event -> {
          if (event.character != 0
              && (event.widget instanceof Text
                  || event.widget instanceof StyledText
                  || event.widget instanceof Combo)) {
            typing = true;
            display.timerExec(MILLIS, pause);
          }
        };
    display.addFilter(SWT.KeyDown, keys);
  }

  /** Runs the action as soon as nobody types, and stops watching. */
  void then(Runnable action) {
    held =
        () -> {
          display.removeFilter(SWT.KeyDown, keys);
          action.run();
        };
    if (!typing) {
      held.run();
    }
  }

  private void pause() {
    typing = false;
    held.run();
  }
}
