package org.ecoplatoon.charts.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;

/** Charts of what controllers record. For a human driver, they show a CAV in its place. */
public record SignalPlots(RunPlots plots) {
  /** Of these runs' controllers. */
  public static List<Signal> signalsOf(List<Replay> runs) {
    return runs.stream().flatMap(run -> run.signals().stream()).distinct().toList();
  }

  public static String label(Signal signal) {
    return signal.name() + (signal.unit().isEmpty() ? "" : " (" + signal.unit() + ")");
  }

  /** The first that has a value to show. One about lights, say, has none behind a leader. */
  public Optional<Signal> firstWithValues() {
    List<Signal> signals = signalsOf(plots.runs());
    return IntStream.range(0, signals.size())
        .filter(place -> !at(place).series().isEmpty())
        .mapToObj(signals::get)
        .findFirst();
  }

  /** The signal that {@link #plots} has chosen, under each controller that records it. */
  Plot chosen() {
    return signalsOf(plots.runs()).isEmpty()
        ? Plot.of("No controller records a signal", RunPlots.TIME, "", List.of())
        : at(plots.signal());
  }

  /** By its place among {@link #signalsOf}. Throws InputException if there are fewer. */
  Plot at(int place) {
    List<Signal> signals = signalsOf(plots.runs());
    if (place >= signals.size()) {
      throw new InputException(
          "these controllers record "
              + Wording.count(signals.size(), "signal")
              + ". Choose another chart.");
    }
    Signal signal = signals.get(place);
    String cav = cav();
    List<Series> lines = new ArrayList<>();
    List<Series> stars = new ArrayList<>();
    for (Replay run : plots.runs()) {
      Series line = series(run, Curve.of(run, cav, (track, k) -> track.signal(signal.name(), k)));
      if (run.signals().contains(signal) && line.x().length > 0) {
        lines.add(line);
        stars.addAll(plots.collisions(run).ending(cav, List.of(line)));
      }
    }
    lines.addAll(stars);
    return plots.ofVehicle(signal.name(), cav, label(signal), lines);
  }

  /** The chosen vehicle, or else the nearest CAV ahead in a platoon, or else the usual one. */
  private String cav() {
    Replay run = plots.longest().orElseThrow();
    List<Track> tracks = run.record().tracks();
    int place = tracks.stream().map(Track::id).toList().indexOf(plots.vehicle());
    return tracks.subList(0, place + 1).reversed().stream()
        .limit(Vehicles.areInLine(run) && place < Vehicles.atStart(run).size() ? tracks.size() : 1)
        .filter(Track::isAutomated)
        .map(Track::id)
        .findFirst()
        .orElseGet(() -> Vehicles.usual(plots.runs()));
  }

  /** Dots where some instants have no value, since a line would make one up. */
  private Series series(Replay run, Curve curve) {
    List<Series> pieces = curve.lines(run.label(), "", plots.colour(run), plots.style(run));
    return pieces.size() == 1 && pieces.getFirst().x().length > 1
        ? pieces.getFirst()
        : curve.points(run.label(), "", plots.colour(run), Series.Style.DOTS, curve.instants());
  }
}
