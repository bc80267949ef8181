package org.ecoplatoon.cli.figure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** The options of one panel, or those for all. It notes which of them had an effect. */
final class GivenOptions {
  private record Given(String flag, String value) {}

  private final List<Given> all = new ArrayList<>();
  private final Set<Given> used = new HashSet<>();

  void add(String flag, String value) {
    all.add(new Given(flag, value));
  }

  boolean has(String flag) {
    return all.stream().anyMatch(each -> each.flag.equals(flag));
  }

  /** The values of an option that the caller can use. */
  List<String> take(String flag, Predicate<String> applies) {
    List<Given> taken =
        all.stream().filter(each -> each.flag.equals(flag) && applies.test(each.value)).toList();
    used.addAll(taken);
    return taken.stream().map(Given::value).toList();
  }

  /** For the options before the first chart. Throws InputException for one without an effect. */
  void requireUsed() {
    for (Given each : all) {
      if (!used.contains(each)) {
        throw new InputException(
            each.flag
                + " "
                + Wording.quote(each.value)
                + " applies to none of the panels. Leave it out, or put it after the "
                + ChartOptions.CHART
                + " that it is meant for.");
      }
    }
  }
}
