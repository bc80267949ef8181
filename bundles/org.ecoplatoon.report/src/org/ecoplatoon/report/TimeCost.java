package org.ecoplatoon.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.study.Measure;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Estimate;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.simulation.RoadFigure;

/**
 * What the saving of one pair costs in time, so that one which comes from driving slowly or from
 * blocking the road is seen as such.
 *
 * @param groups the settings that it speaks of
 */
record TimeCost(Summary summary, int pair, List<CaseGroup> groups) {
  /** In percentage points of a saving. */
  private static final double NOTABLE_POINTS = 0.1;

  /** A share of the baseline's mean speed. */
  private static final double NOTABLE_SLOWNESS = 0.005;

  /** Less than this rounds to nothing. */
  private static final double LEAST = 0.005;

  /** Over all settings. */
  TimeCost(Summary summary, int pair) {
    this(summary, pair, summary.groups());
  }

  /** Sentences that follow the finding, each after a blank. Empty if there is nothing to say. */
  String text() {
    if (!Measure.hasTrips(summary.manifest())) {
      return meanSpeeds() + roughness();
    }
    DoubleSummaryStatistics spent = extra(each -> mean(each, RoadFigure.TIME_SPENT));
    return spent.getCount() == 0
        ? finishedTrips()
        : timeSpent(spent) + unfinished() + stops() + roughness();
  }

  private String timeSpent(DoubleSummaryStatistics extra) {
    return (extra.getMax() >= LEAST && savesInASlowerSetting()
            ? " The saving costs time: over"
            : " Over")
        + " all vehicles that were due, with the wait to enter, a trip is "
        + longer(extra)
        + (summary.isVaried() ? "" : " (" + percentOfTime() + ")")
        + ".";
  }

  private boolean savesInASlowerSetting() {
    return groups.stream()
        .anyMatch(
            group ->
                group.controllers().get(pair).saving().percent() > 0
                    && extra(group, each -> mean(each, RoadFigure.TIME_SPENT)) >= LEAST);
  }

  private String percentOfTime() {
    ToDoubleFunction<ControllerSummary> time = each -> mean(each, RoadFigure.TIME_SPENT);
    CaseGroup all = summary.all();
    Estimate saved =
        all.controllers().get(pair).metricSaving(RoadFigure.TIME_SPENT.label()).estimate();
    return Rounded.percent(100 * Math.abs(extra(all, time)) / time.applyAsDouble(baseline(all)), 2)
        + (Double.isFinite(saved.margin())
            ? ", give or take " + Rounded.number(saved.margin(), 2)
            : "");
  }

  private String stops() {
    double own = mean(subject(summary.all()), RoadFigure.STOPS);
    double other = mean(baseline(summary.all()), RoadFigure.STOPS);
    return summary.isVaried() || !(own + other >= LEAST)
        ? ""
        : " A vehicle stops "
            + Rounded.number(own, 2)
            + " times, against "
            + Rounded.number(other, 2)
            + ".";
  }

  /**
   * A fuel cut rewards pulses, so a saving is suspect if the CAVs drive less evenly than humans.
   */
  private String roughness() {
    return groups.stream()
        .filter(
            group ->
                group.controllers().get(pair).saving().percent() > 0
                    && cavsRms(group) >= humansRms(group) + LEAST)
        .max(Comparator.comparingDouble(group -> cavsRms(group) - humansRms(group)))
        .map(
            group ->
                " Its CAVs drive less evenly than the humans"
                    + (summary.isVaried() ? " (" + summary.describe(group) + ")" : "")
                    + ", with an RMS acceleration of "
                    + Rounded.number(cavsRms(group), 2)
                    + " against "
                    + Rounded.number(humansRms(group), 2)
                    + " m/s2.")
        .orElse("");
  }

  private double cavsRms(CaseGroup group) {
    return mean(subject(group), RoadFigure.CAV_RMS_ACCELERATION);
  }

  /** Where all are CAVs, those of the run with human drivers count. */
  private double humansRms(CaseGroup group) {
    double own = mean(subject(group), RoadFigure.HUMAN_RMS_ACCELERATION);
    return Double.isNaN(own)
            && summary.design().humans().equals(Optional.of(baseline(group).label()))
        ? baseline(group).mean(BuiltInMetric.RMS_ACCELERATION)
        : own;
  }

