package org.ecoplatoon.charts.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.statistics.CaseGroup;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Pairing;
import org.ecoplatoon.results.statistics.Quantity;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.simulation.RoadFigure;

/**
 * The charts over all cases that a result's report shows, by its sections.
 *
 * @param result all cases, or of a very large result a sample
 */
public record ReportedCharts(LoadedResult result) {
  public static final int MOST_SLICES = 6;
  private static final int MOST_CELLS = 5000;
  private static final int MOST_MAPS = 6;
  private static final Set<RoadFigure> CHARTED_OF_ROAD =
      Set.of(RoadFigure.TRAVEL_TIME, RoadFigure.THROUGHPUT, RoadFigure.STOPS);

  /** The report charts an unlisted quantity against the settings when it is asked to. */
  public Catalogue catalogue() {
    if (summary().cases() == 0) {
      return Catalogue.of(List.of());
    }
    return new Catalogue(
        List.of(),
        Stream.of(
                FindingChart.of(summary()).stream().toList(),
                bySetting(SettingChart.usualQuantities(summary(), List.of())),
                furtherModels(),
                energy(),
                metrics(),
                times())
            .flatMap(List::stream)
            .toList(),
        bySetting(Quantity.all(summary())));
  }

  private Summary summary() {
    return result.summary();
  }

  private Manifest manifest() {
    return summary().manifest();
  }

  public boolean isSampled() {
    return result.cases().size() < summary().cases();
  }

  private List<Chart> bySetting(List<Quantity> quantities) {
    return summary().isVaried() && !summary().groups().isEmpty()
        ? quantities.stream().flatMap(each -> bySetting(each).stream().limit(MOST_SLICES)).toList()
        : List.of();
  }

  /**
   * One for each combination of the other settings. The report has the first {@link #MOST_SLICES}.
   */
  public List<Chart> bySetting(Quantity quantity) {
    var chart = new SettingChart(summary(), SettingChart.bestAxis(summary(), quantity), quantity);
    List<String> slices = chart.slices();
    return IntStream.range(0, slices.size())
        .mapToObj(
            i ->
                Chart.fixed(
                    "by-setting-" + quantity.id() + (slices.size() > 1 ? "-" + (i + 1) : ""),
                    quantity.name()
                        + " in each setting"
                        + (slices.get(i).isEmpty() ? "" : " with " + slices.get(i))
                        + ". A point covers the finished cases of its setting alone. A star marks a collision.",
                    () -> chart.plot(slices.get(i))))
        .toList();
  }

  /** For the first {@link #MOST_SLICES} settings. */
  public List<Chart> furtherModels() {
    List<CaseGroup> groups =
        SavingsByLine.MODELS.obstacle(summary()).isEmpty() ? summary().groups() : List.of();
    return IntStream.range(0, Math.min(MOST_SLICES, groups.size()))
        .mapToObj(
            i ->
                Chart.fixed(
                    "saving-by-model" + (groups.size() > 1 ? "-" + (i + 1) : ""),
                    "The "
                        + summary().leadingEnergy().savingWords()
                        + " when each model charges the same motion. Whiskers are 95% intervals.",
                    () -> SavingsByLine.MODELS.plot(summary(), groups.get(i))))
        .toList();
  }

  public List<Chart> energy() {
    Measure leading = Measure.leadingEnergy(summary());
    List<Chart> charts = new ArrayList<>();
    if (summary().cases() > 1) {
      charts.add(
          histogram(
              "energy",
              Measure.energy(manifest()),
              "How many finished runs used each amount of energy, over all measured followers. It is not adjusted."));
      if (summary().leadingEnergy() == LeadingEnergy.EQUAL_SPEED) {
        charts.add(histogram("energy-equal-speed", LeadingEnergy.EQUAL_SPEED));
      }
      charts.add(histogram("energy-adjusted", LeadingEnergy.ADJUSTED));
    }
    charts.add(
        againstTimeGap(
            "energy",
            leading,
            "Each dot is a finished run. Lower is better, and further right takes more road, so compare dots at the same time gap."));
    charts.addAll(maps());
    return charts;
  }

