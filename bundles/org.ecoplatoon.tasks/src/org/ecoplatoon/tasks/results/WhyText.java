package org.ecoplatoon.tasks.results;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.run.Corridor;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.TripSaving;
import org.ecoplatoon.charts.why.TripSplit;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.report.Cells;
import org.ecoplatoon.report.TextTable;
import org.ecoplatoon.report.why.SavingWords;
import org.ecoplatoon.report.why.SplitTables;
import org.ecoplatoon.report.why.TripTable;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.run.Replay;

/** Gathers splits as text: one is explained in full, and several get a row each. */
final class WhyText {
  private final Manifest manifest;
  private final LeadingEnergy energy;
  private final Sweep sweep;
  private final List<String> order;
  private final String aboutCase;
  private final List<List<String>> rows = new ArrayList<>();
  private final Set<EnergyPart> absent = EnumSet.allOf(EnergyPart.class);
  private String explanation = "";
  private Optional<Replay> firstBaseline = Optional.empty();

  /**
   * {@code order} has the baseline first. If that is all, there is no saving, and its own energy is
   * shown.
   */
  WhyText(Summary summary, Sweep sweep, List<String> order, String aboutCase) {
    manifest = summary.manifest();
    energy = summary.leadingEnergy();
    this.sweep = sweep;
    this.order = order;
    this.aboutCase = aboutCase;
  }

  /** The baseline comes first in each case. */
  void add(Replay replay, EnergySplit run, Optional<EnergySplit> baseline) {
    if (baseline.isEmpty() && order.size() > 1) {
      // Only the first pair is explained in full.
      firstBaseline = Optional.of(replay).filter(each -> rows.isEmpty());
      return;
    }
    int caseNumber = replay.caseNumber();
    var saving = new SavingSplit(run, baseline.orElse(run)).in(energy);
    if (rows.isEmpty()) {
      explanation = explain(caseNumber, saving) + trips(saving, replay);
    }
    saving.parts().forEach(absent::remove);
    String name = "Case " + caseNumber + ", " + run.name();
    rows.add(
        saving.isAlone()
            ? SplitTables.meanOfRun(name, saving.subject(), List.of(EnergyPart.values()))
            : SplitTables.ofPair(name, saving, List.of(EnergyPart.values())));
  }

  private String explain(int caseNumber, SavingSplit saving) {
    var words = new SavingWords(saving);
    return paragraph(
            manifest.titleOfCase(caseNumber, sweep.values(caseNumber - 1)) + ".", aboutCase)
        + paragraph(words.cause(), words.details(), words.doubts())
        + (saving.isAlone()
            ? TextTable.format(SplitTables.ofRun(saving.subject())) + "\n"
            : TextTable.format(SplitTables.byPart(saving))
                + "\n"
                + TextTable.format(SplitTables.byVehicle(saving))
                + "\n"
                + SplitTables.reading(energy)
                + "\n");
  }

  /** By vehicle type and place, where vehicles make trips. */
  private String trips(SavingSplit saving, Replay subject) {
    if (firstBaseline.isEmpty()
        || !manifest.traffic().offers(Need.TRIPS)
        || !saving.isComparable()) {
      return "";
    }
    var table =
        new TripTable(
            new TripSaving(saving, TripSplit.of(subject), TripSplit.of(firstBaseline.get())));
    return "\n"
        + paragraph(
            "By vehicle type and place:",
            table.finding(Corridor.roadsOf(firstBaseline.get()).getFirst()))
        + TextTable.format(table.rows())
        + "\n"
        + TripTable.READING
        + "\n";
  }

  private static String paragraph(String... lines) {
    return Stream.of(lines)
        .filter(line -> !line.isEmpty())
        .map(Wording::printable)
        .collect(Collectors.joining("\n", "", "\n\n"));
  }

  String text() {
    if (rows.isEmpty()) {
      return "There is nothing to explain, since a run that it needs has no figures.\n";
    }
    return (rows.size() == 1 ? explanation : overview())
        + energy.meaning()
        + "\n"
        + EnergyPart.meaning(energy)
        + "\n";
  }

  private String overview() {
    List<EnergyPart> parts = List.of(EnergyPart.values());
    List<String> header =
        order.size() == 1
            ? SplitTables.headerOfRuns(manifest.unit(), energy, parts)
            : SplitTables.headerOfPairs(parts);
    List<Integer> unused = absent.stream().map(part -> header.indexOf(part.title())).toList();
    List<List<String>> table =
        Stream.concat(Stream.of(header), rows.stream())
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .filter(column -> !unused.contains(column))
                        .mapToObj(row::get)
                        .toList())
            .toList();
    boolean marked = rows.stream().anyMatch(row -> row.getLast().endsWith(Cells.MARK));
    return (order.size() == 1
            ? ""
            : paragraph(
                energy.title() + " saved on " + manifest.markIfInformed(order.getFirst()) + ":"))
        + TextTable.format(table)
        + "\n"
        + (marked
            ? "A figure marked " + Cells.MARK + " rests on a run with a warning or a collision.\n"
            : "");
  }
}
