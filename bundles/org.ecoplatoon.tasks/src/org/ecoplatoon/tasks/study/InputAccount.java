package org.ecoplatoon.tasks.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.tasks.Host;

/** Tells the user how the files of a study were understood. */
final class InputAccount {
  private static final int MOST_LISTED = 20;

  private InputAccount() {}

  static void give(List<StudyPlan.Input> inputs, Host host) {
    Map<String, List<StudyPlan.Input>> alike =
        inputs.stream()
            .filter(each -> each.role().equals("leader"))
            .collect(Collectors.groupingBy(InputAccount::columns));
    for (StudyPlan.Input input : inputs) {
      List<StudyPlan.Input> group =
          input.role().equals("leader") ? alike.getOrDefault(columns(input), List.of()) : List.of();
      if (group.size() <= MOST_LISTED && !input.understood().isEmpty()) {
        host.tell(input.name() + ": " + input.understood() + ".");
      } else if (group.indexOf(input) == 0) {
        host.tell(
            input.name() + " and " + (group.size() - 1) + " more files: " + columns(input) + ".");
      }
      input.warnings().forEach(each -> host.warn(each.in(input.name())));
    }
  }

  /** How it was read, without its length. */
  private static String columns(StudyPlan.Input leader) {
    return leader.understood().replaceFirst("; \\d+ samples over .*", "");
  }
}
