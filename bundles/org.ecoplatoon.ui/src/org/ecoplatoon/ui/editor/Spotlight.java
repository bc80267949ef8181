package org.ecoplatoon.ui.editor;

import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;

/**
 * Brings a control into view, and lights it up for a moment, when its slot is revealed. It moves
 * the focus at once: done later, that would come after the user's next click, and take the typing
 * from there.
 */
final class Spotlight {
  private static final int MILLIS = 2000;
  private static final int SETTLE_MILLIS = 100;

  /** In pixels, below a field, for its description. */
  private static final int ROOM = 20;

  private Spotlight() {}

  /** A field also gets the focus. */
  static void on(Control target, StudySession session, Slot slot, Control lit) {
    session
        .spotlit()
        .watch(
            target,
            revealed -> {
              if (revealed.filter(slot::overlaps).isPresent() && target.isVisible()) {
                if (!slot.name().isEmpty() && target.setFocus() && target instanceof Text text) {
                  text.selectAll();
                }
                scrollTo(target);
                keepInView(target);
                light(lit);
              }
            });
  }

  /** A scroll bar that has just come wraps the text anew. Nothing moves if the user has gone on. */
  private static void keepInView(Control target) {
    Display display = target.getDisplay();
    Control focused = display.getFocusControl();
    display.timerExec(
        SETTLE_MILLIS,
        () -> {
          if (!target.isDisposed() && display.getFocusControl() == focused) {
            scrollTo(target);
          }
        });
  }

  /** By the layout's own figures, since the screen has none yet for a tab that was just shown. */
  private static void scrollTo(Control target) {
    int top = 0;
    Control part = target;
    while (part.getParent() != null && !(part.getParent() instanceof ScrolledComposite)) {
      top += part.getLocation().y;
      part = part.getParent();
    }
    if (part.getParent() instanceof ScrolledComposite frame) {
      int height = frame.getClientArea().height;
      int below = top - frame.getOrigin().y;
      if (below < 0 || below + Math.min(height / 2, target.getSize().y + ROOM) > height) {
        frame.setOrigin(0, Math.max(0, top - height / 4));
      }
    }
  }

  private static void light(Control lit) {
    lit.setBackground(Widgets.colour(Tone.NOTICE));
    lit.getDisplay()
        .timerExec(
            MILLIS,
            () -> {
              if (!lit.isDisposed()) {
                lit.setBackground(lit.getParent().getBackground());
              }
            });
  }
}
