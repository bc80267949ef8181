package org.ecoplatoon.ui.chart;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.ui.workspace.PathEditor;

/**
 * What an open result gives to figures.
 *
 * @param catalogue fills a page with the list of all its charts, and the chosen one
 * @param entry what a figure's legend calls a series
 */
public record ChartOffer(Consumer<Composite> catalogue, UnaryOperator<String> entry) {
  private static final String KEY = ChartOffer.class.getName();

  public void makeIn(PathEditor editor) {
    editor.content().setData(KEY, this);
  }

  static Optional<ChartOffer> of(PathEditor editor) {
    return editor.content().getData(KEY) instanceof ChartOffer offer
        ? Optional.of(offer)
        : Optional.empty();
  }
}
