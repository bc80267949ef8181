package org.ecoplatoon.ui.views;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.Widgets;

/** The installed controllers and models, with their bundles and parameters. */
public final class ContributionsView extends PanelView {
  @Override
  void build(Composite parent) {
    workbench()
        .catalogs()
        .watch(
            parent,
            catalog -> {
              Widgets.clear(parent);
              show(parent, catalog);
              parent.layout(true, true);
            });
  }

  private static void show(Composite parent, Catalog catalog) {
    if (!catalog.faults().isEmpty()) {
      Widgets.setMessage(
          Widgets.hint(Widgets.wide(Widgets.panel(parent, 1, 8)), ""),
          FieldLabels.general().word(String.join("\n", catalog.faults())),
          true);
    }
    Tree tree =
        Widgets.named("contributions", Widgets.filling(new Tree(parent, SWT.FULL_SELECTION)));
    tree.setHeaderVisible(true);
    List<String> titles = List.of("Name", "Default", "Bundle, or allowed values", "Description");
    int[] widths = {200, 90, 290, 420};
    for (int i = 0; i < widths.length; i++) {
      var column = new TreeColumn(tree, SWT.LEFT);
      column.setText(titles.get(i));
      column.setWidth(widths[i]);
    }
    for (ContributionKind kind : ContributionKind.values()) {
      var group = new TreeItem(tree, SWT.NONE);
      group.setText(Character.toUpperCase(kind.noun().charAt(0)) + kind.noun().substring(1) + "s");
      group.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      for (Catalog.Entry entry : catalog.of(kind)) {
        var item = new TreeItem(group, SWT.NONE);
        item.setText(
            new String[] {entry.id(), "", entry.bundle() + " " + entry.version(), entry.name()});
        for (Parameter each : entry.contribution().parameters()) {
          new TreeItem(item, SWT.NONE)
              .setText(
                  new String[] {
                    each.name(), each.defaultText(), each.allowed(), each.description()
                  });
        }
      }
      group.setExpanded(true);
    }
  }
}
