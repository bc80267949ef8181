package org.ecoplatoon.charts.run;

import static org.ecoplatoon.charts.catalogue.Choice.BASELINE;
import static org.ecoplatoon.charts.catalogue.Choice.CASE;
import static org.ecoplatoon.charts.catalogue.Choice.OTHER;
import static org.ecoplatoon.charts.catalogue.Choice.OTHER_CASE;
import static org.ecoplatoon.charts.catalogue.Choice.OTHER_VEHICLE;
import static org.ecoplatoon.charts.catalogue.Choice.SIGNAL;
import static org.ecoplatoon.charts.catalogue.Choice.SUBJECT;
import static org.ecoplatoon.charts.catalogue.Choice.TIME_FROM;
import static org.ecoplatoon.charts.catalogue.Choice.VEHICLE;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.NearbyResults;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.Verdict;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.Replay;

/** The catalogue's charts of an {@link Overlay}, whose second side may be of any result. */
final class OverlayCharts {
  private static final List<Choice> TAKES =
      List.of(
          SIGNAL, CASE, SUBJECT, VEHICLE, OTHER, OTHER_CASE, BASELINE, OTHER_VEHICLE, TIME_FROM);
  private static final List<String> ORIGINS = List.of("start", "entry");

  /** A result that may be on a side, with the runs that were last asked of it. */
  record Source(ResultFolder folder, CaseRuns runs) {}

  private final Summary summary;
  private final Source own;
  private final Function<ResultFolder, CaseRuns> opener;
  private final ToIntBiFunction<WhyChoice, Choices> caseNumber;
  private final Progress progress;
  private Optional<Source> other = Optional.empty();

  OverlayCharts(
      Summary summary,
      Source own,
      Function<ResultFolder, CaseRuns> opener,
      ToIntBiFunction<WhyChoice, Choices> caseNumber,
      Progress progress) {
    this.summary = summary;
    this.own = own;
    this.opener = opener;
    this.caseNumber = caseNumber;
    this.progress = progress;
  }

  List<Chart> charts() {
    return List.of(
        new Chart(
            "overlay",
            "A signal of two runs, also of two results",
            TAKES,
            "",
            choices -> plot(choices, false)),
        new Chart(
            "overlay-difference",
            "The first of those minus the second",
            TAKES,
            "",
            choices -> plot(choices, true)));
  }

  /** On the second side of the last overlay. */
  Optional<Verdict> verdict() {
    return other.flatMap(source -> source.runs().verdict());
  }

  private Plot plot(Choices choices, boolean difference) {
    Overlay overlay = overlay(choices);
    List<OverlaidSignal> signals = overlay.signals();
    OverlaidSignal signal =
        signals.get(
            choices.place(
                SIGNAL,
                signals.stream().map(OverlaidSignal::id).toList(),
                signals.stream().map(OverlaidSignal::label).toList(),
                0));
    overlay.remarks().forEach(progress::say);
    if (difference && !signal.obstacle().isEmpty()) {
      throw new InputException("there is no difference to chart. " + signal.obstacle());
    }
    progress.say(signal.finding());
    return difference ? signal.difference() : signal.both();
  }

  /**
   * The second side is like the first in all that the reader has left open, as far as it can be.
   */
  private Overlay overlay(Choices choices) {
    List<String> labels = summary.manifest().controllers();
    WhyChoice pair =
        WhyChoice.of(summary)
            .with(choices.given(SUBJECT, labels).stream().toList(), Optional.empty());
    int number = caseNumber.applyAsInt(pair, choices);
    String subject = labels.get(choices.place(SUBJECT, labels, labels.indexOf(pair.subject())));
    Overlay.Side first = side(own, number, subject, VEHICLE, "", choices);

    Source source = otherSource(choices);
    int cases = source.folder().manifest().studyCases();
    int otherNumber = choices.caseNumber(OTHER_CASE, cases, () -> number <= cases ? number : 1);
    boolean sameSoFar =
        NearbyResults.areSame(source.folder().path(), own.folder().path())
            && otherNumber == number
            && !choices.has(OTHER_VEHICLE);
    List<String> others = source.folder().manifest().controllers();
    String baseline =
        others.get(
            choices.place(
                BASELINE,
                others,
                Math.max(0, others.indexOf(sameSoFar ? pair.baseline() : subject))));
    return new Overlay(
        first,
        side(source, otherNumber, baseline, OTHER_VEHICLE, first.vehicle(), choices),
        choices.place(TIME_FROM, ORIGINS, 0) == 1);
  }

  private Source otherSource(Choices choices) {
    Path path = choices.folder(OTHER, NearbyResults.withOwnFirst(own.folder().path()));
    if (other.filter(last -> last.folder().path().equals(path)).isEmpty()) {
      ResultFolder folder = ResultFolder.open(path);
      other = Optional.of(new Source(folder, opener.apply(folder)));
    }
    return other.orElseThrow();
  }

  private static Overlay.Side side(
      Source source, int number, String label, Choice vehicle, String wanted, Choices choices) {
    List<Replay> runs = source.runs().of(number, List.of(label));
    List<String> vehicles = CaseRuns.vehiclesOf(runs);
    int usual = vehicles.indexOf(vehicles.contains(wanted) ? wanted : Vehicles.usual(runs));
    return Overlay.Side.of(
        source.folder(), runs.getFirst(), vehicles.get(choices.place(vehicle, vehicles, usual)));
  }
}
