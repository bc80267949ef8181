package org.ecoplatoon.tasks.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.TripSaving;
import org.ecoplatoon.charts.why.TripSplit;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.report.ConsumptionReport;
import org.ecoplatoon.report.paper.OfferedTable;
import org.ecoplatoon.report.paper.ResultTables;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.statistics.HeadToHead;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;

/** Which of a result's tables is meant, and the options that say so. */
record TableSource(
    ResultFolder folder,
    Kind kind,
    Optional<String> subject,
    Optional<String> baseline,
    List<Integer> cases) {
  static final Option TABLE =
      Option.of(
              "--table TABLE",
              "Table",
              "comparison, pair, scorecard, why, why-types, fuel or models.")
          .as(
              new OptionType.OneOf(
                  Stream.of(Kind.values())
                      .map(each -> Choice.of(each.word(), each.title))
                      .toList()))
          .byDefault(Kind.COMPARISON.word());
  static final Option SUBJECT =
      Option.of(
              "--subject LABEL", "Controller", "In a table of two controllers, the one that saves.")
          .byDefault("as in the report")
          .is(Option.Trait.IF_OFFERED)
          .offering(
              (answers, host) ->
                  kindIn(answers).isOfPair ? StoredRuns.offerLabels(answers, host) : List.of(),
              StoredRuns.RESULT,
              TABLE);
  static final Option BASELINE =
      Option.of("--baseline LABEL", "Baseline", "On whom it is saved.")
          .byDefault("as in the report")
          .offering(StoredRuns::offerLabels, StoredRuns.RESULT);
  static final Option CASE =
      Option.of("--case N", "Case", "In a table of causes, a case in runs.csv.")
          .whole(1, 1, Sweep.MOST_CASES)
          .byDefault("the typical one")
          .is(Option.Trait.IF_OFFERED)
          .offering(
              (answers, host) -> kindIn(answers).isOfCase() ? Choice.each(List.of("")) : List.of(),
              TABLE);

  /** The tables that a result may have. */
  enum Kind {
    COMPARISON("All controllers", false),
    PAIR("One controller against another", true),
    SCORECARD("A controller's scorecard", true),
    WHY("Why: the energy by cause", true),
    WHY_TYPES("Why: by vehicle type, on a road", true),
    FUEL("Fuel and CO2", false),
    MODELS("Further energy models", false);

    private final String title;
    private final boolean isOfPair;

    Kind(String title, boolean isOfPair) {
      this.title = title;
      this.isOfPair = isOfPair;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isOfCase() {
      return this == WHY || this == WHY_TYPES;
    }
  }

  static Option[] options() {
    return new Option[] {StoredRuns.RESULT, TABLE, SUBJECT, BASELINE, CASE};
  }

  private static Kind kindIn(Answers answers) {
    return Kind.valueOf(
        answers.text(TABLE).orElse(TABLE.usual()).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** It reads only the folder's manifest. */
  static TableSource of(Answers answers) {
    Kind kind = kindIn(answers);
    if (answers.has(SUBJECT) && !kind.isOfPair) {
      throw new InputException(
          SUBJECT.mention(),
          " has no effect on a table of all controllers. Choose them with ",
          TableTask.COLUMNS.mention(),
          ".");
    }
    if (answers.has(CASE) && !kind.isOfCase()) {
      throw new InputException(
          CASE.mention(),
          " has no effect, since only the tables why and why-types are of one case. Leave it out.");
    }
    return new TableSource(
        ResultFolder.open(answers.requiredPath(StoredRuns.RESULT)),
        kind,
        answers.text(SUBJECT),
        answers.text(BASELINE),
        answers.wholes(CASE));
  }

  /** It reads all rows, and for a table of one case simulates two runs again. */
  OfferedTable read(Host host) {
    Summary summary = Summary.of(folder, baseline);
    if (summary.cases() == 0) {
      throw InputException.in(
          folder.path(), "this holds no finished case yet. Run the study first.");
    }
    subject.ifPresent(summary::placeOf);
    WhyChoice pair = WhyChoice.of(summary).with(subject.stream().toList(), baseline);
    if (kind.isOfPair && pair.isAlone()) {
      throw new InputException(
          "this table needs two controllers, but "
              + Wording.quote(pair.subject())
              + " is on both sides. Choose another.");
    }
    return switch (kind) {
      case COMPARISON -> ResultTables.comparison(summary);
      case FUEL -> ResultTables.consumption(summary, ConsumptionReport.BY_TYPE);
      case MODELS -> ResultTables.consumption(summary, ConsumptionReport.FURTHER_MODELS);
      case PAIR -> ResultTables.pair(HeadToHead.of(folder, pair.subject(), pair.baseline()));
      case SCORECARD ->
          ResultTables.scorecard(Summary.of(folder, Optional.of(pair.baseline())), pair.subject());
      case WHY, WHY_TYPES -> why(summary, pair, host);
    };
  }

  private OfferedTable why(Summary summary, WhyChoice pair, Host host) {
    if (kind == Kind.WHY_TYPES && !folder.manifest().traffic().offers(Need.TRIPS)) {
      throw new InputException(
          "this table is of trips on a road or in SUMO, but these vehicles follow a leader. Choose the other table of causes.");
    }
    int first = folder.manifest().firstCase();
    int last = first + summary.cases() - 1;
    int number =
        cases.isEmpty() ? pair.typicalCase(LoadedResult.read(folder.path())) : cases.getFirst();
    if (number < first || number > last) {
      throw CASE.refusal(Integer.toString(number), "from " + first + " to " + last);
    }
    var stored = new StoredRuns(folder, host.trusted(folder.plan(host.catalog())));
    List<Replay> runs =
        stored
            .replay(false)
            .ofCase(
                number,
                List.of(pair.subject(), pair.baseline()),
                ReplayCache.Room.ANY,
                host::isOutdated)
            .runs();
    var saving =
        new SavingSplit(EnergySplit.of(runs.getFirst()), EnergySplit.of(runs.getLast()))
            .in(summary.leadingEnergy());
    if (!saving.isComparable()) {
      throw new InputException(saving.obstacle() + " Choose another case.");
    }
    String values = stored.plan().sweep().describe(stored.plan().sweep().values(number - 1));
    String whichCase =
        folder.manifest().studyCases() == 1
            ? "The study has one case."
            : "The figures are of one case of "
                + folder.manifest().studyCases()
                + " ("
                + values
                + ")"
                + (cases.isEmpty() ? ", that of the median saving." : ".");
    return kind == Kind.WHY
        ? ResultTables.why(summary, saving, whichCase)
        : ResultTables.whyByType(
            summary,
            new TripSaving(saving, TripSplit.of(runs.getFirst()), TripSplit.of(runs.getLast())),
            whichCase);
  }
}
