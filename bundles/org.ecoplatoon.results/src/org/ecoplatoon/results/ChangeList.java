package org.ecoplatoon.results;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/** Changes as the indented lines of a message. */
public final class ChangeList {
  private static final int MOST_NAMED = 10;

  private ChangeList() {}

  /** Throws InputException unless there are none. */
  public static void refuse(Path folder, String cause, List<String> changes, Object... cure) {
    if (!changes.isEmpty()) {
      throw InputException.in(folder, cause, "\n", indented(changes), "\n", Message.of(cure));
    }
  }

  public static String indented(List<String> changes) {
    int more = changes.size() - MOST_NAMED;
    return changes.stream()
            .limit(MOST_NAMED)
            .map(each -> "  " + Wording.printable(each))
            .collect(Collectors.joining("\n"))
        + (more > 0 ? "\n  and " + more + " more" : "");
  }
}
