package org.ecoplatoon.charts.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.TripSaving;
import org.ecoplatoon.charts.why.TripSplit;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.checking.CheckedReplay;
import org.ecoplatoon.results.checking.Verdict;
import org.ecoplatoon.study.run.Replay;
import org.ecoplatoon.study.run.ReplayCache;

/** The runs behind a result's charts. It keeps those of the last case, which many charts show. */
public final class CaseRuns {
  private final CheckedReplay replay;
  private final ReplayCache.Room room;
  private final BooleanSupplier cancelled;
  private final Map<String, Replay> kept = new HashMap<>();
  private final Map<String, EnergySplit> splits = new HashMap<>();
  private final Map<String, TripSplit> trips = new HashMap<>();
  private Optional<Verdict> verdict = Optional.empty();

  CaseRuns(CheckedReplay replay, ReplayCache.Room room, BooleanSupplier cancelled) {
    this.replay = replay;
    this.room = room;
    this.cancelled = cancelled;
  }

  /** Throws as {@link CheckedReplay#ofCase} does. */
  public synchronized List<Replay> of(int number, List<String> labels) {
    if (!labels.stream()
        .allMatch(label -> kept.containsKey(label) && kept.get(label).caseNumber() == number)) {
      kept.clear();
      splits.clear();
      trips.clear();
      CheckedReplay.CheckedCase checked = replay.ofCase(number, labels, room, cancelled);
      checked.runs().forEach(run -> kept.put(run.label(), run));
      verdict = Optional.of(checked.verdict());
    }
    return labels.stream().map(kept::get).toList();
  }

  /** Also throws as {@link EnergySplit#of} does. */
  public synchronized SavingSplit saving(
      int number, String subject, String baseline, LeadingEnergy energy) {
    of(number, List.of(subject, baseline))
        .forEach(run -> splits.computeIfAbsent(run.label(), label -> EnergySplit.of(run)));
    return new SavingSplit(splits.get(subject), splits.get(baseline)).in(energy);
  }

  /** For traffic of trips. It throws as {@link #saving} does. */
  public synchronized TripSaving trips(int number, String subject, String baseline) {
    SavingSplit whole = saving(number, subject, baseline, LeadingEnergy.ADJUSTED);
    of(number, List.of(subject, baseline))
        .forEach(run -> trips.computeIfAbsent(run.label(), label -> TripSplit.of(run)));
    return new TripSaving(whole, trips.get(subject), trips.get(baseline));
  }

  /** As {@link Corridor#roadsOf} has them. */
  public List<TripSaving.Road> roads(int number, String label) {
    return Corridor.roadsOf(of(number, List.of(label)).getFirst());
  }

  /** Those that a chart may show. Throws InputException if there is none. */
  static List<String> vehiclesOf(List<Replay> runs) {
    List<String> vehicles = Vehicles.of(runs);
    if (vehicles.isEmpty()) {
      throw new InputException(
          "no vehicle drove in this case. " + runs.getFirst().result().message());
    }
    return vehicles;
  }

  synchronized Optional<Verdict> verdict() {
    return verdict;
  }
}
