package org.ecoplatoon.report.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.TripSaving;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.report.ConsumptionReport;
import org.ecoplatoon.report.PairTable;
import org.ecoplatoon.report.SavingHeadings;
import org.ecoplatoon.report.Scorecard;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.report.paper.OfferedTable.Column;
import org.ecoplatoon.report.paper.OfferedTable.Footnote;
import org.ecoplatoon.report.paper.OfferedTable.Row;
import org.ecoplatoon.report.paper.OfferedTable.Savings;
import org.ecoplatoon.report.paper.OfferedTable.Worded;
import org.ecoplatoon.report.why.SplitTables;
import org.ecoplatoon.report.why.TripTable;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.statistics.HeadToHead;
import org.ecoplatoon.results.statistics.Pairing;
import org.ecoplatoon.results.statistics.Summary;

/**
 * Offers the tables that the report and the window have. Each throws InputException if it cannot.
 */
public final class ResultTables {
  /** A longer list of rows is no choice any more. */
  private static final int MOST_ROWS = 2000;

  private ResultTables() {}

  public static OfferedTable comparison(Summary summary) {
    var comparison = new Comparison(summary);
    List<Row> rows = OfferedTable.rowsOf(comparison.rows(), summary.isVaried());
    int repeatable = OfferedTable.rowsOf(comparison.rowsWithoutTimes(), false).size();
    for (int i = repeatable; i < rows.size(); i++) {
      rows.set(i, rows.get(i).as(Row.Kind.CLOCK_TIMES, false));
    }
    return ofAllControllers(
        summary, "Comparison of the controllers", rows, new TableNotes(summary).ofComparison());
  }

