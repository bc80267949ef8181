package org.ecoplatoon.report.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.report.page.PaperTable;
import org.ecoplatoon.report.page.PaperTable.Marked;
import org.ecoplatoon.report.paper.OfferedTable.Column;
import org.ecoplatoon.report.paper.OfferedTable.Footnote;
import org.ecoplatoon.report.paper.OfferedTable.Savings;
import org.junit.jupiter.api.Test;

/** The controller "mine" has a preview, and warnings in the setting "rough". */
class TableChoiceTest {
  private static final Column BASE = new Column(names -> names.apply("base"), List.of("base"));
  private static final Column MINE = new Column(names -> names.apply("mine"), List.of("mine"));
  private static final Column SAVES =
      new Column(
          names -> names.apply("mine") + " saves",
          List.of("mine", "base"),
          Optional.of(new Savings(MINE, names -> "Saving")));
  private static final OfferedTable TABLE =
      new OfferedTable(
          names -> "Of " + names.apply("mine"),
          "",
          OfferedTable.rowsOf(
              List.of(
                  List.of("", "base", "mine", "saves"),
                  List.of("Total", "10", "9!", "10%!"),
                  List.of("  95% interval", "", "", "+-2.5"),
                  List.of("Least gap", "4", "5", ""),
                  List.of(),
                  List.of("Speed", "", "", ""),
                  List.of("  calm", "20", "21", ""),
                  List.of("  rough", "18", "17!", "")),
              true),
          List.of(BASE, MINE, SAVES),
          List.of(Footnote.of("On intervals.", cell -> cell.text().contains("+-"))),
          Map.of("mine", "sees ahead."),
          Map.of("mine", "collided"));

  private static PaperTable paper(
      List<Integer> rows, List<Column> columns, Map<String, String> columnNames, boolean swapped) {
    var names = new TableChoice.Names(Map.of("Speed", "v"), columnNames, Map.of("mine", "Ours"));
    return new TableChoice(TABLE, rows.stream().map(TABLE.rows()::get).toList(), columns, names)
        .toPaper(Optional.empty(), "tab:a", swapped, PaperTable.Width.AUTO);
  }

  private static PaperTable paper(int row, Column... columns) {
    return paper(List.of(row), List.of(columns), Map.of(), false);
  }

  private static List<String> lines(PaperTable table) {
    return table.rows().stream()
        .map(
            row ->
                String.join(
                    "|",
                    row.stream()
                        .map(
                            cell ->
                                cell.text() + (cell.marks().isEmpty() ? "" : "^" + cell.marks()))
                        .toList()))
        .toList();
  }

  private static List<String> marks(PaperTable table) {
    return table.footnotes().stream().map(Marked::marks).toList();
  }

  @Test
  void aRenamedSavingAloneKeepsItsIntervalItsMarksAndTheirNotes() {
    PaperTable table = paper(List.of(0), List.of(SAVES), Map.of("mine saves", "Gain"), false);

    assertEquals(List.of("|Gain^a", "Total|10% +-2.5!"), lines(table));
    assertEquals(
        List.of(
            new Marked("Ours sees ahead.", "a"),
            new Marked("May not mean what it seems: Ours collided.", "!"),
            new Marked("On intervals.")),
        table.footnotes());
    assertEquals("Of Ours", table.caption());
  }

  @Test
  void figuresThatNeedNoNoteGetNone() {
    assertEquals(List.of(), marks(paper(0, BASE)));
    assertEquals(List.of("a"), marks(paper(2, BASE, MINE, SAVES)));
    assertEquals(List.of("a", "!"), marks(paper(3, BASE, MINE, SAVES)));
  }

  @Test
  void aDoubtfulColumnWithoutAMarkedFigureIsMarkedItself() {
    assertEquals(List.of("|base|Ours^a,!", "Least gap|4|5"), lines(paper(1, BASE, MINE)));
    assertEquals(List.of("a", "!"), marks(paper(1, MINE)));
  }

  @Test
  void rowsKeepTheirHeadingsInAnyOrder() {
    assertEquals(
        List.of("|base", "v", "  rough|18", "", "Total|10", "", "v", "  calm|20"),
        lines(paper(List.of(3, 0, 2), List.of(BASE), Map.of(), false)));
  }

  @Test
  void swappedEachControllerHasOneRowUnlessItsSavingsWereNamed() {
    assertEquals(
        List.of("|Total|Saving|v: calm", "base|10||20", "Ours^a|9!|10% +-2.5!|21"),
        lines(paper(List.of(0, 2), TABLE.columns(), Map.of(), true)));
    assertEquals(
        List.of("|Total", "Ours^a|9!", "Gain^a|10% +-2.5!"),
        lines(paper(List.of(0), List.of(MINE, SAVES), Map.of("mine saves", "Gain"), true)));
  }

  @Test
  void aWideTableSpansThePageAndWhatCannotBeSetIsSaid() {
    assertFalse(named("base").spansPage());
    assertTrue(named("m".repeat(40)).toLatex().contains("\\begin{table*}"));
    assertEquals(List.of(), named("m".repeat(40)).warnings());
    assertTrue(named("m".repeat(80)).warnings().getFirst().contains("but a page has 17.7 cm"));
    assertEquals(List.of(), named("\u0141\u00f3d\u017a \u03bb\u00b2").warnings());
    assertTrue(named("\u5de1").warnings().getFirst().contains("cannot set \u5de1"));
  }

  private static PaperTable named(String name) {
    return paper(List.of(0), List.of(BASE), Map.of("base", name), false);
  }
}
