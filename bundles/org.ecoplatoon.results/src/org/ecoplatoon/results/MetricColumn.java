package org.ecoplatoon.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.Metric;
import org.ecoplatoon.api.Pooling;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.CaseValidator;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.study.MetricSpec;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.study.StudyPlan;

/**
 * A plug-in's metric or a {@link RoadFigure}, which a result holds for each run.
 *
 * @param unit empty where there is none
 */
public record MetricColumn(String label, String unit) {
  public MetricColumn {
    // It becomes a file name.
    if (!CaseValidator.METRIC_LABEL.matcher(label).matches()) {
      throw new IllegalArgumentException(label);
    }
  }

  static List<MetricColumn> of(StudyPlan plan) {
    boolean trips = plan.traffic().offers(Need.TRIPS);
    List<MetricColumn> columns = new ArrayList<>();
    for (RoadFigure each : trips ? List.of(RoadFigure.values()) : List.<RoadFigure>of()) {
      if (!each.isLater()) {
        columns.add(new MetricColumn(each.label(), Wording.printable(each.unit(plan.unit()))));
      }
    }
    for (MetricSpec each : plan.copyOfStudy().getMetrics()) {
      var metric = (Metric) plan.catalog().chosenBy(each).orElseThrow().contribution();
      String unit =
          trips ? (metric.valueUnit() + words(metric.overTrips())).strip() : metric.valueUnit();
      columns.add(new MetricColumn(Elements.label(each), Wording.printable(unit)));
    }
    if (trips) {
      columns.addAll(LaterRoadColumns.after(columns));
    }
    return List.copyOf(columns);
  }

  private static String words(Pooling pooling) {
    return switch (pooling) {
      case MEAN -> " (mean of trips)";
      case SUM -> " (sum of trips)";
      case LEAST -> " (least of trips)";
      case MOST -> " (most of trips)";
    };
  }

  /** Empty for a plug-in's metric. */
  public Optional<RoadFigure> roadFigure(Manifest manifest) {
    return RoadFigure.withLabel(label)
        .filter(figure -> !figure.isLater() || LaterRoadColumns.has(this))
        .filter(figure -> manifest.traffic().offers(Need.TRIPS));
  }

  /** Whether it stands at the end of runs.csv. */
  boolean isLater(Manifest manifest) {
    return roadFigure(manifest).filter(RoadFigure::isLater).isPresent();
  }

  /** Whether a saving in percent means something. */
  public boolean isCost(Manifest manifest) {
    return roadFigure(manifest).map(RoadFigure::isCost).orElse(true);
  }

  /** In runs.csv. */
  public String column() {
    return Elements.METRIC_PREFIX + label;
  }

  /** For a table, such as "jerk, m/s3". */
  public String heading() {
    return unit.isEmpty() ? label : label + ", " + unit;
  }
}
