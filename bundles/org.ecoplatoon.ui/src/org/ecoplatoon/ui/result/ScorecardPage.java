package org.ecoplatoon.ui.result;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.Scorecard;
import org.ecoplatoon.report.SideReport;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Widgets;

/** One controller against the study's reference, and the side studies. */
final class ScorecardPage {
  private ScorecardPage() {}

  static String tabOf(SideReport side) {
    return switch (side.kind()) {
      case HARD_STOP -> "Hard Stop";
      case LIGHTS -> "Lights";
      case CUT_INS -> "Cut-ins";
    };
  }

  /** All controllers in one side study. */
  static void createSide(Composite page, SideReport side) {
    Widgets.heading(page, Typeset.of(side.title()));
    if (side.hasRun()) {
      NumberTable.create(page, side.rows(), name -> !name.startsWith(Comparison.INDENT));
    }
    Widgets.hint(page, FieldLabels.general().word(side.explanation()));
  }

  static void create(Composite page, List<Scorecard> cards, List<SideReport> sides) {
    Combo chosen =
        Widgets.labelledCombo(
            Widgets.row(page), "Scorecard of", cards.stream().map(Scorecard::label).toList(), 0);
    var scroller = new Scroller(page, 0);
    Composite body = scroller.body();
    Runnable show =
        () -> {
          Scorecard card = cards.get(chosen.getSelectionIndex());
          Widgets.clear(body);
          Widgets.named("verdict", Widgets.heading(body, card.verdict(sides)));
          NumberTable.whole(body, card.rows(Signs.TYPESET), name -> false);
          Widgets.hint(body, card.explanation() + " The Summary tab explains the warnings.");
          sides.stream()
              .filter(SideReport::hasRun)
              .forEach(
                  found -> {
                    Widgets.named(
                        found.kind().noun(), Widgets.heading(body, Typeset.of(found.title())));
                    NumberTable.whole(body, found.rows(card.label()), name -> false);
                    Widgets.hint(body, found.explanation());
                  });
          body.layout(true, true);
          scroller.reflow();
        };
    Widgets.onSelection(show, chosen);
    show.run();
  }
}
