package org.ecoplatoon.report.page;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ecoplatoon.charts.study.FindingChart;
import org.ecoplatoon.charts.study.Measure;
import org.ecoplatoon.charts.study.ReportedCharts;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.report.Cells;
import org.ecoplatoon.report.Citation;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.ComparisonNotes;
import org.ecoplatoon.report.Headline;
import org.ecoplatoon.report.KeyFigures;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.files.FolderLock;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.results.statistics.ResultScan;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.ReplayCache;

/** Writes a result's report.html, with the same figures and tables as files. */
public final class Report {

  private static final int MOST_ROWS = 200;

  private final ResultFolder folder;
  private final Manifest manifest;
  private final ResultScan scan;
  private final ReportTables tables;
  private final ReportedCharts charts;
  private final HtmlPage page;
  private final List<Quantity> charted = new ArrayList<>();

  /** Reads every row. Throws InputException if the folder is damaged. */
  public Report(ResultFolder folder) {
    this.folder = folder;
    manifest = folder.manifest();
    scan = new ResultScan(folder);
    tables = new ReportTables(scan);
    charts = new ReportedCharts(scan.charted());
    page = new HtmlPage(manifest::markIfInformed);
  }

  /**
   * Also charts these against the study's settings. Throws InputException for an unknown id, or a
   * study that varies no setting.
   */
  public void chart(List<String> ids, String source) {
    if (!ids.isEmpty() && !summary().isVaried()) {
      throw new InputException(
          source
              + ": this study varies no setting to chart against. Add a sweep, or leave the option out.");
    }
    ids.forEach(id -> charted.add(Quantity.named(id, summary(), source)));
  }

  public Summary summary() {
    return scan.summary();
  }

  /**
   * Call it once.
   *
   * @param replays may throw InputException, which keeps the trajectories of the last report
   * @return false, with nothing written, if a run is writing to the folder
   * @throws InputException if the folder cannot be written
   */
  public boolean write(Supplier<ReplayCache> replays, Progress progress, Consumer<String> warn) {
    Optional<FolderLock> free = FolderLock.tryAcquire(folder.path());
    if (free.isEmpty()) {
      return false;
    }
    try (FolderLock lock = free.get()) {
      if (!ResultFolder.open(folder.path()).manifest().equals(manifest)) {
        return false;
      }
      addComparison();
      if (summary().cases() > 0) {
        var cases = new CaseSections(page, scan, replays, progress, warn);
        cases.addLeading();
        new ScorecardSection(page, folder, summary()).add();
        if (summary().isVaried()) {
          new SettingsSection(page, summary(), charts).add(charted);
        }
        addPairs();
        new ConsumptionSection(page, summary(), charts).add();
        addEnergy();
        addMetrics();
        addSafety();
        cases.addWorst();
        addTimes();
      }
      addReproduction();
      addCitation();
      page.write(manifest.name().isEmpty() ? "EcoPlatoon results" : manifest.name(), folder.path());
    }
    return true;
  }

  private void addComparison() {
    var comparison = new Comparison(summary());
    if (summary().cases() > 0) {
      var headline = new Headline(summary());
      page.finding(headline.sentence());
      FindingChart.of(summary()).ifPresent(page::figure);
      if (!headline.remarks().isEmpty()) {
        page.paragraph(headline.remarks());
      }
      page.table(new ReportTable(new KeyFigures(summary(), Signs.PLAIN).rows(), true));
    }
    page.paragraph(comparison.scope() + " " + summary().leadingEnergy().meaning());
    if (!manifest.shard().isWhole()) {
      page.alert(
          "This is only "
              + manifest.shard()
              + " of "
              + Wording.count(manifest.studyCases(), "case")
              + ".");
    }
    if (!manifest.complete()) {
      page.alert(
          "Incomplete: only "
              + summary().cases()
              + " of "
              + manifest.cases()
              + " cases have been run.");
    }
    if (!scan.troubles().isEmpty()) {
      page.alert("Some runs collided or failed; see Safety. Means and savings cover the others.");
    }
    if (!summary().findings().isEmpty()) {
      page.alert(
          "Some runs have warnings. Their figures are marked "
              + Cells.MARK
              + ", and the causes stand below the comparison.");
    }
    page.section("Comparison");
    page.table("comparison", tables.comparison());
    List<String> warnings = comparison.notes().warnings();
    warnings.stream().limit(1).forEach(page::paragraph);
    warnings.stream().skip(1).forEach(page::alert);
    comparison.notes().reading().stream()
        .filter(note -> !note.equals(summary().leadingEnergy().meaning()))
        .forEach(page::paragraph);
  }

