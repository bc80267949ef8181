package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.charts.study.Measure;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Vocabulary;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.results.EarlierVersion;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.study.warnings.Finding;

/** How to read a comparison, and what went wrong in it. */
public record ComparisonNotes(Summary summary, Vocabulary words) {
  private static final String CUT = " ...";

  /** In characters. A shorter start of a sentence says too little. */
  private static final int SHORTEST_CLAUSE = 20;

  public ComparisonNotes(Summary summary) {
    this(summary, Vocabulary.TERMINAL);
  }

  /** Those that say how to read the table. */
  public List<String> reading() {
    List<String> notes = new ArrayList<>(incomplete());
    Manifest manifest = summary.manifest();
    if (manifest.controllers().size() > 1) {
      notes.add(
          "A saving is how much less the first controller in its heading uses than the second, on the same cases.");
    }
    if (summary.isVaried()) {
      notes.add(settings());
    }
    if (!summary.populations().sampled().isEmpty() && manifest.controllers().size() > 1) {
      notes.add(intervals());
    }
    if (!summary.design().measured().isEmpty()) {
      notes.add(
          "Totals and means cover a part of the run: "
              + summary.design().measured()
              + ". Safety figures cover all of it.");
    }
    if (manifest.vehicles().size() > MeanRows.MOST_VEHICLES) {
      notes.add(
          "The figures of each of the "
              + manifest.vehicles().size()
              + " followers are in vehicles.csv.");
    } else if (MeanRows.mixesTypes(summary)) {
      notes.add(
          "The types of the followers differ from case to case, so the figures of each are only in vehicles.csv.");
    }
    if (Measure.hasTrips(manifest)) {
      notes.add(
          (manifest.traffic() == TrafficChoice.SUMO ? "In SUMO" : "On a road")
              + ", the total falls when fewer vehicles get through. Read the energy per km beside the times and the throughput.");
    } else if (manifest.traffic() == TrafficChoice.CUT_INS) {
      notes.add(
          "With cut-ins, each controller ends up with other vehicles, so the total is no measure. The energy per km covers all, those that cut in too.");
    }
    notes.addAll(ConsumptionNotes.aboutTotals(summary));
    notes.add(summary.leadingEnergy().meaning());
    notes.add(howToCompare());
    notes.addAll(bounds());
    if (!manifest.previewed().isEmpty()) {
      notes.add(
          "With a look-ahead from connected vehicles, wherever the study offers one: "
              + Wording.list(manifest.previewed())
              + ". The column preview_s of runs.csv gives its length in each run.");
    }
    notes.addAll(
        hearing(
            "the greens and queues of the lights",
            manifest.listeners().signals(),
            "signal_range_m"));
    notes.addAll(
        hearing(
            "the speed of the traffic ahead", manifest.listeners().traffic(), "traffic_range_m"));
    notes.addAll(history());
    manifest.usedSoftware().sentence().ifPresent(notes::add);
    notes.addAll(aboutTwins());
    return notes.stream().map(Wording::printable).toList();
  }

  /**
   * Those of {@link #reading} that say what the result lacks, or who made it. They must not be
   * overlooked.
   */
  public List<String> aboutExtent() {
    return Stream.concat(incomplete().stream(), history().stream())
        .map(Wording::printable)
        .toList();
  }

  /** Those of {@link #reading} without which even the {@link KeyFigures} could mislead. */
  public List<String> essential() {
    return Stream.of(aboutExtent(), ConsumptionNotes.aboutTotals(summary), skips(), aboutTwins())
        .flatMap(List::stream)
        .map(Wording::printable)
        .toList();
  }

  private List<String> skips() {
    return summary.controllers().stream()
        .filter(each -> each.skipped() > 0)
        .map(each -> skip(each) + ".")
        .toList();
  }

  private static String skip(ControllerSummary each) {
    return each.label() + " does not apply to " + Wording.count(each.skipped(), "case");
  }

