package org.ecoplatoon.ui.chart;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.TypedNumbers;
import org.ecoplatoon.ui.widgets.Widgets;

/** Two pairs of a label and a field in each row, which line up with those of other such grids. */
record FieldGrid(Composite grid) {
  /** The longest label. */
  private static final String WIDEST = "Dots per inch ";

  static FieldGrid in(Composite parent) {
    return new FieldGrid(Widgets.wide(Widgets.panel(parent, 4, 0)));
  }

  /** Throws InputException, which names the field, for any other text. */
  static double number(String label, String text) {
    return Decimals.parse(TypedNumbers.withPoint(text.strip()))
        .orElseThrow(
            () ->
                new InputException(
                    label
                        + ": "
                        + Wording.quote(text.strip())
                        + " is not a clear number. Write one such as 8.5."));
  }

  void heading(String text) {
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .hint(10, SWT.DEFAULT)
        .applyTo(Widgets.heading(grid, text));
  }

  Label label(String text) {
    Label label = Widgets.label(grid, WIDEST);
    int width = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(label);
    Widgets.setText(label, text);
    return label;
  }

  /** After its label. */
  Text text(String label, String content, int columns) {
    label(label);
    return field(label, content, columns);
  }

  Text field(String id, String content, int columns) {
    Text text = Widgets.named(id, new Text(grid, SWT.BORDER));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(50, SWT.DEFAULT)
        .applyTo(text);
    text.setText(content);
    return text;
  }

  /** After its label. */
  Combo choice(String label, List<String> items, String chosen) {
    label(label);
    Combo combo = Widgets.named(label, Widgets.combo(grid, items, items.indexOf(chosen)));
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  static Button tick(Composite parent, String text, String tip) {
    Button box = Widgets.named(text, new Button(parent, SWT.CHECK));
    box.setText(text);
    box.setToolTipText(tip);
    box.setSelection(true);
    return box;
  }
}
