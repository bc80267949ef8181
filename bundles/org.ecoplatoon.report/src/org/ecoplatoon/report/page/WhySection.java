package org.ecoplatoon.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.run.CaseRuns;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.report.why.SavingWords;
import org.ecoplatoon.report.why.SplitTables;
import org.ecoplatoon.report.why.TripTable;
import org.ecoplatoon.results.statistics.Pairing;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.study.run.Replay;

/** The report's section on where the saving comes from, in a typical case. */
record WhySection(HtmlPage page, Summary summary, CaseRuns replayed) {
  /** {@code runs} are all of that case. Throws InputException if their energy cannot be split. */
  void add(List<Replay> runs, List<Chart> charts) {
    WhyChoice pair = WhyChoice.of(summary);
    SavingSplit saving =
        replayed.saving(
            runs.getFirst().caseNumber(), pair.subject(), pair.baseline(), summary.leadingEnergy());
    explain(saving);
    if (saving.isComparable()) {
      if (!saving.isAlone() && summary.manifest().traffic().offers(Need.TRIPS)) {
        addTrips(runs.getFirst().caseNumber(), pair);
      }
      charts.forEach(page::figure);
    }
    addOtherPairs(runs, saving);
  }

  private void explain(SavingSplit saving) {
    var words = new SavingWords(saving);
    page.paragraph((words.cause() + " " + words.details()).strip());
    if (!words.doubts().isEmpty()) {
      page.alert(words.doubts());
    }
    page.table(
        "why",
        new ReportTable(
            saving.isAlone() ? SplitTables.ofRun(saving.subject()) : SplitTables.byPart(saving),
            true,
            Map.of(SplitTables.heading(saving), SplitTables.SAVED)));
    page.smallPrint(
        EnergyPart.meaning(saving.energy())
            + (saving.isAlone() ? "" : " " + SplitTables.reading(saving.energy())));
  }

  private void addTrips(int number, WhyChoice pair) {
    var table = new TripTable(replayed.trips(number, pair.subject(), pair.baseline()));
    page.table("why-types", new ReportTable(table.rows(), true));
    page.smallPrint(
        (table.finding(replayed.roads(number, pair.baseline()).getFirst())
                + " "
                + TripTable.READING)
            .strip());
  }

  private void addOtherPairs(List<Replay> runs, SavingSplit shown) {
    List<Replay> driven = runs.stream().filter(run -> run.result().status().hasFigures()).toList();
    if (driven.size() <= 2) {
      return;
    }
    Pairing pairing = summary.pairing();
    String anchor = summary.manifest().controllers().get(pairing.anchor());
    List<List<String>> rows = new ArrayList<>(List.of(SplitTables.headerOfPairs(shown.parts())));
    for (Replay run : driven) {
      if (!run.label().equals(anchor)) {
        SavingSplit saving =
            replayed.saving(run.caseNumber(), run.label(), anchor, summary.leadingEnergy());
        rows.add(
            SplitTables.ofPair(
                saving.subject().name(),
                pairing.anchorIsBaseline()
                    ? saving
                    : new SavingSplit(saving.baseline(), saving.subject()),
                shown.parts()));
      }
    }
    page.heading(
        pairing.anchorIsBaseline()
            ? "What each controller saves on " + anchor + " in this case"
            : "What " + anchor + " saves on each baseline in this case");
    page.table("why-all", new ReportTable(rows, true));
  }
}
