package org.ecoplatoon.ui.views;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Example;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The examples' cards, in as many columns as fit. The arrow keys move among them. */
final class Gallery {
  private static final int LEAST_WIDTH = 200;
  private static final int GAP = 10;

  private final GridLayout layout =
      GridLayoutFactory.fillDefaults().numColumns(4).equalWidth(true).spacing(GAP, GAP).create();
  private final List<ExampleCard> cards;

  Gallery(Composite parent, WorkbenchState workbench) {
    Composite grid = Widgets.wide(Widgets.panel(parent, 1, 0));
    grid.setLayout(layout);
    cards = Example.ALL.stream().map(each -> new ExampleCard(grid, each, workbench)).toList();
    for (ExampleCard card : cards) {
      card.onKey(key -> move(cards.indexOf(card), key));
    }
    grid.addListener(
        SWT.Resize,
        event -> {
          int columns = Math.max(1, (grid.getSize().x + GAP) / (LEAST_WIDTH + GAP));
          if (columns != layout.numColumns) {
            layout.numColumns = columns;
            Scroller.reflowAround(grid);
          }
        });
  }

  private void move(int from, int key) {
    int to =
        switch (key) {
          case SWT.ARROW_LEFT -> from - 1;
          case SWT.ARROW_RIGHT -> from + 1;
          case SWT.ARROW_UP -> from - layout.numColumns;
          case SWT.ARROW_DOWN -> from + layout.numColumns;
          default -> -1;
        };
    if (to >= 0 && to < cards.size()) {
      cards.get(to).focus();
    }
  }

  void open(Example example) {
    cards.get(Example.ALL.indexOf(example)).open();
  }

  /** To be called when the current folder, or what it holds, may have changed. */
  void refresh() {
    cards.forEach(ExampleCard::refresh);
  }
}
