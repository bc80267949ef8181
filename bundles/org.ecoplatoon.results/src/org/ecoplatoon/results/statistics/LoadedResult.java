package org.ecoplatoon.results.statistics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunRow;

/**
 * A result folder in memory.
 *
 * @param cases the runs of each, in the order of the controllers
 */
public record LoadedResult(ResultFolder folder, List<List<RunRow>> cases, Summary summary) {
  private static final int MOST_RUNS = 500_000;

  /**
   * Reads every row.
   *
   * @throws InputException if the folder is damaged or too large
   */
  public static LoadedResult read(Path path) {
    ResultFolder folder = ResultFolder.open(path);
    var summary = new Summary(folder);
    List<List<RunRow>> cases = new ArrayList<>();
    folder.forEachCase(
        runs -> {
          if ((long) cases.size() * runs.size() >= MOST_RUNS) {
            throw InputException.in(
                path,
                "this has more than the "
                    + MOST_RUNS
                    + " runs that can be charted. The report command prints its table.");
          }
          cases.add(runs);
          summary.add(runs);
        });
    return new LoadedResult(folder, List.copyOf(cases), summary);
  }

  /** As if its study had named that reference. Throws InputException if it has no such label. */
  public LoadedResult against(String reference) {
    var paired = new Summary(folder, Optional.of(reference));
    cases.forEach(paired::add);
    return new LoadedResult(folder, cases, paired);
  }

  public List<String> labels() {
    return folder.manifest().controllers();
  }

  /** The runs of one controller that ended well. */
  public List<RunRow> finished(String label) {
    int index = labels().indexOf(label);
    return cases.stream().map(runs -> runs.get(index)).filter(RunRow::isOk).toList();
  }

  /** Only the cases with such values on their axes. The summary still covers all. */
  public LoadedResult where(Predicate<List<String>> values) {
    return new LoadedResult(
        folder,
        cases.stream().filter(runs -> values.test(runs.getFirst().values())).toList(),
        summary);
  }
}