  private void addPairs() {
    if (manifest.controllers().size() < 2 || summary().groups().isEmpty()) {
      return;
    }
    page.section("Paired statistics");
    String anchor = manifest.controllers().get(summary().pairing().anchor());
    page.paragraph(
        (summary().pairing().anchorIsBaseline()
                ? "What each controller saves on " + anchor
                : "What " + anchor + " saves on each baseline")
            + ", over the cases in which both finished. Both meet the same drivers, "
            + (manifest.traffic().offers(Need.LEADER) ? "leader" : "arrivals")
            + " and noise.");
    for (LeadingEnergy energy : summary().leadingEnergy().andAdjusted()) {
      String name = energy == LeadingEnergy.ADJUSTED ? "paired" : "paired-equal-speed";
      ReportTable paired = tables.paired(energy);
      if (paired.rows().size() <= MOST_ROWS) {
        page.table(name, paired);
      } else {
        page.file(name + ".csv", paired.toCsv());
        page.file(name + ".tex", paired.toLatex());
      }
    }
    page.paragraph(new ComparisonNotes(summary()).intervals());
  }

  private void addEnergy() {
    page.section("Energy");
    if (charts.isSampled()) {
      page.paragraph(
          "The figures show a random sample of "
              + scan.charted().cases().size()
              + " cases. The tables cover all.");
    }
    charts.energy().forEach(page::figure);
  }

  private void addMetrics() {
    if (manifest.metrics().isEmpty()) {
      return;
    }
    boolean trips = Measure.hasTrips(manifest);
    page.section(trips ? "Travel time and throughput" : "Metrics");
    page.paragraph(
        (manifest.traffic().offers(Need.FIXED_PLATOON) ? "These come from plug-ins. " : "")
            + "The comparison has their means.");
    charts.metrics().forEach(page::figure);
  }

  private void addSafety() {
    page.section("Safety");
    page.table("safety", tables.safety());
    page.paragraph(
        "Gaps and times to collision (TTC) are of any follower. The guard caps a command that would leave too little room to brake. In a fallback step the controller gave no command.");
    if (!scan.troubles().isEmpty()) {
      page.heading("The first runs that collided or failed");
      page.table(tables.troubles());
    }
  }

  private void addTimes() {
    page.section("Computing time");
    page.paragraph(
        "Wall-clock means. They alone differ from run to run, and the first runs of a process are slower while Java warms up.");
    page.table("timing", tables.timing());
    charts.times().forEach(page::figure);
  }

  private void addReproduction() {
    page.section("How to reproduce");
    page.paragraph(
        "EcoPlatoon "
            + manifest.version()
            + " made this, with seed "
            + manifest.seed()
            + ". In the result's folder, these run it again and compare every value, and export all trajectories:");
    String trust = folder.trustOptions(Path.of(""));
    page.code(
        "ecoplatoon reproduce ."
            + trust
            + "\necoplatoon trajectory . --all --out trajectories.mat"
            + trust);
    manifest.usedSoftware().sentence().ifPresent(page::paragraph);
    page.table(tables.sources());
    for (StudyPlan.Input input : manifest.inputs()) {
      if (!input.understood().isEmpty()) {
        page.paragraph(input.name() + ": " + input.understood() + ".");
      }
      input.warnings().forEach(each -> page.alert(input.name() + ": " + each));
    }
    Path study = folder.path().resolve(ResultFolder.STUDY);
    if (Files.exists(study)) {
      page.foldedCode(
          "The study, with every default spelt out",
          StudyReader.decode(StudyReader.bytes(study), study));
    }
  }

  private void addCitation() {
    var citation = new Citation(manifest.version());
    page.section("How to cite");
    page.paragraph(Citation.ADVICE);
    citation.toText().lines().filter(line -> !line.isEmpty()).forEach(page::paragraph);
    page.file("references.bib", citation.toBibtex());
  }
}
