package org.ecoplatoon.ui.result;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.HardStopReport;
import org.ecoplatoon.report.Scorecard;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Widgets;

/** One controller against the study's reference, and the hard stop. */
final class ScorecardPage {
  private ScorecardPage() {}

  /** All controllers in the hard stop. */
  static void createHardStop(Composite page, HardStopReport stop) {
    Widgets.heading(page, stop.title());
    if (stop.hasRun()) {
      NumberTable.create(page, stop.rows(), name -> !name.startsWith(Comparison.INDENT));
    }
    Widgets.hint(page, stop.explanation());
  }

  static void create(Composite page, List<Scorecard> cards, Optional<HardStopReport> stop) {
    Combo chosen =
        Widgets.labelledCombo(
            Widgets.row(page), "Scorecard of", cards.stream().map(Scorecard::label).toList(), 0);
    var scroller = new Scroller(page, 0);
    Composite body = scroller.body();
    Runnable show =
        () -> {
          Scorecard card = cards.get(chosen.getSelectionIndex());
          Widgets.clear(body);
          Widgets.named("verdict", Widgets.heading(body, card.verdict(stop)));
          NumberTable.create(body, card.rows(Signs.TYPESET), name -> false);
          Widgets.hint(body, card.explanation() + " The Summary tab explains the warnings.");
          stop.filter(HardStopReport::hasRun)
              .ifPresent(
                  found -> {
                    Widgets.named("hard stop", Widgets.heading(body, found.title()));
                    NumberTable.create(body, found.rows(card.label()), name -> false);
                    Widgets.hint(body, found.explanation());
                  });
          body.layout(true, true);
          scroller.reflow();
        };
    Widgets.onSelection(show, chosen);
    show.run();
  }
}
