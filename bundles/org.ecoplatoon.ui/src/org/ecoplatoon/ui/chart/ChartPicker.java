package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ecoplatoon.charts.tools.FigureRecipe;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.PathEditor;

/** Lets the user take any chart of an open result, with choices of its own, as a panel. */
final class ChartPicker extends Dialog {
  private static final Point SIZE = new Point(1040, 620);

  private final List<PathEditor> results;
  private Runnable take = () -> {};
  private Optional<FigureRecipe.Part> picked = Optional.empty();

  private ChartPicker(Shell parent, List<PathEditor> results) {
    super(parent);
    this.results = results;
  }

  /** Empty if the user cancels. */
  static Optional<FigureRecipe.Part> ask(Shell parent) {
    List<PathEditor> results =
        Editors.all().stream().filter(each -> ChartOffer.of(each).isPresent()).toList();
    if (results.isEmpty()) {
      Dialogs.error(parent, "No result is open. Open the one that has the chart first.");
      return Optional.empty();
    }
    var picker = new ChartPicker(parent, results);
    picker.open();
    return picker.picked;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return SIZE;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Add Chart");
    Composite page = Widgets.filling(Widgets.panel(Objects.requireNonNull(parent), 1, 8));
    Combo result =
        Widgets.labelledCombo(
            Widgets.row(page),
            "Result",
            results.stream().map(PathEditor::getTitle).toList(),
            results.indexOf(Editors.page().getActiveEditor()));
    result.setToolTipText("These are the results that are open.");
    Composite body = Widgets.filling(Widgets.panel(page, 1, 0));
    Runnable list =
        () -> {
          PathEditor editor = results.get(result.getSelectionIndex());
          Widgets.clear(body);
          // A page of its own, so that its work ends with it.
          ChartOffer.of(editor)
              .orElseThrow()
              .catalogue()
              .accept(Widgets.filling(Widgets.panel(body, 1, 0)));
          body.layout(true, true);
          take =
              () ->
                  picked =
                      ShownCharts.under(body).stream()
                          .findFirst()
                          .map(view -> ShownCharts.partOf(view, Optional.of(editor)));
        };
    Widgets.onSelection(list, result);
    list.run();
    return page;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    Widgets.named("add", createButton(parent, OK, "Add", true));
    Widgets.named("cancel", createButton(parent, CANCEL, "Cancel", false));
  }

  @Override
  protected void okPressed() {
    take.run();
    if (picked.isPresent()) {
      super.okPressed();
    } else {
      Dialogs.error(
          getShell(), "No chart is shown yet. Wait until it is drawn, or choose another.");
    }
  }
}