  private String unfinished() {
    double most = extra(each -> mean(each, RoadFigure.UNFINISHED)).getMax();
    return most >= 0.05
        ? " It leaves more trips unfinished: "
            + (summary.isVaried() ? "up to " : "")
            + Rounded.number(most, 1)
            + " more in a run."
        : "";
  }

  /** All that a result knows if it is older than the time spent. */
  private String finishedTrips() {
    DoubleSummaryStatistics extra =
        extra(each -> mean(each, RoadFigure.TRAVEL_TIME) + mean(each, RoadFigure.ENTRY_WAIT));
    return extra.getCount() == 0
        ? ""
        : " With the wait to enter, a trip is "
            + longer(extra)
            + ". That leaves out unfinished trips.";
  }

  /** A study's own metric may have had the label first. */
  private double mean(ControllerSummary each, RoadFigure figure) {
    return summary
        .manifest()
        .metric(figure.label())
        .flatMap(column -> column.roadFigure(summary.manifest()))
        .map(known -> each.meanOfMetric(known.label()))
        .orElse(Double.NaN);
  }

  /** Of the setting in which they matter most. */
  private String meanSpeeds() {
    return groups.stream()
        .filter(group -> notability(group) >= 1)
        .max(Comparator.comparingDouble(this::notability))
        .map(this::meanSpeeds)
        .orElse("");
  }

  private double notability(CaseGroup group) {
    double slowness = 1 - speed(subject(group)) / speed(baseline(group));
    double ofTime =
        group.controllers().get(pair).saving().percent() > 0 ? slowness / NOTABLE_SLOWNESS : 0;
    return Math.max(ofTime, Math.abs(pointsOfSpeed(group)) / NOTABLE_POINTS);
  }

  /** What the mean speeds add to the adjusted saving, as far as that is known. */
  private double pointsOfSpeed(CaseGroup group) {
    ControllerSummary own = group.controllers().get(pair);
    return own.saving(LeadingEnergy.ADJUSTED).percent() - own.saving().percent();
  }

  private String meanSpeeds(CaseGroup group) {
    double own = speed(subject(group));
    double other = speed(baseline(group));
    double points = pointsOfSpeed(group);
    return (summary.isVaried()
            ? " In the setting where speed matters most (" + summary.describe(group) + "), its"
            : " Its")
        + " mean speed is "
        + (own < other ? "lower, " : "higher, ")
        + Rounded.number(own, 2)
        + " against "
        + Rounded.number(other, 2)
        + " m/s"
        + (Math.abs(points) < NOTABLE_POINTS
            ? ", so the saving costs time."
            : ". That alone "
                + (points > 0 ? "adds " : "takes ")
                + Rounded.number(Math.abs(points), 2)
                + (points > 0 ? " points to" : " points from")
                + " the adjusted saving, which is "
                + Rounded.percent(
                    group.controllers().get(pair).saving(LeadingEnergy.ADJUSTED).percent(), 2)
                + ".");
  }

  private static double speed(ControllerSummary each) {
    return each.mean(BuiltInMetric.MEAN_SPEED);
  }

  /** How much more of a figure the subject has than the baseline, over the settings. */
  DoubleSummaryStatistics extra(ToDoubleFunction<ControllerSummary> figure) {
    return groups.stream()
        .mapToDouble(group -> extra(group, figure))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private double extra(CaseGroup group, ToDoubleFunction<ControllerSummary> figure) {
    return figure.applyAsDouble(subject(group)) - figure.applyAsDouble(baseline(group));
  }

  private ControllerSummary subject(CaseGroup group) {
    return summary.pairing().subject(group.controllers(), pair);
  }

  private ControllerSummary baseline(CaseGroup group) {
    return summary.pairing().baseline(group.controllers(), pair);
  }

  /** Such as "0.20 s shorter", or over several settings "0.10 to 0.30 s longer". */
  String longer(DoubleSummaryStatistics seconds) {
    if (!summary.isVaried() || longer(seconds.getMin()).equals(longer(seconds.getMax()))) {
      return longer(seconds.getMax());
    }
    return (seconds.getMin() >= 0 ? Rounded.number(seconds.getMin(), 2) : longer(seconds.getMin()))
        + " to "
        + longer(seconds.getMax());
  }

  private static String longer(double seconds) {
    return Rounded.number(Math.abs(seconds), 2) + (seconds < 0 ? " s shorter" : " s longer");
  }
}
