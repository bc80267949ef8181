package org.ecoplatoon.report.page;

import java.util.List;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.Scorecard;
import org.ecoplatoon.report.SideReport;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.Summary;

/** The report's tables of the side studies, and its links to a page for each controller. */
record ScorecardSection(HtmlPage page, ResultFolder folder, Summary summary) {
  void add() {
    List<SideReport> sides = SideReport.of(folder, Signs.PLAIN);
    List<Scorecard> cards = Scorecard.of(summary);
    if (!cards.isEmpty()) {
      page.section("Scorecards");
    }
    cards.forEach(card -> add(card, sides));
    for (SideReport side : sides) {
      page.section(Typeset.of(side.title()));
      if (side.hasRun()) {
        page.table(side.kind().id(), new ReportTable(side.rows(), true, side.csvNames()));
      }
      page.paragraph(side.explanation());
    }
  }

  private void add(Scorecard card, List<SideReport> sides) {
    var own = new HtmlPage(summary.manifest()::markIfInformed);
    own.paragraph(new Comparison(summary).title());
    own.paragraph(card.verdict(sides));
    own.table(new ReportTable(card.rows(Signs.PLAIN), true));
    own.smallPrint(card.explanation());
    for (SideReport side : sides.stream().filter(SideReport::hasRun).toList()) {
      own.heading(Typeset.of(side.title()));
      own.table(new ReportTable(side.rows(card.label()), true));
      own.smallPrint(side.explanation());
    }
    card.warnings().forEach(own::smallPrint);
    page.linkedPage(
        card.verdict(sides), card.fileName(), own.toHtml("Scorecard of " + card.label()));
  }
}
