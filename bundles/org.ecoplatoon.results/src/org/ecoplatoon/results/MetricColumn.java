package org.ecoplatoon.results;

import java.util.List;
import java.util.stream.Stream;
import org.ecoplatoon.api.Metric;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.CaseValidator;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.study.StudyPlan;

/**
 * A plug-in's metric that a result holds for each run.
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
    if (plan.usesSumo()) {
      return Stream.of(RoadFigure.values())
          .map(each -> new MetricColumn(each.label(), Wording.printable(each.unit(plan.unit()))))
          .toList();
    }
    return plan.copyOfStudy().getMetrics().stream()
        .map(
            each ->
                new MetricColumn(
                    Elements.label(each),
                    Wording.printable(
                        ((Metric) plan.catalog().chosenBy(each).orElseThrow().contribution())
                            .valueUnit())))
        .toList();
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
