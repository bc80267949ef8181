package org.ecoplatoon.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Widget;
import org.ecoplatoon.charts.plot.Palette;

/** Makes the plain controls of all pages look alike. Parents have a grid layout. */
public final class Widgets {
  public static final Tone ERROR = Tone.ERROR;
  public static final Tone HINT = Tone.HINT;

  /** The key of the name by which tests and scripts find a control. */
  public static final String ID = "id";

  private static final String PAPER = "paper";

  private Widgets() {}

  /** For pages, in the system's light or dark theme. */
  public static Color colour(Tone tone) {
    Color page = Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
    return tone == Tone.PAGE ? page : colour(tone.on(page));
  }

  /** The same in every theme, so only for what is drawn on paper. */
  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  public static <T extends Widget> T named(String id, T widget) {
    widget.setData(ID, id);
    return widget;
  }

  /** A panel with a grid, in the colour of pages, or white if it lies on {@link #paper}. */
  public static Composite panel(Composite parent, int columns, int margin) {
    return isOnPaper(parent)
        ? paper(parent, columns, margin)
        : grid(parent, columns, margin, colour(Tone.PAGE));
  }

  /** A panel for charts, white in every theme. The labels made here are dark on it. */
  public static Composite paper(Composite parent, int columns, int margin) {
    Composite paper = grid(parent, columns, margin, colour(Palette.PAPER));
    paper.setData(PAPER, true);
    return paper;
  }

  private static boolean isOnPaper(Composite parent) {
    return parent.getData(PAPER) != null;
  }

  private static void tint(Label label, Tone tone) {
    label.setForeground(isOnPaper(label.getParent()) ? colour(tone.onPaper()) : colour(tone));
  }

  private static Composite grid(Composite parent, int columns, int margin, Color ground) {
    var panel = new Composite(parent, SWT.NONE);
    panel.setBackground(ground);
    panel.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.swtDefaults().numColumns(columns).margins(margin, margin).applyTo(panel);
    return panel;
  }

  /** A full-width row of controls, which wraps where the window is narrow. */
  public static Composite row(Composite parent) {
    Composite row = wide(panel(parent, 1, 0));
    RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(row);
    return row;
  }

  /** Takes the parent's width, and never asks for more. */
  public static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(10, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Takes all the room that is left. */
  public static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(10, 10).applyTo(control);
    return control;
  }

  public static void setShown(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      if (control.getLayoutData() instanceof GridData data) {
        data.exclude = !shown;
      } else if (control.getLayoutData() instanceof RowData data) {
        data.exclude = !shown;
      }
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /** For a drawing that knows its height only once it is painted. */
  public static void setHeight(Control control, int height) {
    var data = (GridData) control.getLayoutData();
    if (data.heightHint != height) {
      data.heightHint = height;
      control.requestLayout();
    }
  }

  /**
   * Tells how high a picture may be that shares a page with forms, whenever the page is resized.
   */
  public static void followPictureHeight(Composite page, IntConsumer action) {
    page.addListener(
        SWT.Resize, event -> action.accept(Math.clamp(page.getSize().y * 2 / 5, 170, 320)));
  }

  public static Label label(Composite parent, String text) {
    var label = new Label(parent, SWT.WRAP);
    tint(label, Tone.TEXT);
    setText(label, text);
    return label;
  }

  /** Grey, wrapping text. */
  public static Label hint(Composite parent, String text) {
    Label label = wide(label(parent, text));
    tint(label, HINT);
    return label;
  }

  public static Label heading(Composite parent, String text) {
    Label label = wide(label(parent, text));
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    return label;
  }

  public static Font smallFont() {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    String key = Widgets.class.getName();
    if (!fonts.hasValueFor(key)) {
      fonts.put(key, JFaceResources.getDefaultFontDescriptor().increaseHeight(-2).getFontData());
    }
    return fonts.get(key);
  }

  /** An ampersand in users' text must not turn into a keyboard shortcut. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  public static void setText(Label label, String text) {
    if (!label.getText().equals(literal(text))) {
      label.setText(literal(text));
      label.requestLayout();
    }
  }

  public static void setMessage(Label label, String text, boolean isError) {
    tint(label, isError ? ERROR : HINT);
    setText(label, text);
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = named(text, new Button(parent, SWT.PUSH));
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A drop-down list that the wheel scrolls past instead of changing. */
  public static Combo combo(Composite parent, List<String> items, int selected) {
    var combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(Math.max(0, selected));
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  /** Gives a list other items, and keeps the user's choice if it is still there. */
  public static void offer(Combo combo, List<String> items, String usual) {
    if (!items.equals(List.of(combo.getItems()))) {
      String wanted = items.contains(combo.getText()) ? combo.getText() : usual;
      combo.setItems(items.toArray(String[]::new));
      combo.select(Math.max(0, items.indexOf(wanted)));
    }
  }

  public static Combo labelledCombo(Composite row, String label, List<String> items, int selected) {
    Composite pair = panel(row, 2, 0);
    label(pair, label);
    return named(label, combo(pair, items, selected));
  }

  /** Numbers from 1. */
  public static Spinner labelledSpinner(Composite row, String label, int most) {
    Composite pair = panel(row, 2, 0);
    label(pair, label);
    Spinner spinner = named(label, new Spinner(pair, SWT.BORDER));
    spinner.setValues(1, 1, Math.max(1, most), 0, 1, 10);
    return spinner;
  }

  /** An empty context menu, which the control has until it has been shown once. */
  public static Menu freshMenu(Control owner) {
    var menu = new Menu(owner);
    // Later, since the chosen item is told only after its menu has closed.
    menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
    owner.setMenu(menu);
    return menu;
  }

  public static MenuItem item(Menu menu, String text, Runnable action) {
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(literal(text));
    onSelection(action, item);
    return item;
  }

  public static void onSelection(Runnable action, Widget... widgets) {
    Arrays.stream(widgets)
        .forEach(widget -> widget.addListener(SWT.Selection, event -> action.run()));
  }

  public static void clear(Composite parent) {
    Arrays.stream(parent.getChildren()).forEach(Control::dispose);
  }

  public static Table table(Composite parent, int style) {
    var table = new Table(parent, style | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    return filling(table);
  }

  public static TableColumn column(Table table, String title, int alignment, int width) {
    var column = new TableColumn(table, alignment);
    column.setText(literal(title));
    column.setWidth(width);
    return column;
  }
}
