package org.ecoplatoon.ui.views;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.ui.desk.Desk;
import org.ecoplatoon.ui.desk.Editors;
import org.ecoplatoon.ui.desk.Finding;
import org.ecoplatoon.ui.editor.StudyEditor;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Widgets;

/** The errors of all open studies. A double click goes to the line. */
public final class ProblemsView extends PanelView {
  @Override
  void build(Composite parent) {
    Label none =
        Widgets.hint(Widgets.wide(Widgets.panel(parent, 1, 8)), "No problems in the open studies.");
    Table table =
        Widgets.named(
            "problems",
            Widgets.filling(new Table(parent, SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL)));
    TableColumn column = Widgets.column(table, "", SWT.LEFT, 200);
    Label detail = Widgets.hint(Widgets.wide(Widgets.panel(parent, 1, 6)), "");
    table.addListener(SWT.Resize, event -> column.setWidth(table.getClientArea().width));
    table.addListener(
        SWT.Selection,
        event -> Widgets.setMessage(detail, String.valueOf(event.item.getData("message")), true));
    table.addListener(SWT.DefaultSelection, event -> ((Runnable) event.item.getData()).run());
    Desk.get()
        .findings()
        .watch(
            table,
            all -> {
              table.removeAll();
              all.forEach(
                  (file, findings) -> findings.forEach(finding -> add(table, file, finding)));
              Widgets.setShown(none.getParent(), all.isEmpty());
              table.select(0);
              Widgets.setMessage(
                  detail,
                  all.isEmpty() ? "" : String.valueOf(table.getItem(0).getData("message")),
                  true);
            });
  }

  private static void add(Table table, Path file, Finding finding) {
    var item = new TableItem(table, SWT.NONE);
    item.setImage(Icons.get("error"));
    item.setText(
        file.getFileName()
            + (finding.line() > 0 ? ":" + finding.line() : "")
            + "  "
            + finding.message());
    item.setData("message", finding.message());
    Runnable reveal =
        () ->
            Editors.open(file)
                .ifPresent(
                    editor -> {
                      if (editor instanceof StudyEditor study && finding.line() > 0) {
                        study.showLine(finding.line());
                      }
                    });
    item.setData(reveal);
  }
}
