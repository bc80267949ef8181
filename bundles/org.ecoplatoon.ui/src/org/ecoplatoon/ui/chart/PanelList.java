package org.ecoplatoon.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.charts.figure.Arrangement;
import org.ecoplatoon.charts.tools.FigureRecipe;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.ui.widgets.Widgets;

/** The charts that a figure can have. The ticked ones are its panels, in this order. */
final class PanelList {
  private final List<PanelDraft> drafts;
  private final Table table;
  private final Button up;
  private final Button down;
  private final Runnable changed;

  /** {@code changed} also runs when another chart is selected. */
  PanelList(Composite parent, List<PanelDraft> offered, Runnable changed) {
    this.changed = changed;
    drafts = new ArrayList<>(offered);
    Widgets.heading(parent, "Charts in the figure");
    Composite row = Widgets.wide(Widgets.panel(parent, 2, 0));
    table = Widgets.named("panels", new Table(row, SWT.CHECK | SWT.SINGLE | SWT.BORDER));
    table.setToolTipText("Tick the charts that the figure is to have.");
    GridDataFactory.fillDefaults().grab(true, false).span(1, 3).hint(10, 10).applyTo(table);
    up = Widgets.button(row, "Up", () -> move(-1));
    down = Widgets.button(row, "Down", () -> move(1));
    Button add =
        Widgets.button(
            row, "Add Chart\u2026", () -> ChartPicker.ask(row.getShell()).ifPresent(this::add));
    add.setToolTipText("Take any chart of an open result, with choices of its own.");
    List.of(up, down, add).forEach(GridDataFactory.fillDefaults()::applyTo);
    table.addListener(SWT.Selection, this::clicked);
    fill(0);
  }

  private void clicked(Event event) {
    if (event.item instanceof TableItem item) {
      int place = table.indexOf(item);
      drafts.get(place).tick(item.getChecked());
      show(place);
    }
  }

  /** Past the panel before or after it, however many unticked charts lie between them. */
  private void move(int by) {
    int place = table.getSelectionIndex();
    int other = drafts.indexOf(ticked().get(ticked().indexOf(drafts.get(place)) + by));
    drafts.add(other, drafts.remove(place));
    show(other);
    table.showSelection();
  }

  private void add(FigureRecipe.Part part) {
    int place = ticked().isEmpty() ? 0 : drafts.indexOf(ticked().getLast()) + 1;
    drafts.add(place, new PanelDraft(part, true));
    show(place);
    table.showSelection();
  }

  private void show(int selected) {
    fill(selected);
    changed.run();
  }

  private void fill(int selected) {
    table.setItemCount(drafts.size());
    boolean oneFolder = drafts.stream().map(each -> each.shown().folder()).distinct().count() == 1;
    for (int place = 0; place < drafts.size(); place++) {
      PanelDraft draft = drafts.get(place);
      String folder = draft.shown().folder().map(path -> ", in " + path.getFileName()).orElse("");
      TableItem item = table.getItem(place);
      item.setText(
          (letter(draft) + " " + draft.plot().title()).strip() + (oneFolder ? "" : folder));
      item.setChecked(draft.isTicked());
    }
    table.select(selected);
    int panel = ticked().indexOf(drafts.get(selected));
    up.setEnabled(panel > 0);
    down.setEnabled(panel >= 0 && panel < ticked().size() - 1);
  }

  List<PanelDraft> ticked() {
    return drafts.stream().filter(PanelDraft::isTicked).toList();
  }

  /** Empty unless it is one of several panels. */
  String letter(PanelDraft draft) {
    int place = ticked().indexOf(draft);
    return place < 0 || place >= Arrangement.MOST_PANELS || ticked().size() == 1
        ? ""
        : Arrangement.letter(place);
  }

  /**
   * The one whose fields are shown: the selected one if it is ticked, or else the first that is.
   */
  Optional<PanelDraft> edited() {
    return Optional.of(drafts.get(Math.max(0, table.getSelectionIndex())))
        .filter(PanelDraft::isTicked)
        .or(() -> ticked().stream().findFirst());
  }

  /** Throws InputException if there are none, or for a field that is wrong. */
  List<FigureRecipe.Part> parts(Set<String> hidden) {
    if (ticked().isEmpty()) {
      throw new InputException("Tick at least one chart.");
    }
    return ticked().stream().map(draft -> part(draft).without(hidden)).toList();
  }

  private FigureRecipe.Part part(PanelDraft draft) {
    try {
      return draft.part();
    } catch (InputException fault) {
      throw letter(draft).isEmpty()
          ? fault
          : new InputException("Panel " + letter(draft) + ", ", fault.message());
    }
  }
}
