package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.why.TripChart;
import org.ecoplatoon.charts.why.TripSaving;
import org.ecoplatoon.charts.why.WhyChart;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.checking.Verdict;
import org.ecoplatoon.results.statistics.LoadedResult;
import org.ecoplatoon.results.statistics.ResultScan;
import org.ecoplatoon.results.statistics.WhyChoice;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;

/** The charts of single cases, whose runs are simulated again and checked. */
public final class CaseCharts {
  private final ResultScan scan;
  private final Manifest manifest;
  private final CaseRuns runs;
  private final Progress progress;
  private final ReplayCache.Room room;
  private Optional<OverlayCharts> overlays = Optional.empty();

  /** {@code progress} is told which case stands in where the reader has chosen none. */
  public CaseCharts(
      ResultScan scan, CheckedReplay replay, ReplayCache.Room room, Progress progress) {
    this.scan = scan;
    this.progress = progress;
    this.room = room;
    manifest = scan.summary().manifest();
    runs = new CaseRuns(replay, room, progress::isCancelled);
  }

  /**
   * Adds the overlays, whose second side {@code replays} simulates from whichever result it is of.
   */
  public CaseCharts withOthers(Function<ResultFolder, CheckedReplay> replays) {
    overlays =
        Optional.of(
            new OverlayCharts(
                scan.summary(),
                new OverlayCharts.Source(scan.charted().folder(), runs),
                folder -> new CaseRuns(replays.apply(folder), room, progress::isCancelled),
                this::caseNumber,
                progress));
    return this;
  }

  public Catalogue catalogue() {
    List<Chart> general = new ArrayList<>();
    TrajectoryChart.offeredBy(manifest.traffic()).forEach(chart -> general.add(general(chart)));
    if (manifest.traffic().offers(Need.TRIPS)) {
      general.add(map());
    }
    overlays.ifPresent(each -> general.addAll(each.charts()));
    Arrays.stream(WhyChart.values()).forEach(chart -> general.add(general(chart)));
    if (manifest.traffic().offers(Need.TRIPS)) {
      Arrays.stream(TripChart.values()).forEach(chart -> general.add(general(chart)));
    }
    return Catalogue.of(general).and(reported().catalogue());
  }

  public ReportedCases reported() {
    return new ReportedCases(scan, runs);
  }

  /**
   * On the runs of the last chart. Then on the second side of the last overlay, if there was one.
   */
  public List<Verdict> verdicts() {
    return Stream.concat(runs.verdict().stream(), overlays.flatMap(OverlayCharts::verdict).stream())
        .toList();
  }

  private Chart general(TrajectoryChart chart) {
    List<Choice> takes = chart.takes(manifest.traffic());
    return new Chart(
        chart.id(),
        chart.label(manifest.traffic()),
        takes,
        obstacle(takes),
        choices -> plot(chart, takes, choices));
  }

  private Chart map() {
    return new Chart(
        RoadScenes.CHART,
        "The vehicles on the road at one instant",
        RoadScenes.TAKES,
        "",
        choices -> {
          WhyChoice pair = choices.pair(scan.summary(), Choice.SUBJECT);
          List<Replay> all = onOneScale(caseNumber(pair, choices), pair.subject());
          List<String> ids = CaseRuns.vehiclesOf(all);
          List<String> vehicles = Stream.concat(Stream.of(""), ids.stream()).toList();
          List<String> names = Stream.concat(Stream.of("none"), ids.stream()).toList();
          double time = choices.time(TimeAxes.of(all).upper());
          MapColour colour = MapColour.values()[choices.place(Choice.COLOUR, MapColour.words(), 0)];
          String vehicle = vehicles.get(choices.place(Choice.VEHICLE, vehicles, names, 0));
          return RoadScenes.of(all).orElseThrow().plot(pair.subject(), time, colour, vehicle);
        });
  }

  /**
   * The subject's run and all that finished, which together settle a picture's lanes and scales.
   */
  private List<Replay> onOneScale(int number, String subject) {
    List<String> unfinished =
        everyCase().cases().stream()
            .flatMap(List::stream)
            .filter(row -> row.caseNumber() == number && !row.isOk())
            .map(RunRow::controller)
            .toList();
    return runs.of(
        number,
        manifest.controllers().stream()
            .filter(label -> label.equals(subject) || !unfinished.contains(label))
            .toList());
  }

  private LoadedResult everyCase() {
    LoadedResult charted = scan.charted();
    return charted.cases().size() < scan.summary().cases()
        ? LoadedResult.read(charted.folder().path())
        : charted;
  }

  private Chart general(WhyChart chart) {
    List<Choice> takes = List.of(Choice.CASE, Choice.SUBJECT, Choice.BASELINE);
    return new Chart(
        chart.id(),
        "Where a saving comes from, " + chart.aspect(),
        takes,
        obstacle(takes),
        choices -> {
          WhyChoice pair = choices.pair(scan.summary(), Choice.SUBJECT, Choice.BASELINE);
          return chart.plot(
              runs.saving(
                  caseNumber(pair, choices),
                  pair.subject(),
                  pair.baseline(),
                  scan.summary().leadingEnergy()));
        });
  }

