package org.ecoplatoon.ui.tests;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** What widgets say, folded ones too. What the user has typed, or a file holds, is left out. */
final class ShownWords {
  private static final Pattern FLAG = Pattern.compile("(?<![\\w!-])--[a-z]");
  private static final int MOST_ROWS = 40;

  private ShownWords() {}

  /** Those that hold a flag of the command line. */
  static List<String> withFlags(Control root) {
    return of(root).filter(FLAG.asPredicate()).toList();
  }

  static Stream<String> of(Control control) {
    Stream<String> own =
        switch (control) {
          case Label label -> Stream.of(label.getText());
          case CLabel label -> Stream.of(label.getText());
          case Link link -> Stream.of(link.getText());
          case Hyperlink link -> Stream.of(link.getText());
          case Button button -> Stream.of(button.getText());
          case Combo list -> Stream.of(list.getItems());
          case Text field ->
              Stream.of(field.getMessage(), field.getEditable() ? "" : field.getText());
          case Table table -> cells(table);
          case Composite parent -> Stream.of(parent.getChildren()).flatMap(ShownWords::of);
          default -> Stream.empty();
        };
    return Stream.concat(own, Stream.of(control.getToolTipText())).filter(Objects::nonNull);
  }

  private static Stream<String> cells(Table table) {
    Stream<TableItem> rows =
        IntStream.range(0, Math.min(MOST_ROWS, table.getItemCount())).mapToObj(table::getItem);
    return Stream.concat(
        Stream.of(table.getColumns()).map(TableColumn::getText),
        rows.flatMap(row -> IntStream.range(0, table.getColumnCount()).mapToObj(row::getText)));
  }
}
