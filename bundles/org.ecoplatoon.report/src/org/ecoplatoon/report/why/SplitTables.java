package org.ecoplatoon.report.why;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.VehicleSplit;
import org.ecoplatoon.report.Cells;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.SavingHeadings;
import org.ecoplatoon.results.LeadingEnergy;

/**
 * Splits as tables for people to read. The first row of each is its header, and empty rows part the
 * groups.
 */
public final class SplitTables {
  /** Heads savings whose two sides are named above the table, and those of a CSV file. */
  public static final String SAVED = "Saved, %";

  private static final String ALL_PARTS = "All parts";

  private SplitTables() {}

  /** Of the savings of one pair. */
  public static String heading(SavingSplit saving) {
    return SavingHeadings.of(saving.subject().label(), saving.baseline().label()) + ", %";
  }

  /** How to read {@link #byPart}. */
  public static String reading(LeadingEnergy energy) {
    return "The parts add up to the "
        + energy.words()
        + ". The rows below it lead to the total energy, which also counts "
        + (energy == LeadingEnergy.ADJUSTED ? "" : "a lower mean speed, ")
        + "a shorter way or a slower end as saved.";
  }

  /** Both runs by part, and the way from there to their total energy. */
  public static List<List<String>> byPart(SavingSplit saving) {
    String unit = saving.baseline().unit().symbol();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", saving.subject().name(), saving.baseline().name(), heading(saving)));
    for (EnergyPart part : saving.parts()) {
      rows.add(
          row(
              saving,
              part.title() + ", " + unit + "/km",
              run -> run.perKilometre(part),
              saving.percent(part)));
    }
    rows.add(
        row(saving, saving.energy().heading(unit), EnergySplit::perKilometre, saving.percent()));
    if (saving.energy() != LeadingEnergy.ADJUSTED) {
      rows.add(List.of());
      rows.add(
          row(
              saving,
              "Own mean speed, " + unit + "/km",
              run -> run.adjusted() - run.perKilometre(),
              saving.percentByMeanSpeed()));
      rows.add(
          row(
              saving,
              LeadingEnergy.ADJUSTED.heading(unit),
              EnergySplit::adjusted,
              saving.in(LeadingEnergy.ADJUSTED).percent()));
    }
    rows.add(List.of());
    for (SavingSplit.Term term : SavingSplit.Term.values()) {
      if (term != SavingSplit.Term.IN_HEIGHT || saving.parts().contains(EnergyPart.GRADE)) {
        rows.add(
            row(
                saving,
                name(term) + ", " + unit,
                run -> saving.amount(term, run),
                saving.percentOfTotal(term)));
      }
    }
    rows.add(
        row(
            saving,
            Comparison.TOTAL + unit,
            run -> run.total(VehicleSplit::totalJoules),
            saving.percentOfTotal()));
    return rows;
  }

  private static String name(SavingSplit.Term term) {
    return switch (term) {
      case SAME_DISTANCE -> "Over equal distances";
      case OTHER_DISTANCE -> "Extra distance";
      case IN_SPEED -> "Stored in speed";
      case IN_HEIGHT -> "Stored in height";
    };
  }

  private static List<String> row(
      SavingSplit saving, String name, ToDoubleFunction<EnergySplit> amount, double percent) {
    return List.of(
        name,
        number(amount.applyAsDouble(saving.subject())),
        number(amount.applyAsDouble(saving.baseline())),
        saved(saving, percent));
  }

  /** Each measured follower's share in the saving. */
  public static List<List<String>> byVehicle(SavingSplit saving) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(acrossParts(heading(saving), saving.parts(), EnergyPart::title, ALL_PARTS)));
    Map<EnergyPart, double[]> byPart =
        saving.parts().stream().collect(Collectors.toMap(part -> part, saving::percentByVehicle));
    double[] whole = saving.percentByVehicle();
    for (int i = 0; i < saving.subject().measured().size(); i++) {
      int vehicle = i;
      rows.add(
          acrossParts(
              saving.subject().measured().get(i).title(),
              saving.parts(),
              part -> saved(saving, Objects.requireNonNull(byPart.get(part))[vehicle]),
              saved(saving, whole[i])));
    }
    rows.add(
        ofPair(saving.subject().pooled() ? "All vehicles" : "Platoon", saving, saving.parts()));
    return rows;
  }

  /** The header for rows of {@link #ofPair}. */
  public static List<String> headerOfPairs(List<EnergyPart> parts) {
    return acrossParts(SAVED, parts, EnergyPart::title, ALL_PARTS);
  }

  public static List<String> ofPair(String name, SavingSplit saving, List<EnergyPart> parts) {
    return acrossParts(
        name, parts, part -> saved(saving, saving.percent(part)), saved(saving, saving.percent()));
  }

  /** One run's energy per km, by measured follower. */
  public static List<List<String>> ofRun(EnergySplit run) {
    List<List<String>> rows =
        new ArrayList<>(List.of(headerOfRuns(run.unit(), run.energy(), run.parts())));
    for (VehicleSplit each : run.measured()) {
      DoubleFunction<String> perKilometre =
          joules ->
              Cells.marked(number(1000 * run.inUnit(each.perMetre(joules))), run.isDoubtful());
      rows.add(
          acrossParts(
              each.title(),
              run.parts(),
              part -> perKilometre.apply(each.joules(part, run.energy())),
              perKilometre.apply(each.spentJoules(run.energy()))));
    }
    rows.add(meanOfRun("Mean", run, run.parts()));
    return rows;
  }

  /** The header for rows of {@link #meanOfRun}. */
  public static List<String> headerOfRuns(
      EnergyUnit unit, LeadingEnergy energy, List<EnergyPart> parts) {
    return acrossParts(unit.symbol() + "/km", parts, EnergyPart::title, energy.brief());
  }

  public static List<String> meanOfRun(String name, EnergySplit run, List<EnergyPart> parts) {
    return acrossParts(
        name,
        parts,
        part -> Cells.marked(number(run.perKilometre(part)), run.isDoubtful()),
        Cells.marked(number(run.perKilometre()), run.isDoubtful()));
  }

  private static List<String> acrossParts(
      String name, List<EnergyPart> parts, Function<EnergyPart, String> cell, String sum) {
    return Stream.of(Stream.of(name), parts.stream().map(cell), Stream.of(sum))
        .flatMap(cells -> cells)
        .toList();
  }

  static String saved(SavingSplit saving, double percent) {
    return Cells.marked(
        number(percent), saving.subject().isDoubtful() || saving.baseline().isDoubtful());
  }

  private static String number(double value) {
    return Rounded.number(value, 2);
  }
}
