package org.ecoplatoon.results.checking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunRow;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Seeds;

/**
 * Chooses the finished cases that are run again: the first, the last and a seeded choice of the
 * others, since every nth case could be one slice of the sweep. A swept word such as a model's id
 * selects other code, so each gets a case too, and so does each controller that has figures.
 */
final class CaseSample {
  private static final int USUAL_SIZE = 10;

  private CaseSample() {}

  /** By number, the controllers that have figures in each case that needs no second try. */
  static Map<Integer, List<String>> finished(List<ResultFolder> folders) {
    Map<Integer, List<String>> finished = new LinkedHashMap<>();
    for (ResultFolder folder : folders) {
      folder.forEachCase(
          runs -> {
            if (runs.stream().noneMatch(RunRow::ranOutOfMemory)) {
              finished.put(
                  runs.getFirst().caseNumber(),
                  runs.stream()
                      .filter(run -> !run.status().equals(RunResult.Status.FAILED.word()))
                      .map(RunRow::controller)
                      .toList());
            }
          });
    }
    return finished;
  }

  static List<Integer> of(Map<Integer, List<String>> finished, Sweep sweep, int seed) {
    return choose(finished, sweep, seed, USUAL_SIZE, 0);
  }

  /**
   * The shards divide the usual size among them, and each gives at least its first case, which has
   * met the oldest of what its code loads. A leader's name selects no foreign code.
   */
  static List<Integer> ofShard(ResultFolder shard, Sweep sweep, int shards) {
    boolean hasLeaders =
        sweep.dimensions().stream().anyMatch(axis -> axis.name().equals(Leaders.AXIS));
    return choose(
        finished(List.of(shard)),
        sweep,
        shard.manifest().seed(),
        Math.max(1, USUAL_SIZE / shards),
        hasLeaders ? 1 : 0);
  }

  private static List<Integer> choose(
      Map<Integer, List<String>> finished, Sweep sweep, int seed, int size, int firstAxis) {
    List<Integer> order = new ArrayList<>(finished.keySet());
    if (order.isEmpty()) {
      return List.of();
    }
    List<Integer> ends = List.of(order.getFirst(), order.getLast());
    Collections.shuffle(order, Seeds.random(seed, "upgrade check"));
    order.addAll(0, ends);
    Set<Integer> sample = new TreeSet<>();
    Set<List<String>> covered = new HashSet<>();
    for (int number : order) {
      List<List<String>> parts = new ArrayList<>();
      for (String label : finished.getOrDefault(number, List.of())) {
        parts.add(List.of(label));
        sweptWords(sweep, number, firstAxis).forEach(word -> parts.add(List.of(label, word)));
      }
      if (covered.addAll(parts) || sample.size() < size) {
        sample.add(number);
      }
    }
    return List.copyOf(sample);
  }

  private static List<String> sweptWords(Sweep sweep, int number, int firstAxis) {
    List<String> values = sweep.values(number - 1);
    return IntStream.range(firstAxis, values.size())
        .filter(axis -> Decimals.parse(values.get(axis)).isEmpty())
        .mapToObj(axis -> axis + " " + values.get(axis))
        .toList();
  }
}