  /** {@code id} is that of a {@link ConsumptionReport}. */
  public static OfferedTable consumption(Summary summary, String id) {
    ConsumptionReport table =
        ConsumptionReport.of(summary, Signs.PLAIN).stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        id.equals(ConsumptionReport.BY_TYPE)
                            ? "these results are older than the figures of fuel. Run the study again."
                            : "this study scores its runs under no further model. Add a score, and run it again."));
    if (table.rows().isEmpty()) {
      throw new InputException(
          "these results have too many settings for a table. The file consumption.csv has every run.");
    }
    return ofAllControllers(
        summary,
        Typeset.of(table.title()),
        OfferedTable.rowsOf(table.rows(), summary.isVaried()),
        new TableNotes(summary).of(table));
  }

  /**
   * The anchor has the first column, and each other controller one of values and one of savings.
   */
  private static OfferedTable ofAllControllers(
      Summary summary, String title, List<Row> rows, List<Footnote> own) {
    List<String> labels = summary.manifest().controllers();
    Pairing pairing = summary.pairing();
    String anchor = labels.get(pairing.anchor());
    List<Column> columns = new ArrayList<>(List.of(valuesOf(anchor)));
    Worded ofEach =
        names ->
            pairing.anchorIsBaseline()
                ? "Saving on " + names.apply(anchor)
                : "Saving of " + names.apply(anchor) + " on it";
    for (int i = 0; i < labels.size(); i++) {
      if (i != pairing.anchor()) {
        Column values = valuesOf(labels.get(i));
        Column pair =
            between(pairing.subject(labels, i), " saves on ", pairing.baseline(labels, i));
        columns.addAll(
            List.of(
                values,
                new Column(
                    pair.name(), pair.controllers(), Optional.of(new Savings(values, ofEach)))));
      }
    }
    Worded sides =
        names ->
            pairing.anchorIsBaseline()
                ? "A saving is how much less a controller uses than "
                    + names.apply(anchor)
                    + ", in the same cases."
                : "A saving is how much less "
                    + names.apply(anchor)
                    + " uses than the other controller, in the same cases.";
    var saving = new Footnote(sides, cell -> cell.column().savings().isPresent());
    return offer(
        summary,
        names -> title,
        "",
        rows,
        columns,
        Stream.concat(Stream.of(saving), own.stream()).toList());
  }

  private static Column valuesOf(String label) {
    return new Column(names -> names.apply(label), List.of(label));
  }

  private static Column between(String subject, String words, String baseline) {
    return new Column(
        names -> names.apply(subject) + words + names.apply(baseline), List.of(subject, baseline));
  }

  private static Worded against(String subject, String baseline) {
    return between(subject, " against ", baseline).name();
  }

  public static OfferedTable pair(HeadToHead pair) {
    Summary summary = pair.summary();
    String subject = pair.subject().label();
    String baseline = pair.baseline().label();
    Column difference = between(subject, " minus ", baseline);
    Column saving = between(subject, " saves on ", baseline);
    var lower = new Column(names -> "Lower in", List.of(subject, baseline));
    List<Footnote> notes = new ArrayList<>();
    notes.add(
        new Footnote(
            names -> "A difference is that of " + difference.name().with(names) + ".",
            cell -> cell.column() == difference));
    notes.add(savingOf(saving));
    notes.add(
        new Footnote(
            names ->
                "The count is of the cases in which "
                    + names.apply(subject)
                    + " has the lower value.",
            cell -> cell.column() == lower));
    if (pair.leftOut() > 0) {
      notes.add(
          Footnote.always(
              "Only cases that both finished are paired, which leaves out "
                  + pair.leftOut()
                  + " of "
                  + summary.cases()
                  + "."));
    }
    notes.addAll(new TableNotes(summary).ofComparison());
    return offer(
        summary,
        against(subject, baseline),
        "",
        rowsOf(pair),
        List.of(valuesOf(subject), valuesOf(baseline), difference, saving, lower),
        notes);
  }

  /** Those of all figures, of which the ones that the terminal prints are usual. */
  private static List<Row> rowsOf(HeadToHead pair) {
    List<Row> usual = rowsOf(new PairTable(pair, Signs.PLAIN));
    if (pair.figures().size() * pair.settings().size() > MOST_ROWS) {
      return usual;
    }
    return rowsOf(new PairTable(pair, pair.figures(), Signs.PLAIN)).stream()
        .map(row -> row.as(row.kind(), usual.contains(row)))
        .toList();
  }

  private static List<Row> rowsOf(PairTable table) {
    return OfferedTable.rowsOf(table.rows(), table.pair().summary().isVaried());
  }

  /** For a column whose controllers are the one that saves, and then its baseline. */
  private static Footnote savingOf(Column column) {
    return new Footnote(
        names ->
            "A saving is how much less "
                + names.apply(column.controllers().getFirst())
                + " uses than "
                + names.apply(column.controllers().getLast())
                + ".",
        cell -> cell.column() == column);
  }

  /** {@code summary} has the reference. */
  public static OfferedTable scorecard(Summary summary, String subject) {
    Scorecard card =
        Scorecard.of(summary).stream()
            .filter(each -> each.label().equals(subject))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        Wording.quote(subject)
                            + " has no scorecard. The baseline and a bound have none, and nor has a study of very many settings. Choose another controller or table."));
    String reference = summary.design().reference().orElseThrow();
    List<List<String>> table = card.rows(Signs.PLAIN);
    List<String> header = table.getFirst();
    List<Column> columns = new ArrayList<>();
    List<Footnote> notes = new ArrayList<>();
    for (String name : header.subList(1, header.size())) {
      boolean isSaving = name.equals(new SavingHeadings(summary).ofPair(card.controller()));
      boolean isOfReference = name.equals("Speed of " + reference);
      columns.add(
          isSaving
              ? between(subject, " saves on ", reference)
              : isOfReference
                  ? new Column(
                      names -> "Speed of " + names.apply(reference) + ", m/s", List.of(reference))
                  : new Column(names -> name, List.of(subject)));
      if (isSaving) {
        notes.add(savingOf(columns.getLast()));
        notes.add(
            Footnote.of(
                "It is in "
                    + summary.leadingEnergy().words()
                    + ". "
                    + summary.leadingEnergy().meaning(),
                notes.getLast().isNeededBy()));
      }
    }
    notes.add(
        Footnote.of(
            "The rank is by saving, among all controllers of the study.",
            cell -> cell.column().key().equals("Rank")));
    List<Row> rows =
        OfferedTable.rowsOf(table, false).stream()
            .map(row -> row.as(Row.Kind.ONE_SETTING, true))
            .toList();
    return offer(summary, against(subject, reference), header.getFirst(), rows, columns, notes);
  }

  private static OfferedTable offer(
      Summary summary,
      Worded title,
      String corner,
      List<Row> rows,
      List<Column> columns,
      List<Footnote> own) {
    var notes = new TableNotes(summary);
    return new OfferedTable(
        names -> title.with(names) + ", over " + Wording.count(summary.cases(), "case") + ".",
        corner,
        rows,
        columns,
        Stream.concat(own.stream(), notes.ofAnyTable().stream()).toList(),
        notes.foresight(),
        notes.troubles());
  }

  /** {@code whichCase} is a sentence that names the case. The runs must be comparable. */
  public static OfferedTable why(Summary summary, SavingSplit saving, String whichCase) {

    Column saved = savedIn(saving);
    List<Row> rows = OfferedTable.rowsOf(SplitTables.byPart(saving), false);
    List<Row> parts = rows.subList(0, saving.parts().size());
    List<Footnote> footnotes = new ArrayList<>();
    footnotes.add(Footnote.always(whichCase));
    footnotes.add(savingOf(saved));
    footnotes.add(
        Footnote.of(EnergyPart.meaning(saving.energy()), cell -> parts.contains(cell.row())));
    footnotes.add(
        Footnote.of(
            "A part's saving is in percent of the baseline's "
                + saving.energy().words()
                + ", so that the parts add up to the whole saving.",
            cell -> parts.contains(cell.row()) && cell.column() == saved));
    footnotes.add(
        Footnote.of(
            "The total energy also counts a lower mean speed, a shorter way or a slower end as saved.",
            cell -> cell.row().block() == rows.getLast().block()));
    return ofCase(summary, saving, rows, saved, footnotes);
  }

  /** The same on a road, by vehicle type and by what the vehicles do. */
  public static OfferedTable whyByType(Summary summary, TripSaving saving, String whichCase) {
    Column share = savedIn(saving.whole());
    return ofCase(
        summary,
        saving.whole(),
        OfferedTable.rowsOf(new TripTable(saving).rows(), false),
        share,
        List.of(
            Footnote.always(whichCase),
            savingOf(share),
            Footnote.of(TripTable.READING, cell -> cell.isAbout("/km")),
            Footnote.of(LeadingEnergy.ADJUSTED.meaning(), cell -> cell.isAbout("/km"))));
  }

  private static Column savedIn(SavingSplit saving) {
    String subject = saving.subject().label();
    String baseline = saving.baseline().label();
    return new Column(
        names -> SavingHeadings.of(names.apply(subject), names.apply(baseline)) + ", %",
        List.of(subject, baseline));
  }

  private static OfferedTable ofCase(
      Summary summary, SavingSplit saving, List<Row> rows, Column saved, List<Footnote> own) {
    String subject = saving.subject().label();
    String baseline = saving.baseline().label();
    var notes = new TableNotes(summary);
    return new OfferedTable(
        names -> "Where the energy goes: " + against(subject, baseline).with(names) + ".",
        "",
        rows,
        List.of(valuesOf(subject), valuesOf(baseline), saved),
        Stream.concat(own.stream(), notes.ofFigures().stream()).toList(),
        notes.foresight(),
        Stream.of(saving.subject(), saving.baseline())
            .filter(EnergySplit::isDoubtful)
            .collect(
                Collectors.toMap(
                    EnergySplit::label,
                    run ->
                        run.collided()
                            ? "collided"
                            : "has warnings (" + Wording.list(run.warnings()) + ")")));
  }
}
