package org.ecoplatoon.results;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.study.NamedFiles;
import org.ecoplatoon.study.StudyPlan;

/** Makes sure that the files which parameters name are the ones that a result folder keeps. */
public final class NamedFileCopies {
  /** They pass through the heap. */
  private static final int MOST_MEGABYTES = 250;

  private final StudyPlan plan;

  /** The size and time of each file when its hash was last right. */
  private final Map<Path, List<Long>> checked = new HashMap<>();

  public NamedFileCopies(StudyPlan plan) {
    this.plan = plan;
  }

  /** By their names in the folder. */
  static Map<String, byte[]> of(StudyPlan plan) {
    long bytes =
        plan.namedFiles().values().stream().mapToLong(file -> file.toFile().length()).sum();
    if (bytes > (long) MOST_MEGABYTES << 20) {
      throw new InputException(
          String.join(", ", plan.namedFiles().keySet())
              + ": the results keep a copy of each file that a parameter names, but at most "
              + MOST_MEGABYTES
              + " MB in all. Use fewer or smaller files.");
    }
    Map<String, byte[]> copies = new LinkedHashMap<>();
    plan.namedFiles()
        .forEach(
            (name, file) ->
                copies.put(NamedFiles.COPIES + name, InputFiles.read(file, MOST_MEGABYTES)));
    return copies;
  }

  /** Throws InputException if one has changed, as weights do while their training goes on. */
  public void requireUnchanged() {
    for (StudyPlan.Input input : plan.inputs()) {
      if (input.role().equals(StudyPlan.NAMED_FILE)) {
        Path file = Objects.requireNonNull(plan.namedFiles().get(input.name()));
        List<Long> stamp = List.of(file.toFile().length(), file.toFile().lastModified());
        if (!stamp.equals(checked.put(file, stamp))
            && !InputFiles.sha256(file).equals(input.sha256())) {
          throw InputException.in(
              file, "this changed while the study ran. Go on with the result folder's copy of it.");
        }
      }
    }
  }
}