  private Chart histogram(String name, LeadingEnergy energy) {
    return histogram(
        name,
        Measure.ofEnergy(energy.metric(), manifest()),
        "How many finished runs used each amount of " + energy.words() + ". " + energy.meaning());
  }

  private Chart histogram(String name, Measure measure, String caption) {
    return Chart.fixed(name, caption + mixture(), () -> StudyPlots.histogram(result, measure));
  }

  private Chart againstTimeGap(String name, Measure measure, String caption) {
    return Chart.fixed(
        name + "-against-time-gap",
        caption + mixture(),
        () -> StudyPlots.againstTimeGap(result, measure));
  }

  /** The end of a caption, for a figure that pools the runs. */
  private String mixture() {
    return summary().isVaried() ? " The runs of all settings are shown together." : "";
  }

  /**
   * Over two axes, which must include all that are varied, so that a cell averages only what was
   * sampled.
   */
  private List<Chart> maps() {
    List<Integer> axes = SweepMap.bestAxes(summary());
    if (isSampled()
        || axes.isEmpty()
        || !axes.containsAll(summary().design().varied())
        || result.cases().stream()
                .map(runs -> axes.stream().map(runs.getFirst().values()::get).toList())
                .distinct()
                .count()
            > MOST_CELLS) {
      return List.of();
    }
    List<String> labels = result.labels();
    Pairing pairing = summary().pairing();
    List<Chart> maps = new ArrayList<>();
    for (int i = 0; i < labels.size() && i <= MOST_MAPS; i++) {
      boolean hasPairs =
          summary().controllers().get(i).saving().pairs() > 0
              || summary().controllers().get(i).collisions() > 0;
      if (i != pairing.anchor() && hasPairs && !manifest().bounds().contains(labels.get(i))) {
        var pair = new WhyChoice(pairing.subject(labels, i), pairing.baseline(labels, i));
        maps.add(
            Chart.fixed(
                "saving-" + (pairing.anchorIsBaseline() ? "of" : "on") + "-controller-" + (i + 1),
                "The "
                    + summary().leadingEnergy().words()
                    + " that "
                    + pair.subject()
                    + " saves on "
                    + pair.baseline()
                    + ". Each cell covers the cases with those two values in which both finished, and a star marks a collision.",
                () ->
                    new SweepMap(
                            result,
                            axes.getFirst(),
                            axes.getLast(),
                            new MapContent.Saving(pair, Measure.leadingEnergy(summary())),
                            "")
                        .plot()));
      }
    }
    return maps;
  }

  public List<Chart> metrics() {
    List<Chart> charts = new ArrayList<>();
    for (int i : chartedMetrics()) {
      Measure metric = Measure.metric(manifest().metrics().get(i));
      String name = "metric-" + (i + 1) + "-" + metric.name();
      if (summary().cases() > 1) {
        charts.add(
            histogram(
                name, metric, "How many finished runs had each value of " + metric.name() + "."));
      }
      charts.add(
          againstTimeGap(
              name,
              metric,
              "Each dot is a finished run, with its "
                  + metric.name()
                  + " and the mean time gap of its CAVs."));
    }
    return charts;
  }

  private List<Integer> chartedMetrics() {
    return IntStream.range(0, manifest().metrics().size())
        .filter(
            i ->
                manifest()
                    .metrics()
                    .get(i)
                    .roadFigure(manifest())
                    .map(CHARTED_OF_ROAD::contains)
                    .orElse(true))
        .boxed()
        .toList();
  }

  public List<Chart> times() {
    List<Chart> charts = new ArrayList<>();
    int samples = manifest().axes().indexOf(StudyPlots.SAMPLES);
    if (samples >= 0) {
      charts.add(
          Chart.fixed(
              "timing-against-data",
              "The mean computing time of a step, against the number of training samples.",
              () -> StudyPlots.stepTimeAgainst(result, samples)));
    }
    if (summary().cases() > 1) {
      charts.add(
          Chart.fixed(
              "timing",
              "The share of runs whose mean step time (solid) or 99th percentile (dashed) is at most a given time. Further left is faster.",
              () -> StudyPlots.stepTimes(result)));
    }
    return charts;
  }
}
