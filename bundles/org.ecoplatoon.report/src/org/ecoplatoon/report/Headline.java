package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.statistics.Average;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.PairedSaving;
import org.ecoplatoon.results.statistics.Ranking;
import org.ecoplatoon.results.statistics.Summary;

/** What a result found, in a few sentences. It counts settings, and averages none. */
public record Headline(Summary summary) {

  /** Empty if no case has been run. */
  public String text() {
    if (summary.cases() == 0) {
      return "";
    }
    Manifest manifest = summary.manifest();
    String extent =
        !manifest.complete() ? "So far, " : manifest.shard().isWhole() ? "" : "In this shard, ";
    List<Integer> ranked = new Ranking(summary).ranked();
    if (ranked.isEmpty()) {
      return Wording.printable(
          extent + alone(extent.isEmpty()) + doubts(List.of(summary.pairing().anchor())));
    }
    if (summary.groups().isEmpty()) {
      return "The study has too many settings to sum up, and no mean is taken over them. The file runs.csv has every case.";
    }
    return Wording.printable(
        extent
            + (summary.pairing().anchorIsBaseline()
                ? bestOnReference(ranked)
                : firstOnOthers(ranked)));
  }

  private String bestOnReference(List<Integer> ranked) {
    int best = new Ranking(summary).leading().orElseThrow();
    List<Integer> ahead = ranked.subList(0, ranked.indexOf(best));
    String field =
        ahead.isEmpty()
            ? "the best of " + ranked.size() + " controllers"
            : "the best controller whose runs are all sound";
    return name(controller(best))
        + (ranked.size() == 1 ? " " : ", " + field + ", ")
        + claim(best, "")
        + doubts(List.of(best, summary.pairing().anchor()))
        + (ahead.isEmpty()
            ? ""
            : " "
                + name(controller(ahead.getFirst()))
                + " seems better, but "
                + trouble(controller(ahead.getFirst()))
                + ".");
  }

  /** The strongest baseline comes first, since a lead over the weakest says little. */
  private String firstOnOthers(List<Integer> ranked) {
    int anchor = summary.pairing().anchor();
    String subject = name(controller(anchor));
    if (ranked.size() == 1) {
      return subject
          + " "
          + claim(ranked.getFirst(), "")
          + doubts(List.of(anchor, ranked.getFirst()));
    }
    return subject
        + " "
        + claim(ranked.getLast(), ", the strongest of " + ranked.size() + " baselines")
        + " It "
        + claim(ranked.getFirst(), ", the weakest")
        + doubts(List.of(anchor, ranked.getLast(), ranked.getFirst()));
  }

  /** A sentence without its subject. {@code apposition} follows the baseline's name. */
  private String claim(int pair, String apposition) {
    String baseline = name(summary.pairing().baseline(summary.controllers(), pair)) + apposition;
    return (summary.isVaried()
            ? overSettings(pair, baseline + (apposition.isEmpty() ? "" : ","))
            : overAllCases(pair, baseline))
        + new TimeCost(summary, pair).text();
  }

  private String overAllCases(int pair, String baseline) {
    PairedSaving saving = controller(pair).saving();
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

  private String overSettings(int pair, String baseline) {
    Ranking.Tally tally = new Ranking(summary).tally(pair, List.of());
    int settings = summary.groups().size();
    int missing = settings - tally.less() - tally.more() - tally.open();
    boolean sampled =
        summary.groups().stream()
            .anyMatch(group -> !Double.isNaN(Ranking.saving(group, pair).margin()));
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
    DoubleSummaryStatistics savings = range(group -> Ranking.saving(group, pair).value());
    var time = new TimeCost(summary, pair);
    DoubleSummaryStatistics gaps = time.extra(Headline::timeGap);
    return "uses less "
        + summary.leadingEnergy().words()
        + " than "
        + baseline
        + " in "
        + tally.less()
        + " of "
        + Wording.count(settings, "setting")
        + (rest.isEmpty() ? "" : " (" + String.join("; ", rest) + ")")
        + ", saving from "
        + Rounded.percent(savings.getMin(), 2)
        + " to "
        + Rounded.percent(savings.getMax(), 2)
        + (gaps.getCount() == 0 ? "." : ", at a mean time gap that is " + time.longer(gaps) + ".");
  }

  /** Where there is nothing to compare the anchor with. */
  private String alone(boolean opensSentence) {
    ControllerSummary only = controller(summary.pairing().anchor());
    if (summary.controllers().size() > 1) {
      return (opensSentence ? "No" : "no")
          + " case has finished with both "
          + name(only)
          + " and another controller, so there is no saving.";
    }
    if (only.finished() == 0) {
      return name(only) + " has finished no run.";
    }
    String unit =
        " " + summary.manifest().unit().symbol() + "/km of " + summary.leadingEnergy().words();
    Average energy = only.average(summary.leadingEnergy().metric());
    if (Double.isNaN(energy.mean())) {
      return name(only) + " has no energy per km, since a follower never moved.";
    }
    if (summary.isVaried()) {
      return name(only)
          + " uses from "
          + Rounded.number(energy.lowest(), 2)
          + " to "
          + Rounded.number(energy.highest(), 2)
          + unit
          + ", depending on the case.";
    }
    return name(only)
        + " uses "
        + Rounded.number(energy.mean(), 2)
        + unit
        + (Double.isFinite(timeGap(only))
            ? ", at a mean time gap of " + seconds(timeGap(only)) + "."
            : ".");
  }

  private String doubts(List<Integer> named) {
    List<String> troubles =
        named.stream()
            .map(this::controller)
            .filter(ControllerSummary::isDoubtful)
            .map(each -> each.label() + " " + trouble(each))
            .toList();
    return troubles.isEmpty() ? "" : " Take care: " + String.join("; ", troubles) + ".";
  }

  private static String trouble(ControllerSummary each) {
    List<String> kinds = new ArrayList<>();
    if (each.runsWithWarnings() > 0) {
      kinds.add(
          "has warnings in "
              + Wording.count(each.runsWithWarnings(), "run")
              + " ("
              + Wording.list(each.warnings())
              + ")");
    }
    if (each.collisions() > 0) {
      kinds.add("collided in " + Wording.count(each.collisions(), "run"));
    }
    if (each.failures() > 0) {
      kinds.add("failed in " + Wording.count(each.failures(), "run"));
    }
    return String.join(" and ", kinds);
  }

  private DoubleSummaryStatistics range(ToDoubleFunction<CaseGroup> figure) {
    return summary.groups().stream()
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private ControllerSummary controller(int place) {
    return summary.controllers().get(place);
  }

  private boolean isBound(ControllerSummary each) {
    return summary.manifest().bounds().contains(each.label());
  }

  private String name(ControllerSummary each) {
    return summary.manifest().markIfPreviewed(each.label())
        + (isBound(each) ? " (a bound, not a controller)" : "");
  }

  private static double timeGap(ControllerSummary each) {
    return each.mean(BuiltInMetric.TIME_GAP);
  }

  private static String seconds(double value) {
    return Rounded.number(value, 2) + " s";
  }
}
