package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.HeadToHead;
import org.ecoplatoon.results.statistics.PairedFigure;
import org.ecoplatoon.results.statistics.RunFigure;
import org.ecoplatoon.results.statistics.Summary;

/**
 * Two controllers against each other, for people to read.
 *
 * @param figures those that the table shows
 */
public record PairTable(HeadToHead pair, List<RunFigure> figures, Signs signs) {
  /**
   * With every figure that differs. Where each takes a row for each setting, with the leading
   * energy alone.
   */
  public PairTable(HeadToHead pair, Signs signs) {
    this(pair, pair.summary().isVaried() ? pair.figures().subList(0, 1) : differing(pair), signs);
  }

  /** The leading energy, and the figures that are not the same on both sides in every case. */
  public static List<RunFigure> differing(HeadToHead pair) {
    List<HeadToHead.Setting> settings = pair.settings();
    List<RunFigure> all = pair.figures();
    return all.stream()
        .filter(
            figure ->
                figure.equals(all.getFirst())
                    || settings.stream()
                        .anyMatch(each -> each.figure(figure.id()).orElseThrow().differs()))
        .toList();
  }

  private Summary summary() {
    return pair.summary();
  }

  private String name(ControllerSummary side) {
    return Wording.printable(summary().manifest().markIfInformed(side.label()));
  }

  public String title() {
    return name(pair.subject()) + " against " + name(pair.baseline());
  }

  /** The finding in the leading energy. */
  public String sentence() {
    List<HeadToHead.Setting> settings = pair.settings();
    if (settings.stream().allMatch(each -> Double.isNaN(each.energy().saving().value()))) {
      return "No case gives both "
          + name(pair.subject())
          + " and "
          + name(pair.baseline())
          + " an energy per km, so there is no saving.";
    }
    if (settings.stream().noneMatch(each -> each.energy().differs())) {
      return name(pair.subject())
          + " and "
          + name(pair.baseline())
          + " use the same "
          + summary().leadingEnergy().words()
          + " in every case that both finished.";
    }
    return name(pair.subject())
        + " "
        + Wording.printable(
            new SavingClaim(
                    summary(), summary().placeOf(pair.subject().label()), summary().groups())
                .text(name(pair.baseline()), ""));
  }

  /** What the saving costs in time, stops or evenness. It may be empty. */
  public String costs() {
    return Wording.printable(
        new TimeCost(summary(), summary().placeOf(pair.subject().label())).text().strip());
  }

  /** The first row is the header. With settings, each figure heads a row for each of them. */
  public List<List<String>> rows() {
    return rows(true);
  }

  /** Without the counts of cases. A row that covers fewer than the others says so in its name. */
  public List<List<String>> narrowRows() {
    return rows(false).stream().map(row -> row.subList(0, row.size() - 1)).toList();
  }

