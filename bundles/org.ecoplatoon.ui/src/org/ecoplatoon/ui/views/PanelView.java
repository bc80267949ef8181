package org.ecoplatoon.ui.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** A view whose content is one panel. */
abstract class PanelView extends ViewPart {
  private Optional<Composite> content = Optional.empty();

  abstract void build(Composite parent);

  WorkbenchState workbench() {
    return WorkbenchState.of(getSite());
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite panel = Widgets.panel(Objects.requireNonNull(parent), 1, 0);
    content = Optional.of(panel);
    build(panel);
    for (Composite above = parent; above != null; above = above.getParent()) {
      if (above instanceof CTabFolder tabs) {
        // In the smallest window, they would take the room of the name. A double click maximises.
        tabs.setMinimizeVisible(false);
        tabs.setMaximizeVisible(false);
      }
    }
  }

  @Override
  public void setFocus() {
    content.ifPresent(Composite::setFocus);
  }
}