  private List<String> aboutTwins() {
    return summary.manifest().controllers().containsAll(List.of("d3pc", "deepc"))
        ? List.of(
            "Any lead of D3PC or DeePC over the other comes from noise, and depends on DeePC's tuning.")
        : List.of();
  }

  private static List<String> hearing(String what, List<String> labels, String column) {
    return labels.isEmpty()
        ? List.of()
        : List.of(
            "Told of "
                + what
                + ", wherever the study offers that: "
                + Wording.list(labels)
                + ". The column "
                + column
                + " of runs.csv gives the range in each run.");
  }

  private List<String> incomplete() {
    return summary.manifest().complete()
        ? List.of()
        : List.of(
            "INCOMPLETE: the study stopped after "
                + summary.cases()
                + " of "
                + summary.manifest().cases()
                + " cases.");
  }

  private String howToCompare() {
    if (Measure.hasTrips(summary.manifest())) {
      return "Compare by adjusted "
          + summary.manifest().unit().symbol()
          + "/km, and mind the time spent: a lower mean speed counts as a saving in it.";
    }
    if (summary.leadingEnergy() == LeadingEnergy.EQUAL_SPEED) {
      return "Compare by energy at equal speed, and mind the time gap: road space still buys energy, since it leaves room to drive evenly.";
    }
    return "Compare by adjusted "
        + summary.manifest().unit().symbol()
        + "/km, and mind the speed and the time gap: a lower mean speed counts as a saving in it, and road space buys energy."
        + (summary.lackedFigures().isPresent()
            ? ""
            : " Energy at equal speed needs a leader that moves, in every case.");
  }

  private String settings() {
    String varied =
        "No mean is taken over what the study varies on purpose: " + summary.variedAxes() + ".";
    return SettingRows.canList(summary)
        ? varied
        : varied
            + " There are too many settings to list here; "
            + (summary.groups().isEmpty()
                ? "runs.csv has every case."
                : "the report has each in settings.csv.")
            + " If a sweep's values are a sample to average over, give it role=\"sample\".";
  }

  /** Names the population that the intervals speak of. */
  public String intervals() {
    List<String> sampled = summary.populations().sampled();
    if (sampled.isEmpty()) {
      return "Nothing was sampled, so there are no intervals. Sweep the seed, draw drivers or give several speed files to get them.";
    }
    List<String> others =
        summary.populations().notSampled().stream()
            .filter(each -> hasLeader() || !each.equals("leaders"))
            .toList();
    return "The 95% intervals take the "
        + String.join(" and the ", sampled)
        + " as a sample of more like them."
        + (others.isEmpty()
            ? ""
            : " They say nothing about other " + String.join(" or ", others) + ".");
  }

  /** Those that say why figures are marked. The first introduces the others. */
  public List<String> warnings() {
    List<String> notes = new ArrayList<>();
    if (summary.controllers().stream().anyMatch(ControllerSummary::isDoubtful)) {
      notes.add("A figure marked " + Cells.MARK + " may not mean what it seems:");
    }
    Finding.messages(summary.findings(), summary.cases())
        .forEach(each -> notes.add(each.worded(words)));
    notes.addAll(unfinished("; its means and savings cover only those"));
    return notes.stream().map(Wording::printable).toList();
  }

  /**
   * One for each of the {@link #warnings}, with the start of its cause in about that many
   * characters. Why a run collided or failed is never cut short.
   */
  public List<String> warningLines(int width) {
    return Stream.concat(
            Finding.messages(summary.findings(), summary.cases()).stream()
                .map(each -> start(each.worded(words), width - Cells.MARK.length() - 1)),
            unfinished("").stream())
        .map(line -> Wording.printable(Cells.MARK + " " + line))
        .toList();
  }

