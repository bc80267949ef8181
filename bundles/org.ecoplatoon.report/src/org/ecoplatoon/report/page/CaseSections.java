package org.ecoplatoon.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.run.CaseCharts;
import org.ecoplatoon.charts.run.ReportedCases;
import org.ecoplatoon.charts.run.SignalPlots;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.checking.OtherRunException;
import org.ecoplatoon.results.statistics.ResultScan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;

/**
 * The report's sections on single cases. Where one cannot be simulated again, the figures of the
 * last report are kept.
 */
final class CaseSections {
  private final HtmlPage page;
  private final ResultScan scan;
  private final Manifest manifest;
  private final ReportedCases cases;
  private final Consumer<String> warn;

  /** {@code replays} may throw InputException. */
  CaseSections(
      HtmlPage page,
      ResultScan scan,
      Supplier<ReplayCache> replays,
      Progress progress,
      Consumer<String> warn) {
    this.page = page;
    this.scan = scan;
    this.warn = warn;
    manifest = scan.summary().manifest();
    var replay =
        new CheckedReplay(scan.charted().folder(), replays, CheckedReplay.IfDifferent.REFUSE);
    cases = new CaseCharts(scan, replay, ReplayCache.Room.REPORT, progress).reported();
  }

  private boolean showsWorst() {
    return scan.summary().cases() > 1 && manifest.traffic().offers(Need.FIXED_PLATOON);
  }

  /** Where the saving comes from, and the trajectories unless they are of the worst cases. */
  void addLeading() {
    cases.explained().ifPresent(this::addWhy);
    if (!showsWorst()) {
      addDriven(manifest.traffic().offers(Need.LANES) ? "On the road" : "Trajectories");
    }
  }

  void addWorst() {
    if (showsWorst()) {
      addDriven("Worst cases");
    }
  }

  private String title(ReportedCases.Shown shown) {
    return manifest.titleOfCase(shown.first().caseNumber(), shown.first().values());
  }

  private void addWhy(ReportedCases.Shown typical) {
    page.section("Why");
    if (scan.summary().cases() > 1) {
      page.paragraph(title(typical) + ". " + typical.reason());
    }
    replay(
        typical,
        runs -> new WhySection(page, scan.summary(), cases.runs()).add(runs, typical.charts()));
  }

  private void addDriven(String section) {
    page.section(section);
    List<ReportedCases.Shown> driven = cases.driven();
    if (driven.isEmpty()) {
      page.paragraph("Every run failed.");
    }
    for (ReportedCases.Shown shown : driven) {
      page.heading(title(shown));
      if (!shown.reason().isEmpty()) {
        page.paragraph(shown.reason());
      }
      replay(
          shown,
          runs -> {
            shown.charts().forEach(page::figure);
            shown.signals().stream()
                .limit(SignalPlots.signalsOf(runs).size())
                .forEach(page::figure);
          });
    }
  }

  private void replay(ReportedCases.Shown shown, Consumer<List<Replay>> add) {
    try {
      add.accept(cases.runs().of(shown.first().caseNumber(), shown.labels()));
    } catch (OtherRunException different) {
      keepEarlier(shown, different.brief());
    } catch (InputException fault) {
      keepEarlier(shown, String.valueOf(fault.getMessage()));
    }
  }

  private void keepEarlier(ReportedCases.Shown shown, String cause) {
    var earlier = new KeptFigures(scan.charted().folder().path());
    Map<Chart, String> kept = new LinkedHashMap<>();
    Stream.concat(shown.charts().stream(), shown.signals().stream())
        .forEach(chart -> earlier.svg(chart.id()).ifPresent(svg -> kept.put(chart, svg)));
    if (kept.isEmpty()) {
      page.alert("The trajectories are left out: " + cause);
      warn.accept("the report lacks trajectories: " + cause);
      return;
    }
    page.alert(
        "These figures are kept from an earlier report, since they cannot be made again: " + cause);
    warn.accept(
        "the report keeps its earlier figures of trajectories, which cannot be made again: "
            + cause);
    kept.forEach((chart, svg) -> page.figure(chart.id(), title(shown), chart.description(), svg));
  }
}
