package org.ecoplatoon.charts.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ecoplatoon.simulation.StepEnergy;
import org.ecoplatoon.simulation.Track;
import org.ecoplatoon.study.run.Replay;

/** What can be charted of a run over time. All but the energy are of one vehicle. */
enum Trace {
  SPEED("Speed", "m/s"),
  GAP("Gap", "m"),
  ACCELERATION("Acceleration", "m/s\u00b2"),
  POWER("Power", "kW"),
  ENERGY("Energy", "kJ");

  private final String title;
  private final String usualUnit;

  Trace(String title, String usualUnit) {
    this.title = title;
    this.usualUnit = usualUnit;
  }

  String title() {
    return title;
  }

  /** Such as " (m/s)", for the end of a label. */
  String unit(List<Replay> runs) {
    return " (" + symbol(runs) + ")";
  }

  String symbol(List<Replay> runs) {
    return this == ENERGY && !runs.isEmpty() ? runs.getFirst().unit().symbol() : usualUnit;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Curve.Between between() {
    return this == ACCELERATION || this == POWER ? Curve.Between.LATER : Curve.Between.LINEAR;
  }

  Curve of(Replay run, String vehicle) {
    return switch (this) {
      case SPEED -> Curve.of(run, vehicle, Track::speed);
      case GAP -> Curve.of(run, vehicle, Track::gap);
      case ACCELERATION -> Curve.of(run, vehicle, Track::acceleration);
      case POWER -> {
        Optional<StepEnergy> energy = run.record().track(vehicle).map(run::energyOf);
        yield Curve.of(run, vehicle, (track, k) -> track.watts(energy.orElseThrow(), k) / 1000);
      }
      case ENERGY -> new Curve(run.times(), run.energySoFar(), k -> false);
    };
  }
}
