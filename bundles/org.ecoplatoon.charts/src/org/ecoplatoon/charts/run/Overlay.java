package org.ecoplatoon.charts.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.simulation.MeasuredPart;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.warnings.Warning;

/**
 * One vehicle in each of two runs, which may be of different results, on one time axis.
 *
 * @param fromEntry whether each side's time counts from when its vehicle enters the road
 */
public record Overlay(Side first, Side second, boolean fromEntry) {
  /**
   * A run and one of its vehicles.
   *
   * @param label its controller's, with any mark of what that was told
   */
  public record Side(Path result, TrafficChoice traffic, String label, Replay run, String vehicle) {
    public static Side of(ResultFolder folder, Replay run, String vehicle) {
      return new Side(
          folder.path().toAbsolutePath().normalize(),
          folder.manifest().traffic(),
          folder.manifest().markIfInformed(run.label()),
          run,
          vehicle);
    }

    private Optional<Track> track() {
      return run.record().track(vehicle);
    }

    private double step() {
      return run.scenario().timeStep();
    }

    private String vehicleWithType() {
      String type = track().map(each -> each.type().name()).orElse("");
      return type.isEmpty() ? vehicle : vehicle + " (" + type + ")";
    }
  }

  private List<Side> sides() {
    return List.of(first, second);
  }

  private boolean differIn(Function<Side, Object> trait) {
    return !trait.apply(first).equals(trait.apply(second));
  }

  /** Its controller, and whatever else sets it apart from the other side. */
  String name(Side side) {
    List<String> words = new ArrayList<>(List.of(side.label));
    if (differIn(each -> each.run.caseNumber())) {
      words.add("case " + side.run.caseNumber());
    }
    if (differIn(Side::vehicle)) {
      words.add(side.vehicle);
    }
    String folder =
        differIn(each -> String.valueOf(each.result.getFileName()))
            ? String.valueOf(side.result.getFileName())
            : side.result.toString();
    return Wording.printable(
        String.join(", ", words) + (differIn(Side::result) ? " in " + folder : ""));
  }

  private double shift(Side side) {
    return fromEntry ? side.track().map(own -> side.run.record().time(own.first())).orElse(0.0) : 0;
  }

  /** When its vehicle enters and leaves, on the shared axis. Empty if it never drove. */
  List<Double> stay(Side side) {
    return Vehicles.stay(List.of(side.run), side.vehicle).stream()
        .map(time -> time - shift(side))
        .toList();
  }

  /** Those of the motion and the energy, and then those that either controller records. */
  public List<OverlaidSignal> signals() {
    List<OverlaidSignal> signals = new ArrayList<>();
    for (Trace trace : Trace.values()) {
      signals.add(
          signal(
              trace.id(),
              trace == Trace.ENERGY ? "Energy of all vehicles" : trace.title(),
              trace != Trace.ENERGY,
              trace.between(),
              side -> trace.symbol(List.of(side.run)),
              side -> trace.of(side.run, side.vehicle)));
    }
    List<String> taken = signals.stream().map(OverlaidSignal::id).toList();
    SignalPlots.signalsOf(List.of(first.run, second.run)).stream()
        .map(Signal::name)
        .distinct()
        .forEach(
            name -> signals.add(recorded(taken.contains(name) ? "signal." + name : name, name)));
    return List.copyOf(signals);
  }

  private OverlaidSignal recorded(String id, String name) {
    return signal(
        id,
        name,
        true,
        Curve.Between.EARLIER,
        side ->
            Stream.of(side, first, second)
                .flatMap(each -> each.run.signals().stream())
                .filter(signal -> signal.name().equals(name))
                .findFirst()
                .orElseThrow()
                .unit(),
        side -> Curve.of(side.run, side.vehicle, (track, k) -> track.signal(name, k)));
  }

