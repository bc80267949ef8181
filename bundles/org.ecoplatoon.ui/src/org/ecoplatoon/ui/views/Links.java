package org.ecoplatoon.ui.views;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;

/** The links of the Welcome page. Tab reaches them, and Enter or the space bar follows them. */
final class Links {
  private Links() {}

  static Hyperlink add(Composite parent, String text, Runnable action) {
    var link = Widgets.named(text, new Hyperlink(parent, SWT.NONE));
    link.setText(Widgets.literal(text));
    link.setBackground(parent.getBackground());
    link.setForeground(Widgets.colour(Tone.LINK));
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
    link.addListener(SWT.MouseEnter, event -> link.setUnderlined(true));
    link.addListener(SWT.MouseExit, event -> link.setUnderlined(false));
    link.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ') {
            action.run();
          }
        });
    return link;
  }
}
