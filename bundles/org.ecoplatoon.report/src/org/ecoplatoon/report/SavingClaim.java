package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.PairedSaving;
import org.ecoplatoon.results.statistics.Ranking;
import org.ecoplatoon.results.statistics.Summary;

/**
 * What one pair saves, in words.
 *
 * @param pair the place of the controller that is paired with the anchor
 * @param groups the settings that it speaks of
 */
record SavingClaim(Summary summary, int pair, List<CaseGroup> groups) {
  /** A sentence without its subject. {@code apposition} follows the baseline's name. */
  String text(String baseline, String apposition) {
    return summary.isVaried()
        ? overSettings(baseline + apposition + (apposition.isEmpty() ? "" : ","))
        : overAllCases(baseline + apposition);
  }

  private String overAllCases(String baseline) {
    PairedSaving saving = summary.controllers().get(pair).saving();
    Estimate estimate = saving.estimate();
    double sign = estimate.value() < 0 ? -1 : 1;
    double size = sign * estimate.value();
    String certainty =
        Double.isNaN(estimate.margin())
            ? Wording.count(saving.pairs(), "case") + ", no interval"
            : "95% interval "
                + Rounded.number(size - estimate.margin(), 2)
                + " to "
                + Rounded.percent(size + estimate.margin(), 2)
                + (size > estimate.margin() ? "" : ", which includes zero, so this may be chance");
    double own = timeGap(summary.pairing().subject(summary.controllers(), pair));
    double other = timeGap(summary.pairing().baseline(summary.controllers(), pair));
    return "uses "
        + Rounded.percent(size, 2)
        + (sign > 0 ? " less" : " more")
        + " "
        + summary.leadingEnergy().words()
        + " than "
        + baseline
        + " ("
        + certainty
        + ")"
        + (Double.isFinite(own + other)
            ? ", at a mean time gap of " + seconds(own) + " against " + seconds(other) + "."
            : ".");
  }

  private String overSettings(String baseline) {
    var ranking = new Ranking(summary, groups);
    Ranking.Tally tally = ranking.tally(pair, List.of());
    int settings = groups.size();
    int missing = settings - tally.less() - tally.more() - tally.open();
    boolean sampled =
        groups.stream().anyMatch(group -> !Double.isNaN(Ranking.saving(group, pair).margin()));
    List<String> rest = new ArrayList<>();
    if (tally.more() > 0) {
      rest.add("more in " + tally.more());
    }
    if (tally.open() > 0) {
      rest.add((sampled ? "the interval includes zero in " : "the same in ") + tally.open());
    }
    if (missing > 0) {
      rest.add("no result in " + missing);
    }
    if (!sampled) {
      rest.add("no intervals");
    }
    DoubleSummaryStatistics savings = ranking.savings(pair);
    var time = new TimeCost(summary, pair, groups);
    DoubleSummaryStatistics gaps = time.extra(SavingClaim::timeGap);
    return "uses less "
        + summary.leadingEnergy().words()
        + " than "
        + baseline
        + " in "
        + tally.less()
        + " of "
        + Wording.count(settings, settings < summary.groups().size() ? "sound setting" : "setting")
        + (rest.isEmpty() ? "" : " (" + String.join("; ", rest) + ")")
        + ", saving from "
        + Rounded.percent(savings.getMin(), 2)
        + " to "
        + Rounded.percent(savings.getMax(), 2)
        + (gaps.getCount() == 0 ? "." : ", at a mean time gap that is " + time.longer(gaps) + ".");
  }

  static double timeGap(ControllerSummary each) {
    return each.mean(BuiltInMetric.TIME_GAP);
  }

  static String seconds(double value) {
    return Rounded.number(value, 2) + " s";
  }
}
