package org.ecoplatoon.charts.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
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
      CheckedReplay.CheckedCase checked = replay.ofCase(number, labels, room, cancelled);
      checked.runs().forEach(run -> kept.put(run.label(), run));
      verdict = Optional.of(checked.verdict());
    }
    return labels.stream().map(kept::get).toList();
  }

  synchronized Optional<Verdict> verdict() {
    return verdict;
  }
}
