package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.Ranking;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.warnings.Finding;

/**
 * One controller against the study's reference, on one page.
 *
 * @param controller its place in the study
 */
public record Scorecard(Summary summary, int controller) {
  /**
   * One for each controller but the reference and the bounds. None without a reference, or if the
   * settings would not fit a page.
   */
  public static List<Scorecard> of(Summary summary) {
    Manifest manifest = summary.manifest();
    if (!summary.pairing().anchorIsBaseline()
        || summary.cases() == 0
        || !SettingRows.canList(summary)) {
      return List.of();
    }
    return IntStream.range(0, manifest.controllers().size())
        .filter(i -> isContender(summary, i))
        .mapToObj(i -> new Scorecard(summary, i))
        .toList();
  }

  /**
   * With one setting and no side study, a scorecard only repeats a row of the {@link KeyFigures}.
   */
  public static boolean saysMore(Summary summary, List<SideReport> sides) {
    return summary.isVaried() || !sides.isEmpty();
  }

  private static boolean isContender(Summary summary, int controller) {
    return controller != summary.pairing().anchor()
        && !summary.manifest().bounds().contains(summary.manifest().controllers().get(controller));
  }

  public String label() {
    return summary.manifest().controllers().get(controller);
  }

  private String reference() {
    return summary.design().reference().orElseThrow();
  }

  /** The number keeps labels apart that a file system would not. */
  public String fileName() {
    String plain = label().replaceAll("[^A-Za-z0-9]+", "-");
    return "scorecard-"
        + (controller + 1)
        + "-"
        + plain.substring(0, Math.min(40, plain.length()))
        + ".html";
  }

  /** The result in a few sentences, with one for each side study. */
  public String verdict(List<SideReport> sides) {
    return energyVerdict()
        + sides.stream().map(each -> " " + each.verdict(label())).collect(Collectors.joining());
  }

  /** It counts settings, and averages none. */
  private String energyVerdict() {
    Ranking.Tally tally = new Ranking(summary).tally(controller, List.of());
    int count = summary.groups().size();
    int open = count - tally.less() - tally.more();
    ControllerSummary overall = summary.controllers().get(controller);
    String settings =
        summary.manifest().markIfPreviewed(label())
            + " uses less energy than "
            + summary.manifest().markIfPreviewed(reference())
            + " in "
            + tally.less()
            + " of "
            + Wording.count(count, "setting")
            + ", and more in "
            + tally.more()
            + "."
            + (open > 0 ? " In " + open + " the result leaves it open." : "");
    return Wording.printable(
        settings
            + " Of its "
            + Wording.count(summary.cases(), "run")
            + ", "
            + overall.collisions()
            + " collided, "
            + overall.failures()
            + " failed and "
            + overall.runsWithWarnings()
            + " had warnings.");
  }

  /** The first row is the header. */
  public List<List<String>> rows(Signs signs) {
    LeadingEnergy energy = summary.leadingEnergy();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    summary.variedAxes(),
                    energy.heading(summary.manifest().unit().symbol()),
                    "Mean speed, m/s",
                    "Speed of " + reference(),
                    new SavingHeadings(summary).ofPair(controller),
                    "Share of possible",
                    "Time gap, s",
                    "Least gap, m",
                    "Rank",
                    "Warnings")));
    for (CaseGroup group : summary.groups()) {
      ControllerSummary own = group.controllers().get(controller);
      rows.add(
          List.of(
              summary.isVaried() ? summary.nameOf(group) : "All cases",
              Cells.marked(Rounded.number(own.mean(energy.metric()), 1), own.isDoubtful()),
              Rounded.number(own.mean(BuiltInMetric.MEAN_SPEED), 2),
              Rounded.number(
                  group
                      .controllers()
                      .get(summary.pairing().anchor())
                      .mean(BuiltInMetric.MEAN_SPEED),
                  2),
              Cells.marked(
                  signs.percent(own.saving().estimate(), 2), group.isSavingDoubtful(controller)),
              Cells.marked(
                  signs.percent(
                      group
                          .possibleSaving()
                          .map(each -> each.shareOf(controller))
                          .orElse(Estimate.NONE),
                      0),
                  group.isShareDoubtful(controller)),
              Rounded.number(own.mean(BuiltInMetric.TIME_GAP), 2),
              Rounded.number(own.minGap(), 1),
              rank(group),
              troubles(own)));
    }
    return rows;
  }

  /** By saving, among the contenders. */
  private String rank(CaseGroup group) {
    double[] savings =
        IntStream.range(0, group.controllers().size())
            .filter(i -> isContender(summary, i))
            .mapToDouble(i -> group.controllers().get(i).saving().percent())
            .toArray();
    double own = group.controllers().get(controller).saving().percent();
    return Double.isNaN(own)
        ? "-"
        : (1 + Arrays.stream(savings).filter(each -> each > own).count()) + " of " + savings.length;
  }

  private static String troubles(ControllerSummary own) {
    List<String> words = new ArrayList<>(own.warnings());
    if (own.collisions() > 0) {
      words.add("collision");
    }
    if (own.failures() > 0) {
      words.add("failed");
    }
    return String.join(" ", words);
  }

  /** The causes and cures of its own warnings and the reference's. */
  public List<String> warnings() {
    return Finding.paragraphs(
        summary.findings().stream()
            .filter(each -> List.of(label(), reference()).contains(each.controller()))
            .toList(),
        summary.cases());
  }

  public String explanation() {
    return summary.leadingEnergy().meaning()
        + " The saving is in "
        + summary.leadingEnergy().words()
        + ", on "
        + reference()
        + " in the same cases. The share compares it with the saving of the optimum, where that applies. The rank is by saving, among the study's controllers. A figure marked "
        + Cells.MARK
        + " rests on a run with a warning, or leaves out one that collided or failed. "
        + new ComparisonNotes(summary).intervals();
  }
}
