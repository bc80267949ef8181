package org.ecoplatoon.ui.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ParameterCaption;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.ui.widgets.Widgets;

/** Finds the parameters that can be swept, by words in their names, labels and descriptions. */
final class ParameterSearch extends Dialog {
  /** The words by which a value is found. */
  record Entry(String path, String label, String description) {
    boolean matches(String query) {
      String all = (path + " " + label + " " + description).toLowerCase(Locale.ROOT);
      return Arrays.stream(query.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(all::contains);
    }
  }

  private final List<Entry> entries;
  private String chosen = "";

  private ParameterSearch(Shell parent, List<Entry> entries) {
    super(parent);
    this.entries = entries;
  }

  /** The chosen names, separated by commas. */
  static Optional<String> ask(Shell parent, Study study, Catalog catalog) {
    var dialog =
        new ParameterSearch(
            parent,
            ParameterPath.all(study, catalog).stream()
                .map(name -> ParameterPath.resolve(study, catalog, name))
                .map(
                    path ->
                        new Entry(
                            path.text(),
                            ParameterCaption.of(
                                    path.elements().getFirst(), path.parameter().name(), catalog)
                                .label(),
                            path.parameter().description()))
                .toList());
    return dialog.open() == OK && !dialog.chosen.isEmpty()
        ? Optional.of(dialog.chosen)
        : Optional.empty();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Find a Parameter to Sweep");
    Composite area = Widgets.panel(Objects.requireNonNull(parent), 1, 10);
    GridDataFactory.fillDefaults().grab(true, true).hint(880, 440).applyTo(area);
    Text query =
        Widgets.named(
            "parameter query",
            Widgets.wide(new Text(area, SWT.BORDER | SWT.SEARCH | SWT.ICON_SEARCH)));
    Table table = Widgets.named("parameters", Widgets.table(area, SWT.BORDER | SWT.MULTI));
    Widgets.column(table, "Identifier", SWT.LEFT, 230);
    Widgets.column(table, "Label", SWT.LEFT, 180);
    Widgets.column(table, "Meaning", SWT.LEFT, 420);
    Label count = Widgets.hint(area, "");
    Runnable choose =
        () -> {
          chosen =
              Arrays.stream(table.getSelection())
                  .map(item -> item.getText(0))
                  .collect(Collectors.joining(", "));
          Optional.ofNullable(getButton(OK))
              .ifPresent(button -> button.setEnabled(!chosen.isEmpty()));
        };
    Runnable search =
        () -> {
          fill(table, query.getText().strip());
          Widgets.setText(
              count,
              table.getItemCount()
                  + " of "
                  + entries.size()
                  + " match. Type any words to search. With Ctrl, choose several that take the same value.");
          choose.run();
        };
    query.addListener(SWT.Modify, event -> search.run());
    query.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            table.setFocus();
          }
        });
    Widgets.onSelection(choose, table);
    table.addListener(SWT.DefaultSelection, event -> okPressed());
    search.run();
    return area;
  }

  /**
   * Those with all its words: first by their identifiers, then by their labels, then by the rest.
   */
  static <T> List<T> found(List<T> all, Function<T, Entry> words, String query) {
    String wanted = query.strip();
    return all.stream()
        .filter(each -> words.apply(each).matches(wanted))
        .sorted(
            Comparator.comparing(
                words,
                Comparator.comparing(
                        (Entry each) -> !new Entry(each.path(), "", "").matches(wanted))
                    .thenComparing(
                        each -> !new Entry(each.path(), each.label(), "").matches(wanted))))
        .toList();
  }

  private void fill(Table table, String query) {
    table.removeAll();
    found(entries, each -> each, query)
        .forEach(
            each ->
                new TableItem(table, SWT.NONE)
                    .setText(new String[] {each.path(), each.label(), each.description()}));
    table.setSelection(0);
  }
}
