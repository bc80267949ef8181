package org.ecoplatoon.ui.editor;

import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;

/**
 * Brings a control into view, and lights it up for a moment, when its slot is revealed. It acts at
 * once: anything put off would run after the user's next click, and take the typing from there.
 */
final class Spotlight {
  private static final int MILLIS = 2000;

  private Spotlight() {}

  /** A field also gets the focus. */
  static void on(Control target, StudySession session, Slot slot, Control lit) {
    session
        .spotlit()
        .watch(
            target,
            revealed -> {
              if (revealed.filter(slot::overlaps).isPresent() && target.isVisible()) {
                show(target, lit);
                if (!slot.name().isEmpty() && target.setFocus() && target instanceof Text text) {
                  text.selectAll();
                }
              }
            });
  }

  private static void show(Control target, Control lit) {
    for (Composite parent = target.getParent(); parent != null; parent = parent.getParent()) {
      if (parent instanceof ScrolledComposite frame) {
        // A row may just have been unfolded.
        frame.layout(true, true);
        frame.showControl(target);
        break;
      }
    }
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
