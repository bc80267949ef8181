package org.ecoplatoon.report.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ecoplatoon.charts.plot.Typeset;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.report.ComparisonNotes;
import org.ecoplatoon.report.ConsumptionNotes;
import org.ecoplatoon.report.ConsumptionReport;
import org.ecoplatoon.report.paper.OfferedTable.Cell;
import org.ecoplatoon.report.paper.OfferedTable.Footnote;
import org.ecoplatoon.report.paper.OfferedTable.Row;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.simulation.Foresight;

/** The footnotes of a result's tables, for a reader who has only the paper. */
record TableNotes(Summary summary) {
  List<Footnote> ofAnyTable() {
    var comparison = new ComparisonNotes(summary);
    List<Footnote> notes = new ArrayList<>(ofFigures());
    notes.add(
        Footnote.of(
            "\u00b1 gives the 95% interval, in points after a percentage. "
                + comparison.intervals(),
            cell -> cell.text().contains("+-")));
    Manifest manifest = summary.manifest();
    if (!manifest.shard().isWhole()) {
      notes.add(Footnote.always("This is only " + manifest.shard() + " of the study."));
    }
    comparison.aboutExtent().forEach(each -> notes.add(Footnote.always(each)));
    for (ControllerSummary each : summary.controllers()) {
      if (each.skipped() > 0) {
        notes.add(
            new Footnote(
                names ->
                    names.apply(each.label())
                        + " does not apply to "
                        + Wording.count(each.skipped(), "case")
                        + ".",
                cell -> cell.column().controllers().contains(each.label())));
      }
    }
    summary
        .design()
        .humans()
        .filter(humans -> !manifest.bounds().isEmpty())
        .ifPresent(humans -> notes.add(share(humans, manifest.bounds().getFirst())));
    return notes;
  }

  private Footnote share(String humans, String bound) {
    return new Footnote(
        names ->
            "The possible saving is from "
                + names.apply(humans)
                + " down to "
                + names.apply(bound)
                + ", a bound that knows the future, in "
                + summary.leadingEnergy().words()
                + ".",
        cell -> cell.isAbout("share of possible"));
  }

  /** These hold for one case as for many. */
  List<Footnote> ofFigures() {
    List<Footnote> notes = new ArrayList<>();
    notes.add(
        Footnote.of(LeadingEnergy.EQUAL_SPEED.meaning(), cell -> cell.isAbout("at equal speed")));
    notes.add(Footnote.of(LeadingEnergy.ADJUSTED.meaning(), cell -> cell.isAbout("adjusted")));
    if (!summary.design().measured().isEmpty()) {
      notes.add(
          Footnote.always(
              "Totals and means cover a part of the run: " + summary.design().measured() + "."));
    }
    return notes;
  }

  List<Footnote> ofComparison() {
    List<Footnote> notes = new ArrayList<>();
    ConsumptionNotes.aboutTotals(summary)
        .forEach(each -> notes.add(Footnote.of(each, TableNotes::isEnergyOfAll)));
    if (!summary.manifest().traffic().offers(Need.FIXED_PLATOON)) {
      notes.add(
          Footnote.of(
              "A total depends on which vehicles were on the road, and these differ between controllers.",
              TableNotes::isTotal));
    }
    notes.add(Footnote.of("TTC is the time to collision.", cell -> cell.isAbout("ttc")));
    notes.add(
        Footnote.of(
            "The guard caps a command that would leave too little room to brake.",
            cell -> cell.isAbout("guard steps")));
    notes.add(
        Footnote.of(
            "In a fallback step, the controller gave no command.",
            cell -> cell.isAbout("fallback steps")));
    notes.add(
        Footnote.of(
            "Computing times are wall-clock means, and differ from run to run.",
            cell -> cell.row().kind() == Row.Kind.CLOCK_TIMES));
    new ConsumptionNotes(summary, false).factors().ifPresent(each -> notes.add(ofCarbon(each)));
    return notes;
  }

  private static boolean isEnergyOfAll(Cell cell) {
    return isTotal(cell) || cell.isAbout("j/km");
  }

  private static boolean isTotal(Cell cell) {
    return cell.isAbout("total") || cell.isAbout("platoon energy");
  }

  private static Footnote ofCarbon(String factors) {
    return Footnote.of(Typeset.of(factors), cell -> cell.isAbout("co2"));
  }

  /** A note of the report that is not known to be about some rows is taken to be about all. */
  List<Footnote> of(ConsumptionReport table) {
    Optional<String> factors = new ConsumptionNotes(summary, false).factors();
    List<String> totals = ConsumptionNotes.aboutTotals(summary);
    String meaning = summary.leadingEnergy().meaning();
    return table.notes().stream()
        .filter(note -> !note.equals(new ComparisonNotes(summary).intervals()))
        .map(
            note ->
                factors.filter(note::equals).isPresent()
                    ? ofCarbon(note)
                    : totals.contains(note)
                        ? Footnote.of(note, TableNotes::isEnergyOfAll)
                        : note.endsWith(meaning)
                            ? Footnote.of(
                                note.replace(meaning, "").strip(),
                                cell -> cell.isAbout("as driven"))
                            : Footnote.always(Typeset.of(note)))
        .toList();
  }

  Map<String, String> foresight() {
    Manifest manifest = summary.manifest();
    Map<String, String> told = new HashMap<>();
    for (String label : manifest.controllers()) {
      if (manifest.bounds().contains(label)) {
        told.put(label, "is a bound, not a controller: it knows the future.");
      } else if (!manifest.foresightOf(label).equals(Foresight.NONE)) {
        told.put(
            label,
            "is told of "
                + news(manifest.foresightOf(label))
                + ", wherever the study offers that.");
      }
    }
    return told;
  }

  private static String news(Foresight foresight) {
    List<String> news = new ArrayList<>();
    if (foresight.preview()) {
      news.add("the leader's coming speeds");
    }
    if (foresight.signals()) {
      news.add("the greens and queues of the lights");
    }
    if (foresight.traffic()) {
      news.add("the speed of the traffic ahead");
    }
    return String.join(" and of ", news);
  }

  Map<String, String> troubles() {
    return summary.controllers().stream()
        .filter(ControllerSummary::isDoubtful)
        .collect(Collectors.toMap(ControllerSummary::label, this::troublesOf));
  }

  private String troublesOf(ControllerSummary controller) {
    List<String> parts = new ArrayList<>();
    if (controller.runsWithWarnings() > 0) {
      parts.add(
          "has warnings ("
              + Wording.list(controller.warnings())
              + ") in "
              + controller.runsWithWarnings());
    }
    if (controller.collisions() > 0) {
      parts.add("collided in " + controller.collisions());
    }
    if (controller.failures() > 0) {
      parts.add("failed in " + controller.failures());
    }
    return String.join(" and ", parts)
        + " of "
        + Wording.count(summary.cases(), "case")
        + (parts.size() > 1 || controller.runsWithWarnings() == 0
            ? ", and means cover only the runs that finished"
            : "");
  }
}
