package org.ecoplatoon.results.statistics;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ecoplatoon.results.BuiltInMetric;
import org.ecoplatoon.results.ConsumptionFigure;
import org.ecoplatoon.results.ConsumptionRow;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.MetricColumn;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.simulation.Consumption.Amount;

/**
 * A number that each finished run may have.
 *
 * @param id its column in runs.csv; for one type of vehicle, such as "truck", "type.truck." and its
 *     column in consumption.csv
 * @param unit empty where there is none
 * @param isCost whether a saving in percent means something
 */
public record RunFigure(
    String id, String name, String unit, boolean isCost, ToDoubleFunction<RunRow> value) {

  /** The leading energy comes first, then that of each type of vehicle if there are several. */
  public static List<RunFigure> all(Summary summary) {
    Manifest manifest = summary.manifest();
    LeadingEnergy leading = summary.leadingEnergy();
    List<RunFigure> all = new ArrayList<>(List.of(of(leading.metric(), manifest)));
    summary.groups().stream()
        .flatMap(group -> summary.consumption().fleet(group).stream())
        .filter(line -> line.group() == ConsumptionRow.Group.TYPE)
        .map(line -> ofType(line, summary))
        .filter(figure -> all.stream().noneMatch(known -> known.id.equals(figure.id)))
        .forEachOrdered(all::add);
    Set<BuiltInMetric> others = EnumSet.allOf(BuiltInMetric.class);
    // A finished run has no impact, and a figure that only some runs have does not lead.
    others.removeAll(
        List.of(leading.metric(), BuiltInMetric.EQUAL_SPEED, BuiltInMetric.IMPACT_SPEED));
    Stream.concat(others.stream().filter(RunFigure::isCost), others.stream())
        .distinct()
        .forEach(figure -> all.add(of(figure, manifest)));
    summary.shownMetrics().forEach(metric -> all.add(of(metric, manifest)));
    return List.copyOf(all);
  }

  private static boolean isCost(BuiltInMetric figure) {
    return switch (figure) {
      case ENERGY, ADJUSTED, EQUAL_SPEED, DRAWN, PETROL, DIESEL, ELECTRICITY, CO2 -> true;
      default -> false;
    };
  }

  private static RunFigure of(BuiltInMetric figure, Manifest manifest) {
    Quantity words = Quantity.of(figure, manifest.unit());
    return new RunFigure(
        words.id(), words.name(), words.unit(), isCost(figure), run -> run.get(figure));
  }

  private static RunFigure of(MetricColumn metric, Manifest manifest) {
    return new RunFigure(
        metric.column(),
        metric.label(),
        metric.unit(),
        metric.isCost(manifest),
        run -> run.metric(metric.label()));
  }

  private static RunFigure ofType(ConsumptionLine type, Summary summary) {
    var figure = new ConsumptionFigure(Amount.ENERGY, summary.consumption().bases().getLast());
    return new RunFigure(
        (type.name().isEmpty() ? "untyped." : "type." + type.name() + ".") + figure.column(),
        summary.leadingEnergy().title()
            + " "
            + (type.name().isEmpty() ? type.label() : "(" + type.name() + ")"),
        figure.unit(),
        true,
        run ->
            run.consumption().stream()
                .filter(type::covers)
                .mapToDouble(row -> row.get(figure))
                .findFirst()
                .orElse(Double.NaN));
  }

  public double of(RunRow run) {
    return value.applyAsDouble(run);
  }

  /** For an axis, such as "Mean speed (m/s)". */
  public String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