  /** Its code and its controllers stand before the colon, and stay whole. */
  private static String start(String warning, int width) {
    int cause = warning.indexOf("): ") + 2;
    int stop = warning.indexOf(". ", cause);
    String sentence = stop < 0 ? warning : warning.substring(0, stop + 1);
    if (sentence.length() <= width) {
      return sentence;
    }
    int last = width - CUT.length();
    int clause = Math.max(sentence.lastIndexOf(", ", last), sentence.lastIndexOf(": ", last));
    int cut = clause > cause + SHORTEST_CLAUSE ? clause : sentence.lastIndexOf(' ', last);
    return sentence.substring(0, Math.max(cause, cut)) + CUT;
  }

  private List<String> unfinished(String consequence) {
    List<String> notes = new ArrayList<>();
    for (ControllerSummary each : summary.controllers()) {
      each.firstTrouble()
          .ifPresent(
              run ->
                  notes.add(
                      each.label()
                          + " finished "
                          + each.finished()
                          + " of "
                          + Wording.count(summary.cases() - each.skipped(), "run")
                          + consequence
                          + ". Case "
                          + run.caseNumber()
                          + ", "
                          + run.status()
                          + ": "
                          + run.message()));
    }
    return notes;
  }

  /** The warnings that the study's files gave when they were read. */
  public List<Message> aboutInputs() {
    return summary.manifest().inputs().stream()
        .flatMap(input -> input.warnings().stream().map(warning -> warning.in(input.name())))
        .toList();
  }

  private List<String> history() {
    List<String> notes = new ArrayList<>();
    for (EarlierVersion earlier : summary.manifest().earlierVersions()) {
      notes.add(
          "Cases "
              + earlier.cases()
              + " were finished under EcoPlatoon "
              + earlier.version()
              + ", before its code changed. A sample of them was run again, and agreed.");
    }
    summary.manifest().usedSoftware().mixture().ifPresent(notes::add);
    summary.uncheckedRuns().ifPresent(notes::add);
    summary.lackedFigures().ifPresent(notes::add);
    summary.wrongFigures().ifPresent(notes::add);
    if (summary.runsOutOfMemory() > 0) {
      notes.add(
          Wording.count(summary.runsOutOfMemory(), "run")
              + " ran out of memory, which is no result. Resume the study to try again.");
    }
    return notes;
  }

  private List<String> bounds() {
    List<String> notes = new ArrayList<>();
    List<String> bounds = summary.manifest().bounds();
    bounds.forEach(
        label ->
            notes.add(
                label
                    + " is a bound, not a controller: it knows "
                    + (hasLeader()
                        ? "the leader's future and the drivers."
                        : "all the lights' timings.")));
    for (ControllerSummary each : summary.controllers()) {
      each.firstSkipped()
          .ifPresent(
              run ->
                  notes.add(
                      skip(each) + ", such as case " + run.caseNumber() + ". " + run.message()));
    }
    Optional<String> humans = summary.design().humans();
    if (!bounds.isEmpty() && humans.isEmpty()) {
      notes.add(
          Message.of(
                  "The share of the possible saving is measured against human drivers. To get it, add the controller all-human",
                  Message.ifOffered(
                      ", as with ", Cure.of(Mention.option("add-controllers"), "all-human")),
                  ".")
              .worded(words));
    } else if (summary.groups().stream().anyMatch(group -> group.possibleSaving().isPresent())) {
      notes.add(
          "Possible saving: from "
              + humans.orElseThrow()
              + " down to "
              + bounds.getFirst()
              + ", in "
              + summary.leadingEnergy().words()
              + ", over the cases that all finished."
              + (hasLeader() ? whatPassesTheBound() : ""));
    }
    return notes;
  }

  private String whatPassesTheBound() {
    return " A wider gap band can pass it"
        + (summary.leadingEnergy() == LeadingEnergy.EQUAL_SPEED
            ? ", and so can any controller unless the optimum has objective=\"equal-speed\"."
            : ".");
  }

  private boolean hasLeader() {
    return summary.manifest().traffic().offers(Need.LEADER);
  }
}
