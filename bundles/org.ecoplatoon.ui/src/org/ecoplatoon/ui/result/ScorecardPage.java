package org.ecoplatoon.ui.result;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.report.Scorecard;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Widgets;

/** One controller against the study's reference. */
final class ScorecardPage {
  private ScorecardPage() {}

  static void create(Composite page, List<Scorecard> cards) {
    Combo chosen =
        Widgets.labelledCombo(
            Widgets.row(page), "Scorecard of", cards.stream().map(Scorecard::label).toList(), 0);
    Composite body = Widgets.filling(Widgets.panel(page, 1, 0));
    Runnable show =
        () -> {
          Scorecard card = cards.get(chosen.getSelectionIndex());
          Widgets.clear(body);
          Widgets.named("verdict", Widgets.heading(body, card.verdict()));
          NumberTable.create(body, card.rows(Signs.TYPESET), name -> false);
          Widgets.hint(body, card.explanation() + " The Summary tab explains the warnings.");
          body.layout(true, true);
        };
    Widgets.onSelection(show, chosen);
    show.run();
  }
}
