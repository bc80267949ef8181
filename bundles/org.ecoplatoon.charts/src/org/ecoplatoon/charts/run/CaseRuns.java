package org.ecoplatoon.charts.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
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

  synchronized Optional<Verdict> verdict() {
    return verdict;
  }
}
