package org.ecoplatoon.ui.tools;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.ui.widgets.TypedValues;
import org.ecoplatoon.ui.widgets.Widgets;

/** Parameters, of which the user ticks some, and may give each a range. */
final class RangeTable implements Field {

  private final Option option;
  private final Runnable changed;
  private final Table table;
  private final Label chosen;
  private final Text lowest;
  private final Text highest;

  /** Also of parameters that are not offered now, so that nothing typed is lost if they return. */
  private final Map<Choice, Entry> entries = new HashMap<>();

  private List<Choice> shown = List.of();
  private boolean filling;

  /** The ends are as typed. An empty one is that of the usual range. */
  private record Entry(
      String name, Choice.Span span, boolean ticked, String lowest, String highest) {
    /** Throws InputException for an end that the parameter does not allow. */
    String request() {
      return lowest.isBlank() && highest.isBlank()
          ? name
          : name
              + "="
              + checked(" from", lowest, span.lowest())
              + ":"
              + checked(" to", highest, span.highest());
    }

    private String checked(String word, String typed, double usual) {
      return typed.isBlank()
          ? end("", usual)
          : TypedValues.normalise(name + word, span.parameter(), typed);
    }
  }

  RangeTable(Composite room, Option option, int height, Runnable changed) {
    this.option = option;
    this.changed = changed;
    table = Widgets.named(option.flag(), Widgets.table(room, SWT.CHECK | SWT.BORDER));
    table.setToolTipText(Widgets.literal(option.help()));
    GridDataFactory.fillDefaults().grab(true, false).hint(10, height).applyTo(table);
    Widgets.column(table, "Parameter", SWT.LEFT, 230);
    Widgets.column(table, "Now", SWT.LEFT, 70);
    Widgets.column(table, "Range", SWT.LEFT, 120);
    Widgets.column(table, "Meaning", SWT.LEFT, 600);
    Composite ends = Widgets.wide(Widgets.panel(room, 4, 0));
    chosen = Widgets.label(ends, "");
    lowest = endField(ends, "lowest");
    Widgets.label(ends, "to");
    highest = endField(ends, "highest");
    table.addListener(
        SWT.Selection,
        event -> {
          var item = (TableItem) event.item;
          table.setSelection(item);
          selected().ifPresent(old -> change(item.getChecked(), old.lowest(), old.highest()));
          showSelected();
        });
    showSelected();
  }

  /** Rounded only so far that a tenth of 0.7 is not 0.06999999999999999. */
  private static String end(String typed, double usual) {
    return typed.isBlank()
        ? Decimals.format(new BigDecimal(usual).round(new MathContext(12)).doubleValue())
        : typed.strip();
  }

  /** Whoever types a range wants it used, so that ticks the parameter. */
  private Text endField(Composite parent, String id) {
    Text text = Widgets.named(id, new Text(parent, SWT.BORDER));
    GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.Modify,
        event -> {
          if (!filling && selected().isPresent()) {
            change(true, lowest.getText(), highest.getText());
          }
        });
    return text;
  }

  private Entry entry(Choice choice) {
    return entries.computeIfAbsent(
        choice, each -> new Entry(each.value(), each.span().orElseThrow(), each.usual(), "", ""));
  }

  @Override
  public void offer(List<Choice> choices) {
    shown = choices;
    table.removeAll();
    choices.forEach(choice -> describe(new TableItem(table, SWT.NONE), entry(choice)));
    table.select(0);
    showSelected();
  }

  private static void describe(TableItem item, Entry entry) {
    Choice.Span span = entry.span();
    String range =
        end(entry.lowest(), span.lowest()) + " to " + end(entry.highest(), span.highest());
    item.setText(new String[] {entry.name(), span.now(), range, span.parameter().description()});
    item.setChecked(entry.ticked());
  }

  private Optional<Entry> selected() {
    return table.getSelectionCount() == 0
        ? Optional.empty()
        : Optional.of(entry(shown.get(table.getSelectionIndex())));
  }

  private void showSelected() {
    Optional<Entry> entry = selected();
    filling = true;
    Widgets.setText(chosen, entry.map(each -> "Vary " + each.name() + " from").orElse("Vary from"));
    lowest.setText(entry.map(Entry::lowest).orElse(""));
    highest.setText(entry.map(Entry::highest).orElse(""));
    lowest.setMessage(entry.map(each -> end("", each.span().lowest())).orElse(""));
    highest.setMessage(entry.map(each -> end("", each.span().highest())).orElse(""));
    Stream.of(lowest, highest).forEach(field -> field.setEnabled(entry.isPresent()));
    filling = false;
  }

  /** Of the selected row. */
  private void change(boolean ticked, String from, String to) {
    Choice choice = shown.get(table.getSelectionIndex());
    var entry = new Entry(choice.value(), choice.span().orElseThrow(), ticked, from, to);
    entries.put(choice, entry);
    describe(table.getSelection()[0], entry);
    changed.run();
  }

  @Override
  public Supplier<List<String>> read() {
    List<Entry> now = shown.stream().map(this::entry).toList();
    return () ->
        Field.ticked(
            option,
            now.stream().filter(Entry::ticked).map(Entry::request).toList(),
            !now.isEmpty());
  }
}
