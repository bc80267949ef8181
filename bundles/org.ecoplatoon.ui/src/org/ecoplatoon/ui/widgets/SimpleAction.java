package org.ecoplatoon.ui.widgets;

import org.eclipse.jface.action.Action;

/** A menu or toolbar entry that runs something. */
public final class SimpleAction extends Action {
  private final Runnable body;

  /** {@code icon} may be empty. */
  public SimpleAction(String text, String icon, Runnable body) {
    super(text);
    this.body = body;
    setToolTipText(text.replace("&", "").replace("\u2026", ""));
    if (!icon.isEmpty()) {
      setImageDescriptor(Icons.descriptor(icon));
    }
  }

  @Override
  public void run() {
    body.run();
  }
}
