package org.ecoplatoon.report.page;

import java.util.List;
import java.util.Optional;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.HardStopReport;
import org.ecoplatoon.report.Scorecard;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.Summary;

/** The report's table of the hard stop, and its links to a page for each controller. */
record ScorecardSection(HtmlPage page, ResultFolder folder, Summary summary) {
  void add() {
    Optional<HardStopReport> stop = HardStopReport.of(folder);
    List<Scorecard> cards = Scorecard.of(summary);
    if (!cards.isEmpty()) {
      page.section("Scorecards");
    }
    cards.forEach(card -> add(card, stop));
    if (stop.isPresent()) {
      page.section(stop.get().title());
      if (stop.get().hasRun()) {
        page.table("hard-stop", new ReportTable(stop.get().rows(), true));
      }
      page.paragraph(stop.get().explanation());
    }
  }

  private void add(Scorecard card, Optional<HardStopReport> stop) {
    var own = new HtmlPage(summary.manifest()::markIfInformed);
    own.paragraph(new Comparison(summary).title());
    own.paragraph(card.verdict(stop));
    own.table(new ReportTable(card.rows(Signs.PLAIN), true));
    own.smallPrint(card.explanation());
    if (stop.filter(HardStopReport::hasRun).isPresent()) {
      own.heading(stop.get().title());
      own.table(new ReportTable(stop.get().rows(card.label()), true));
      own.smallPrint(stop.get().explanation());
    }
    card.warnings().forEach(own::smallPrint);
    page.linkedPage(
        card.verdict(stop), card.fileName(), own.toHtml("Scorecard of " + card.label()));
  }
}