  private List<List<String>> rows(boolean counted) {
    String subject = Wording.printable(pair.subject().label());
    String baseline = Wording.printable(pair.baseline().label());
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "",
            name(pair.subject()),
            name(pair.baseline()),
            subject + " minus " + baseline,
            subject + " saves on " + baseline,
            "Lower in"));
    List<HeadToHead.Setting> settings = pair.settings();
    for (RunFigure figure : figures) {
      String heading = signs.heading(figure.name(), figure.unit());
      if (summary().isVaried()) {
        rows.add(List.of(heading, "", "", "", "", ""));
      }
      for (HeadToHead.Setting setting : settings) {
        PairedFigure paired = setting.figure(figure.id()).orElseThrow();
        int usual =
            summary().isVaried() ? setting.cases().cases() : summary().cases() - pair.leftOut();
        String name =
            summary().isVaried()
                ? Comparison.INDENT + summary().describe(setting.cases())
                : heading;
        String extent =
            counted || paired.pairs() == usual
                ? ""
                : " (" + Wording.count(paired.pairs(), "case") + ")";
        rows.add(row(name + extent, paired, setting.isDoubtful()));
      }
    }
    return rows;
  }

  private List<String> row(String name, PairedFigure figure, boolean doubtful) {
    int places = places(figure);
    DoubleFunction<String> mean = value -> Rounded.number(value, places);
    return List.of(
        name,
        mean.apply(figure.subjectMean()),
        mean.apply(figure.baselineMean()),
        Cells.marked(signs.number(figure.difference(), places), doubtful),
        figure.figure().isCost() ? Cells.marked(signs.percent(figure.saving(), 2), doubtful) : "",
        figure.lower() + " of " + figure.pairs());
  }

  /** Two, but none for a very large figure, and three digits of a small one. */
  private static int places(PairedFigure figure) {
    double size = Math.max(Math.abs(figure.subjectMean()), Math.abs(figure.baselineMean()));
    return size >= 1e5 ? 0 : size > 0 ? (int) Math.max(2, 2 - Math.floor(Math.log10(size))) : 2;
  }

  /** What must not be overlooked: cases that are missing or left out, and runs with warnings. */
  public List<String> cautions() {
    List<String> notes = new ArrayList<>(new ComparisonNotes(summary()).aboutExtent());
    if (!summary().manifest().shard().isWhole()) {
      notes.add("This folder is one shard of its study. Merge the shards to compare all cases.");
    }
    if (pair.leftOut() > 0) {
      notes.add(leftOut());
    }
    for (ControllerSummary side : List.of(pair.subject(), pair.baseline())) {
      if (side.runsWithWarnings() > 0) {
        notes.add(
            side.label()
                + " has warnings in "
                + Wording.count(side.runsWithWarnings(), "run")
                + " ("
                + Wording.list(side.warnings())
                + "), which are counted all the same.");
      }
    }
    return notes.stream().map(Wording::printable).toList();
  }

  private String leftOut() {
    long unnamed =
        pair.leftOut() - pair.unfinished().stream().map(RunRow::caseNumber).distinct().count();
    return "Left out, since only cases that both finished are paired: "
        + pair.leftOut()
        + " of "
        + Wording.count(summary().cases(), "case")
        + ". "
        + Stream.of(pair.subject(), pair.baseline())
            .flatMap(this::unfinished)
            .collect(Collectors.joining(" "))
        + (unnamed == 0 ? "" : " The file runs.csv has the other " + unnamed + ".");
  }

  private Stream<String> unfinished(ControllerSummary side) {
    List<RunRow> runs =
        pair.unfinished().stream().filter(run -> run.controller().equals(side.label())).toList();
    return runs.stream()
        .map(PairTable::fate)
        .distinct()
        .map(
            fate -> {
              List<String> cases =
                  runs.stream()
                      .filter(run -> fate(run).equals(fate))
                      .map(run -> Integer.toString(run.caseNumber()))
                      .toList();
              return side.label()
                  + fate
                  + (cases.size() == 1 ? "case " : "cases ")
                  + String.join(", ", cases)
                  + ".";
            });
  }

  private static String fate(RunRow run) {
    return run.collided()
        ? " collided in "
        : run.wasSkipped() ? " does not apply to " : " failed in ";
  }

  /** How to read the table. */
  public List<String> reading() {
    List<String> notes = new ArrayList<>();
    List<RunFigure> differing = differing(pair);
    List<String> equal =
        pair.figures().stream()
            .filter(each -> !differing.contains(each) && !figures.contains(each))
            .map(RunFigure::name)
            .toList();
    if (!equal.isEmpty() && figures.containsAll(differing)) {
      notes.add("The same on both sides in every case: " + Wording.list(equal) + ".");
    }
    notes.add(new ComparisonNotes(summary()).intervals());
    if (!summary().populations().sampled().isEmpty()
        && figures.size() * pair.settings().size() > 1) {
      notes.add("Each interval stands alone, so about one in twenty misses its true value.");
    }
    if (summary().isVaried()) {
      notes.add(
          "No mean is taken over what the study varies on purpose: "
              + summary().variedAxes()
              + ".");
    }
    if (!summary().design().measured().isEmpty()) {
      notes.add("Totals and means cover a part of the run: " + summary().design().measured() + ".");
    }
    if (pair.settings().stream().anyMatch(HeadToHead.Setting::isDoubtful)) {
      notes.add(
          "A figure marked "
              + Cells.MARK
              + " rests on a run with a warning, or leaves out one that collided or failed.");
    }
    return notes.stream().map(Wording::printable).toList();
  }

  public String toText() {
    String counts =
        "Lower in: the cases in which "
            + Wording.printable(pair.subject().label())
            + " has the lower value, of those in which both have one.";
    return (sentence() + "\n" + costs()).strip()
        + "\n\n"
        + TextTable.format(rows())
        + "\n"
        + Stream.of(cautions(), List.of(counts), reading())
            .flatMap(List::stream)
            .collect(Collectors.joining("\n"))
        + "\n";
  }
}
