package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.ecoplatoon.api.Fuel;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.statistics.ConsumptionLine;
import org.ecoplatoon.results.statistics.FleetTraits;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.simulation.Consumption.Amount;

/** How to read figures of fuel and CO2, and a total over several types. */
public record ConsumptionNotes(Summary summary, boolean brief) {
  /** What the comparison's own totals add up, in a fleet of several types. */
  public static List<String> aboutTotals(Summary summary) {
    FleetTraits traits = summary.consumption().traits();
    List<String> notes = new ArrayList<>();
    if (!traits.addedFuels().isEmpty()) {
      notes.add(
          "The total energy adds up "
              + joined(traits.addedFuels().stream().map(Amount::word).toList(), "and")
              + ", each by the joules that its tanks or batteries give.");
    }
    traits
        .heaviest()
        .ifPresent(
            heavy ->
                notes.add(
                    (heavy.name().isEmpty()
                            ? "The vehicles without a type use "
                            : "The type " + heavy.name() + " uses ")
                        + Rounded.percent(100 * heavy.energyShare(), 0)
                        + " of the energy on "
                        + Rounded.percent(100 * heavy.distanceShare(), 0)
                        + " of the distance"
                        + (summary.cases() > 1 ? " in the most uneven case" : "")
                        + ", and weighs that much in a saving in %."));
    return notes.stream().map(Wording::printable).toList();
  }

  /** Such as "a, b and c". */
  private static String joined(List<String> words, String conjunction) {
    return words.size() == 1
        ? words.getFirst()
        : String.join(", ", words.subList(0, words.size() - 1))
            + " "
            + conjunction
            + " "
            + words.getLast();
  }

  private FleetTraits traits() {
    return summary.consumption().traits();
  }

  List<String> ofFleet() {
    List<String> notes = new ArrayList<>();
    if (traits().hasTypes()) {
      notes.add(
          "Each fuel is over the distance of the vehicles that use it, and is never added to another. The CO2 of all is all their grams over all their km.");
    }
    factors().ifPresent(notes::add);
    if (!traits().withoutFuel().isEmpty()) {
      notes.add(
          "The fuel is unknown for "
              + Wording.list(
                  traits().withoutFuel().stream()
                      .map(name -> name.isEmpty() ? "the study's energy model" : name)
                      .toList())
              + ", so no litres, kWh or CO2 are given for it, or for any total with it. Let the plug-in's model declare its fuel.");
    }
    if (!brief) {
      notes.addAll(aboutTotals(summary));
      notes.add(
          "A figure as driven has no correction, and a saving in it may come from a lower speed. "
              + summary.leadingEnergy().meaning());
    }
    return finish(notes);
  }

  /** What the figures of CO2 count. */
  public Optional<String> factors() {
    List<String> parts = new ArrayList<>();
    List<String> burnt =
        Stream.of(Fuel.Kind.PETROL, Fuel.Kind.DIESEL)
            .filter(kind -> traits().uses(Amount.of(kind)))
            .map(
                kind ->
                    Rounded.number(kind.co2GramsPerLitre().orElseThrow(), 0)
                        + " g/L of "
                        + Amount.of(kind).word())
            .toList();
    if (!burnt.isEmpty()) {
      parts.add("the tailpipe's, at " + joined(burnt, "and") + (brief ? "" : " (US EPA)"));
    }
    if (traits().uses(Amount.ELECTRICITY)) {
      parts.add(
          "that of the kWh that batteries give, "
              + summary
                  .design()
                  .gridIntensity()
                  .map(grams -> "at " + Rounded.significant(grams, 6) + " g/kWh (gridIntensity)")
                  .orElse("at each case's gridIntensity")
              + ", without losses in the grid or in charging");
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("CO2 is " + String.join(", and ", parts) + ".");
  }

  List<String> ofModels() {
    List<String> notes = new ArrayList<>();
    notes.add(
        "Each further model charges all measured vehicles for the motion that they drove. No controller planned for it.");
    having(ConsumptionLine::beyondEngine)
        .ifPresent(
            names ->
                notes.add(
                    "The motion at times exceeds what the engine of "
                        + names
                        + " can give. It is charged all the same, so run the study with that vehicle type for a drive that it could make."));
    having(ConsumptionLine::outsideData)
        .ifPresent(
            names ->
                notes.add(
                    "The motion at times lies outside the speeds and accelerations of the data behind "
                        + names
                        + ", where the model is a guess."));
    if (models().anyMatch(ConsumptionLine::hasUnknownFuel)) {
      notes.add("A model that does not name its fuel has only kJ, and no CO2.");
    }
    factors().filter(note -> !brief).ifPresent(notes::add);
    return finish(notes);
  }

  private Stream<ConsumptionLine> models() {
    return summary.groups().stream().flatMap(cases -> summary.consumption().models(cases).stream());
  }

  private Optional<String> having(ToDoubleBiFunction<ConsumptionLine, Integer> share) {
    List<String> names =
        models()
            .filter(line -> ConsumptionRows.occurs(summary, line, share))
            .map(ConsumptionLine::label)
            .distinct()
            .toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(joined(names, "or"));
  }

  private List<String> finish(List<String> notes) {
    if (!ConsumptionRows.canList(summary)) {
      notes.addFirst("There are too many settings to list here; consumption.csv has every run.");
    } else if (!brief) {
      notes.add(new ComparisonNotes(summary).intervals());
    }
    return notes.stream().map(Wording::printable).toList();
  }
}
