package org.ecoplatoon.ui.widgets;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.model.PastedCells;

/** Turns a spreadsheet's cells into a list, in every field of one line. */
public final class Pasting {
  private static final String KEY = Pasting.class.getName();

  private record Style(String separator, Function<String, String> cell) {}

  private Pasting() {}

  public static void install(Display display) {
    display.addFilter(SWT.Verify, Pasting::tidy);
  }

  /** For a field that takes a list with another separator than the semicolon. */
  public static void separateWith(String separator, Control field) {
    field.setData(KEY, new Style(separator, cell -> cell));
  }

  /** For a list with blanks, in which a cell may need another spelling, such as quotes. */
  public static void spellWith(Function<String, String> cell, Control field) {
    field.setData(KEY, new Style(" ", cell));
  }

  private static void tidy(Event event) {
    if (event.text == null || !PastedCells.areIn(event.text)) {
      return;
    }
    if (event.widget instanceof Text text && (text.getStyle() & SWT.MULTI) == 0) {
      tidy(event, text.getText());
    } else if (event.widget instanceof Combo combo) {
      tidy(event, combo.getText());
    }
  }

  private static void tidy(Event event, String present) {
    // With a blank between them, the cells 1 and 200 would pass for the one number 1200.
    Style style =
        event.widget.getData(KEY) instanceof Style own ? own : new Style("; ", cell -> cell);
    List<String> cells = PastedCells.of(event.text).stream().map(style.cell()).toList();
    event.text =
        PastedCells.between(
            present.substring(0, Math.min(event.start, present.length())),
            cells,
            present.substring(Math.min(event.end, present.length())),
            style.separator());
  }
}
