package org.ecoplatoon.ui.tools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.ui.widgets.Widgets;

/** Things that the user may give other names, and perhaps also tick and put in order. */
final class RenameList implements Field {
  private static final int NAME = 1;
  private static final int MOST_LINES = 6;
  private static final double SHARE_OF_KEYS = 0.68;

  private final Option option;
  private final Runnable changed;
  private final boolean picks;
  private final Table table;
  private final TableEditor editor;
  private final List<Choice> shown = new ArrayList<>();

  /** By value. They outlast an offer, so that nothing is lost by a look at another table. */
  private final Map<String, Boolean> ticks = new HashMap<>();

  private final Map<String, String> names = new HashMap<>();

  /** Links to tick and to move go into {@code side}. */
  RenameList(Composite room, Composite side, Option option, Runnable changed) {
    this.option = option;
    this.changed = changed;
    picks = option.type() == OptionType.Plain.RENAMED;
    table =
        Widgets.named(
            option.flag(),
            Widgets.table(
                room, SWT.BORDER | SWT.NO_SCROLL | SWT.V_SCROLL | (picks ? SWT.CHECK : 0)));
    table.setHeaderVisible(false);
    GridDataFactory.fillDefaults().grab(true, false).hint(10, table.getItemHeight()).applyTo(table);
    Widgets.column(table, "", SWT.LEFT, 10);
    Widgets.column(table, "", SWT.LEFT, 10);
    table.addListener(
        SWT.Resize,
        event -> {
          int width =
              table.getSize().x - table.getVerticalBar().getSize().x - 2 * table.getBorderWidth();
          table.getColumn(0).setWidth((int) (SHARE_OF_KEYS * width));
          table.getColumn(NAME).setWidth((int) ((1 - SHARE_OF_KEYS) * width) - 1);
        });
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    table.addListener(SWT.Selection, this::selected);
    table.addListener(SWT.MouseUp, this::clicked);
    table.addListener(SWT.Traverse, this::editOnEnter);
    if (picks) {
      addLinks(side);
    }
  }

  private void addLinks(Composite side) {
    Link links = Widgets.named(option.flag() + " links", new Link(side, SWT.NONE));
    links.setText("<a>All</a>  <a>None</a>\n<a>Up</a>  <a>Down</a>");
    links.addListener(
        SWT.Selection,
        event -> {
          switch (event.text) {
            case "Up" -> move(-1);
            case "Down" -> move(1);
            default -> tick(each -> true, event.text.equals("All"));
          }
        });
  }

  @Override
  public void offer(List<Choice> choices) {
    endEditing();
    shown.clear();
    shown.addAll(choices);
    table.removeAll();
    choices.forEach(choice -> new TableItem(table, SWT.NONE));
    describeAll();
    Widgets.setHeight(
        table,
        Math.clamp(choices.size(), 2, picks ? MOST_LINES : MOST_LINES / 2) * table.getItemHeight());
  }

  private void describeAll() {
    for (int i = 0; i < shown.size(); i++) {
      Choice choice = shown.get(i);
      String name = nameOf(choice);
      TableItem item = table.getItem(i);
      item.setText(new String[] {choice.name(), name.isEmpty() ? "Rename\u2026" : name});
      item.setForeground(NAME, name.isEmpty() ? Widgets.colour(Widgets.HINT) : null);
      item.setChecked(isTicked(choice));
    }
  }

  private String nameOf(Choice choice) {
    return names.getOrDefault(choice.value(), "").strip();
  }

  /** A heading is ticked if any of its rows is. */
  private boolean isTicked(Choice choice) {
    List<Choice> below =
        choice.name().startsWith(" ")
            ? List.of()
            : shown.stream().filter(each -> isBelow(choice, each)).toList();
    return below.isEmpty()
        ? ticks.getOrDefault(choice.value(), choice.usual())
        : below.stream().anyMatch(this::isTicked);
  }

  private static boolean isBelow(Choice heading, Choice other) {
    return other.name().startsWith(" ") && other.value().startsWith(heading.value() + ": ");
  }

  private void selected(Event event) {
    if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
      table.setSelection(item);
      Choice choice = shown.get(table.indexOf(item));
      tick(each -> each.equals(choice) || isBelow(choice, each), item.getChecked());
    }
  }

  private void tick(Predicate<Choice> which, boolean ticked) {
    shown.stream().filter(which).forEach(each -> ticks.put(each.value(), ticked));
    describeAll();
    changed.run();
  }

  /** A row under a heading stays there, and a heading takes its rows along. */
  private void move(int direction) {
    int place = table.getSelectionIndex();
    if (place < 0) {
      return;
    }
    endEditing();
    Choice moved = shown.get(place);
    boolean inner = moved.name().startsWith(" ");
    List<List<Choice>> blocks = new ArrayList<>();
    for (Choice each : shown) {
      if (inner || !each.name().startsWith(" ")) {
        blocks.add(new ArrayList<>());
      }
      blocks.getLast().add(each);
    }
    int from = blocks.stream().map(List::getFirst).toList().indexOf(moved);
    int to = from + direction;
    if (to >= 0
        && to < blocks.size()
        && blocks.get(to).getFirst().name().startsWith(" ") == inner) {
      Collections.swap(blocks, from, to);
      shown.clear();
      blocks.forEach(shown::addAll);
      describeAll();
      table.setSelection(shown.indexOf(moved));
      changed.run();
    }
  }

  private void clicked(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    if (item != null && item.getBounds(NAME).contains(event.x, event.y)) {
      edit(item);
    }
  }

  private void editOnEnter(Event event) {
    if (event.detail == SWT.TRAVERSE_RETURN && table.getSelectionCount() > 0) {
      event.doit = false;
      edit(table.getSelection()[0]);
    }
  }

  /** Each key counts at once. Whoever names a thing wants it shown, so that ticks it. */
  private void edit(TableItem item) {
    endEditing();
    Choice choice = shown.get(table.indexOf(item));
    Text text = Widgets.named("new name", new Text(table, SWT.NONE));
    text.setText(nameOf(choice));
    text.setMessage(choice.name().strip());
    text.selectAll();
    text.addListener(
        SWT.Modify,
        event -> {
          names.put(choice.value(), text.getText());
          boolean wasTicked = isTicked(choice);
          tick(each -> !wasTicked && (each.equals(choice) || isBelow(choice, each)), true);
        });
    // Later, or it would take the focus from the field that the user has clicked.
    text.addListener(SWT.FocusOut, event -> event.display.asyncExec(text::dispose));
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            table.forceFocus();
          }
        });
    editor.setEditor(text, item, NAME);
    text.setFocus();
  }

  private void endEditing() {
    if (editor.getEditor() != null) {
      editor.getEditor().dispose();
    }
  }

  @Override
  public Supplier<List<String>> read() {
    List<String> values =
        shown.stream()
            .filter(each -> picks ? isTicked(each) : !nameOf(each).isEmpty())
            .map(each -> each.value() + (nameOf(each).isEmpty() ? "" : "=" + nameOf(each)))
            .toList();
    boolean needsOne = picks && !shown.isEmpty();
    return () -> Field.ticked(option, values, needsOne);
  }
}
