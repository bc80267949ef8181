package org.ecoplatoon.ui.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.charts.run.Cursors;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Widgets;

/** The value of every line in the charts at the two cursors, and its change between them. */
final class CursorTable {
  private static final int NAME_WIDTH = 140;
  private static final int NUMBER_WIDTH = 64;
  private static final int SCROLL_BAR = 22;
  private static final List<String> HEADINGS = List.of("", "A", "B", "B - A");

  private record Row(boolean heading, List<String> cells) {}

  private final Composite panel;
  private final Table table;
  private List<Row> rows = List.of();

  CursorTable(Composite parent) {
    panel = Widgets.panel(parent, 1, 0);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(NAME_WIDTH + (HEADINGS.size() - 1) * NUMBER_WIDTH + SCROLL_BAR, 10)
        .applyTo(panel);
    table = Widgets.named("cursor values", Widgets.table(panel, SWT.VIRTUAL | SWT.BORDER));
    Widgets.column(table, "", SWT.LEFT, NAME_WIDTH);
    HEADINGS.stream()
        .skip(1)
        .forEach(heading -> Widgets.column(table, heading, SWT.RIGHT, NUMBER_WIDTH));
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, rows.get(event.index)));
    // Long names are cut, so the one under the pointer is told in full.
    table.addListener(
        SWT.MouseMove,
        event -> {
          @Nullable TableItem item = table.getItem(new Point(event.x, event.y));
          table.setToolTipText(item == null ? null : Widgets.literal(item.getText()));
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
          }
        });
    Widgets.hint(
        panel, "Drag a cursor, or click for A and Shift+click for B. Ctrl+C copies the table.");
    Widgets.setShown(panel, false);
  }

  /** It is hidden while there is only one cursor. */
  void show(Optional<Cursors> cursors, List<Plot> plots) {
    Widgets.setShown(panel, cursors.isPresent());
    cursors.ifPresent(
        pair -> {
          List<Row> fresh = new ArrayList<>();
          fresh.add(row(new Cursors.Reading("Time (s)", pair.first(), pair.second())));
          for (Plot plot : plots) {
            fresh.add(new Row(true, List.of(Typeset.of(plot.y().label()), "", "", "")));
            pair.read(plot).forEach(reading -> fresh.add(row(reading)));
          }
          rows = fresh;
          table.setItemCount(rows.size());
          table.clearAll();
        });
  }

  private static Row row(Cursors.Reading reading) {
    return new Row(false, reading.cells());
  }

  private static void fill(TableItem item, Row row) {
    item.setText(row.cells().toArray(String[]::new));
    item.setFont(
        row.heading()
            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
            : null);
  }

  private void copy() {
    List<List<String>> cells = new ArrayList<>(List.of(HEADINGS));
    rows.forEach(row -> cells.add(row.cells()));
    NumberTable.copy(table, cells);
  }
}