  private Chart general(TripChart chart) {
    List<Choice> takes = new ArrayList<>(List.of(Choice.CASE, Choice.SUBJECT, Choice.BASELINE));
    boolean lanes = chart == TripChart.PLACE && manifest.traffic().offers(Need.LANES);
    if (lanes) {
      takes.add(Choice.LANE);
    }
    return new Chart(
        chart.id(),
        "Where a saving comes from, " + chart.aspect(),
        takes,
        obstacle(takes),
        choices -> {
          WhyChoice pair = choices.pair(scan.summary(), Choice.SUBJECT, Choice.BASELINE);
          int number = caseNumber(pair, choices);
          TripSaving saving = runs.trips(number, pair.subject(), pair.baseline());
          List<TripSaving.Road> roads = runs.roads(number, pair.baseline());
          return chart.plot(saving, lanes ? road(roads, choices) : roads.getFirst());
        });
  }

  private static TripSaving.Road road(List<TripSaving.Road> roads, Choices choices) {
    List<String> lanes = roads.stream().flatMap(each -> each.lanes().stream()).toList();
    String lane = lanes.isEmpty() ? "" : lanes.get(choices.place(Choice.LANE, lanes, 0));
    return roads.stream()
        .filter(each -> each.lanes().contains(lane))
        .findFirst()
        .orElse(roads.getFirst());
  }

  private String obstacle(List<Choice> takes) {
    if (takes.contains(Choice.BASELINE) && manifest.controllers().size() < 2) {
      return "This study has one controller.";
    }
    return takes.contains(Choice.SIGNAL) && manifest.plugins().isEmpty()
        ? "No controller records a signal."
        : "";
  }

  private int caseNumber(WhyChoice pair, Choices choices) {
    return choices.caseNumber(manifest.studyCases(), () -> typicalCase(pair));
  }

  private int typicalCase(WhyChoice pair) {
    int number = pair.typicalCase(everyCase());
    if (manifest.studyCases() > 1) {
      progress.say(
          ("This is case " + number + ". " + pair.aboutTypicalCase(scan.summary())).strip());
    }
    return number;
  }

  private Plot plot(TrajectoryChart chart, List<Choice> takes, Choices choices) {
    Choice[] ofPair =
        Stream.of(Choice.SUBJECT, Choice.BASELINE).filter(takes::contains).toArray(Choice[]::new);
    WhyChoice pair = choices.pair(scan.summary(), ofPair);
    List<String> labels =
        ofPair.length == 0
            ? choices.some(Choice.CONTROLLER, manifest.controllers())
            : List.of(pair.subject(), pair.baseline()).subList(0, ofPair.length);
    int number = caseNumber(pair, choices);
    List<Replay> shown =
        chart == TrajectoryChart.TIME_SPACE && manifest.traffic().offers(Need.TRIPS)
            ? onOneScale(number, pair.subject())
            : runs.of(number, labels);
    List<String> vehicles = CaseRuns.vehiclesOf(shown);
    int vehicle = vehicles.indexOf(Vehicles.usual(shown));
    // A time-space diagram points out a vehicle only if the reader names one.
    boolean named =
        takes.contains(Choice.VEHICLE) && choices.given(Choice.VEHICLE, vehicles).isPresent();
    var plots =
        new RunPlots(
            shown,
            manifest.controllers(),
            vehicles.get(
                chart.isOfOneVehicle() || named
                    ? choices.place(Choice.VEHICLE, vehicles, vehicle)
                    : vehicle),
            takes.contains(Choice.SIGNAL) ? signal(shown, choices) : 0,
            takes.contains(Choice.LANE) ? lane(shown, choices) : "");
    Plot plot = chart.plot(plots, labels.getFirst(), labels.getLast(), progress::isCancelled);
    if (chart.isOfPredictions()) {
      if (plot.series().isEmpty()) {
        throw new InputException(
            "none of these controllers made such a prediction in this case. d3pc and mpc do, and"
                + " so does a plug-in that has a prediction().");
      }
      progress.say(PredictionPlots.CAVEAT);
    }
    return named ? plots.withVehicleMarked(plot) : plot;
  }

  private static int signal(List<Replay> shown, Choices choices) {
    List<String> names = SignalPlots.signalsOf(shown).stream().map(Signal::name).toList();
    if (names.isEmpty()) {
      throw new InputException("none of these controllers records a signal. Choose another chart.");
    }
    return choices.place(Choice.SIGNAL, names, 0);
  }

  private static String lane(List<Replay> shown, Choices choices) {
    List<String> lanes =
        Corridor.of(shown).stream().flatMap(each -> each.lanes().stream()).toList();
    return lanes.isEmpty() ? "" : lanes.get(choices.place(Choice.LANE, lanes, 0));
  }
}
