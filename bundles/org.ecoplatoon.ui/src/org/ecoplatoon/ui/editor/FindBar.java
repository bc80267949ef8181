package org.ecoplatoon.ui.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.ui.widgets.Widgets;

/** A field to search with, and the count of its matches. The arrow keys go through them. */
final class FindBar {
  /** The chosen match, from 0, and how many there are. */
  record Matches(int chosen, int count) {}

  /** What is searched. */
  interface Finder {
    /** {@code step} is 1 for the next match, -1 for the previous one, and 0 for a new query. */
    Matches find(String query, int step);

    /** For Enter. Returns false to go on to the next match instead. */
    boolean accept();

    /** For Esc. */
    void leave();
  }

  private final Composite bar;
  private final Finder finder;
  private final Text query;
  private final Label count;

  FindBar(Composite page, String id, String hint, Finder finder) {
    this.finder = finder;
    bar = Widgets.wide(Widgets.panel(page, 4, 4));
    query =
        Widgets.named(id, Widgets.wide(new Text(bar, SWT.BORDER | SWT.SEARCH | SWT.ICON_SEARCH)));
    query.setMessage(hint + " (Ctrl+F)");
    count = Widgets.named("matches", Widgets.label(bar, ""));
    query.addListener(SWT.Modify, event -> find(0));
    query.addListener(SWT.KeyDown, this::press);
  }

  void addButtons() {
    Widgets.button(bar, "Previous", () -> find(-1));
    Widgets.button(bar, "Next", () -> find(1));
  }

  private void press(Event event) {
    switch (event.keyCode) {
      case SWT.CR, SWT.KEYPAD_CR -> {
        if (!finder.accept()) {
          find((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1);
        }
      }
      case SWT.ARROW_DOWN, SWT.ARROW_UP -> {
        event.doit = false;
        find(event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
      }
      case SWT.ESC -> finder.leave();
      default -> {}
    }
  }

  /** Starts with this query, or with the last one if it is empty. */
  void focus(String start) {
    query.setText(start.isEmpty() ? query.getText() : start);
    query.setFocus();
    query.selectAll();
  }

  void forgetCount() {
    Widgets.setText(count, "");
  }

  void setShown(boolean shown) {
    Widgets.setShown(bar, shown);
  }

  private void find(int step) {
    Matches found = finder.find(query.getText(), step);
    if (found.count() > 0) {
      Widgets.setMessage(count, found.chosen() + 1 + " of " + found.count(), false);
    } else {
      Widgets.setMessage(count, query.getText().isEmpty() ? "" : "Not found", true);
    }
  }
}
