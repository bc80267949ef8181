package org.ecoplatoon.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.ui.widgets.Widgets;

/** Finds a field on any tab, lists the matches above its bar, and leads to the chosen one. */
final class FormSearch implements FindBar.Finder {
  private static final int MOST_ROWS = 6;

  private final FormFields fields;
  private final Consumer<Slot> show;
  private final Table list;
  private final FindBar bar;
  private List<FormFields.Field> found = List.of();

  FormSearch(Composite page, StudyTabs forms, Consumer<Slot> show) {
    this.show = show;
    fields = new FormFields(forms);
    list =
        Widgets.named(
            "found fields",
            Widgets.wide(
                new Table(
                    page,
                    SWT.BORDER | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.NO_SCROLL | SWT.V_SCROLL)));
    Widgets.column(list, "", SWT.LEFT, 185);
    Widgets.column(list, "", SWT.LEFT, 170);
    Widgets.column(list, "", SWT.LEFT, 200);
    Widgets.setShown(list, false);
    list.addListener(
        SWT.SetData, event -> fill((TableItem) event.item, found.get(event.index).entry()));
    list.addListener(SWT.MouseUp, event -> accept());
    list.addListener(SWT.DefaultSelection, event -> accept());
    bar = new FindBar(page, "find field", "Find a setting", this);
    // The matches may no longer be in the study.
    forms.session().source().watch(list, source -> close());
  }

  private static void fill(TableItem item, ParameterSearch.Entry entry) {
    item.setText(new String[] {entry.label(), entry.path(), entry.description()});
    item.setForeground(1, Widgets.colour(Widgets.HINT));
    item.setForeground(2, Widgets.colour(Widgets.HINT));
  }

  void focus() {
    bar.focus("");
  }

  void setShown(boolean shown) {
    bar.setShown(shown);
    close();
  }

  @Override
  public FindBar.Matches find(String query, int step) {
    boolean goesOn = step != 0 && list.getVisible();
    if (!goesOn) {
      found =
          query.isBlank()
              ? List.of()
              : ParameterSearch.found(fields.all(), FormFields.Field::entry, query);
      list.removeAll();
      list.setItemCount(found.size());
      Widgets.setHeight(list, Math.clamp(found.size(), 2, MOST_ROWS) * (list.getItemHeight() + 2));
      Widgets.setShown(list, !found.isEmpty());
    }
    int chosen = goesOn ? Math.floorMod(list.getSelectionIndex() + step, found.size()) : 0;
    list.setSelection(chosen);
    return new FindBar.Matches(chosen, found.size());
  }

  @Override
  public boolean accept() {
    int chosen = list.getSelectionIndex();
    if (!list.getVisible() || chosen < 0) {
      return false;
    }
    close();
    // The form must have its whole height again before it scrolls.
    list.getParent().layout(true, true);
    show.accept(found.get(chosen).slot());
    return true;
  }

  @Override
  public void leave() {
    close();
  }

  private void close() {
    Widgets.setShown(list, false);
    bar.forgetCount();
  }
}