  private OverlaidSignal signal(
      String id,
      String name,
      boolean ofVehicle,
      Curve.Between between,
      Function<Side, String> unit,
      Function<Side, Curve> curve) {
    List<OverlaidSignal.Line> lines =
        sides().stream()
            .map(
                side ->
                    new OverlaidSignal.Line(
                        name(side),
                        unit.apply(side),
                        curve.apply(side).sampled().earlierBy(shift(side)),
                        collisions(side, ofVehicle)))
            .toList();
    String suffix =
        (ofVehicle && !differIn(Side::vehicle) ? " of " + first.vehicle : "")
            + (fromEntry ? ", timed from each entry" : "");
    return new OverlaidSignal(id, name, suffix, between, lines.getFirst(), lines.getLast());
  }

  /** Any collision ends a platoon's run, and so the lines of all its vehicles. */
  private double[] collisions(Side side, boolean ofVehicle) {
    return (ofVehicle && !side.run.scenario().hasFixedPlatoon()
            ? side.track().stream()
            : side.run.record().tracks().stream())
        .flatMapToInt(Track::collisions)
        .distinct()
        .mapToDouble(instant -> side.run.record().time(instant) - shift(side))
        .toArray();
  }

  /** A sentence for each way in which the sides do not line up, and on what is done about it. */
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (name(first).equals(name(second))) {
      remarks.add("Both sides are the same vehicle in the same run.");
    }
    if (differIn(Side::traffic)) {
      remarks.add(
          "One side is "
              + first.traffic.words()
              + ", and the other "
              + second.traffic.words()
              + ".");
    }
    if (differIn(Side::vehicleWithType)) {
      remarks.add(
          "The vehicles are " + first.vehicleWithType() + " and " + second.vehicleWithType() + ".");
    }
    if (differIn(Side::step)) {
      remarks.add(
          "The time steps are "
              + seconds(first.step())
              + " and "
              + seconds(second.step())
              + " s, so each side is interpolated at the other's instants.");
    }
    stays().ifPresent(remarks::add);
    if (fromEntry && shift(first) == 0 && shift(second) == 0) {
      remarks.add(
          "Both vehicles drive from the start, so timing from their entries changes nothing.");
    }
    if (differIn(side -> side.run.scenario().seed())) {
      remarks.add("The cases have different seeds, so any noise differs too.");
    }
    if (differIn(Overlay::measuring)) {
      remarks.add("The energy of all vehicles covers other vehicles or times on each side.");
    }
    for (Side side : sides()) {
      List<String> codes = side.run.warnings().stream().map(Warning::code).toList();
      if (!codes.isEmpty()) {
        remarks.add("The run of " + name(side) + " has warnings (" + Wording.list(codes) + ").");
      }
    }
    return remarks.stream().distinct().map(Wording::printable).toList();
  }

  private static Object measuring(Side side) {
    MeasuredPart part = side.run.scenario().measured();
    double end = part.lastInstant() == MeasuredPart.NO_END ? -1 : part.lastInstant() * side.step();
    return List.of(
        side.run.record().tracks().stream().filter(Track::isMeasured).count(),
        seconds(part.firstInstant() * side.step()),
        seconds(end));
  }

  private Optional<String> stays() {
    List<Double> own = stay(first);
    List<Double> other = stay(second);
    if (own.isEmpty() || other.isEmpty() || span(own).equals(span(other))) {
      return Optional.empty();
    }
    boolean apart = own.getLast() < other.getFirst() || other.getLast() < own.getFirst();
    return Optional.of(
        "The vehicles drive from "
            + span(own)
            + " and from "
            + span(other)
            + (apart
                ? ", so never at the same time. Count the time from each entry to compare them."
                : ". Differences cover the time that they share."));
  }

  private static String span(List<Double> stay) {
    return seconds(stay.getFirst()) + " to " + seconds(stay.getLast()) + " s";
  }

  private static String seconds(double time) {
    return Rounded.significant(time, 7);
  }
}
