package org.ecoplatoon.ui.widgets;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A hint or an error, which takes room only while there is one. */
public record StatusLine(Label label) {
  /** {@code id} is the name by which tests find it. */
  public StatusLine(Composite parent, String id) {
    this(Widgets.named(id, Widgets.hint(parent, "")));
    say("", false);
  }

  public void say(String message, boolean isError) {
    Widgets.setMessage(label, message, isError);
    Widgets.setShown(label, !message.isEmpty());
  }

  public void complain(String message) {
    say(message, true);
  }
}
