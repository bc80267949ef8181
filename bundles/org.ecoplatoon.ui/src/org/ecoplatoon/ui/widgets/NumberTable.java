package org.ecoplatoon.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.report.Cells;
import org.ecoplatoon.report.SavingHeadings;
import org.ecoplatoon.results.files.CsvCells;

/** A small table of text whose first row is its header. Ctrl+C copies it for a spreadsheet. */
public final class NumberTable {
  /** More stand close together, so that they fit a small window. */
  private static final int MOST_ROOMY_COLUMNS = 7;

  /** In characters. */
  private static final int LONGEST_LINE = 15;

  /** In characters. Such a heading alone keeps its figures apart from their neighbours. */
  private static final int LONG_HEADING = 12;

  private static final int SCROLL_BAR = 18;
  private static final int LEAST_CHART = 240;

  private NumberTable() {}

  public static Table create(Composite parent, List<List<String>> rows, Predicate<String> isBold) {
    Table table = Widgets.named("figures", Widgets.table(parent, SWT.SINGLE));
    boolean crowded = rows.getFirst().size() > MOST_ROOMY_COLUMNS;
    for (String title : rows.getFirst()) {
      Widgets.column(
          table,
          heading(Typeset.of(title), crowded),
          table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT,
          80);
    }
    for (List<String> row : rows.subList(1, rows.size())) {
      var item = new TableItem(table, SWT.NONE);
      item.setText(row.stream().map(Typeset::of).toArray(String[]::new));
      for (int column = 1; column < row.size(); column++) {
        if (row.get(column).endsWith(Cells.MARK)) {
          item.setForeground(column, Widgets.colour(Widgets.ERROR));
        }
      }
      if (!row.isEmpty() && isBold.test(row.getFirst())) {
        item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      }
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(
          crowded || column.getText().length() >= LONG_HEADING
              ? column.getWidth() + 4
              : Math.max(84, column.getWidth() + 16));
    }
    // GTK stretches the last column, which would part it from the others.
    Widgets.column(table, "", SWT.LEFT, 1);
    Runnable copy = () -> copy(table, rows);
    table.setMenu(new Menu(table));
    var item = new MenuItem(table.getMenu(), SWT.PUSH);
    item.setText("Copy Table\tCtrl+C");
    Widgets.onSelection(copy, item);
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy.run();
          }
        });
    return table;
  }

  /**
   * Gives a table, or the panel around it, the width of its columns, but at most so many pixels. In
   * a narrow window it scrolls, and leaves room for a chart beside it.
   */
  public static void fit(Control place, Table table, int widest) {
    int width = Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum();
    var data = new GridData(SWT.FILL, SWT.FILL, false, true);
    data.heightHint = 10;
    place.setLayoutData(data);
    Composite row = place.getParent();
    Listener follow =
        event -> {
          int room = row.getSize().x > 0 ? row.getSize().x - LEAST_CHART : widest;
          data.widthHint =
              Math.max(LEAST_CHART, Math.min(width + SCROLL_BAR, Math.min(widest, room)));
          place.requestLayout();
        };
    follow.handleEvent(new Event());
    row.addListener(SWT.Resize, follow);
    table.addListener(SWT.Dispose, event -> row.removeListener(SWT.Resize, follow));
  }

  /** Only GTK gives a header further lines. They keep a column about as narrow as its figures. */
  private static String heading(String title, boolean crowded) {
    if (!SWT.getPlatform().equals("gtk")) {
      return title;
    }
    List<String> lines = SavingHeadings.lines(title);
    boolean wraps =
        (crowded || lines.size() > 1)
            && lines.stream().anyMatch(line -> line.length() > LONGEST_LINE);
    return wraps
        ? title.replaceAll("\\G(.{1," + LONGEST_LINE + "}|\\S+)(?: |$)", "$1\n").stripTrailing()
        : String.join("\n", lines);
  }

  /** One that shows all its rows, for a page that scrolls. */
  public static Table whole(Composite parent, List<List<String>> rows, Predicate<String> isBold) {
    Table table = create(parent, rows, isBold);
    var place = new GridData(SWT.FILL, SWT.TOP, true, false);
    // GTK leaves the space between rows out of their height. The header's row is for a scroll bar.
    place.heightHint = rows.size() * (table.getItemHeight() + 2);
    place.widthHint = 0;
    table.setLayoutData(place);
    return table;
  }

  public static void copy(Table table, List<List<String>> rows) {
    String text =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> cell.matches("-?[\\d.]*%?") ? cell : CsvCells.text(cell))
                        .collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n"));
    Clipboards.put(text);
  }
}
