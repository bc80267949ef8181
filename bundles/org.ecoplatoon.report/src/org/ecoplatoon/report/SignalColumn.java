package org.ecoplatoon.report;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;

/** The column of a trajectory table that holds one follower's values of a controller's signal. */
record SignalColumn(String signal, int follower) {

  /**
   * For each signal of these runs' controllers, and each follower that is a CAV in some of them.
   */
  static List<SignalColumn> of(StudyPlan plan, List<Integer> cases, List<String> labels) {
    Case first = plan.caseAt(Collections.min(cases));
    List<String> names =
        labels.stream()
            .map(plan.labels()::indexOf)
            .sorted()
            .flatMap(each -> first.controllers().get(each).contribution().signals().stream())
            .map(Signal::name)
            .distinct()
            .toList();
    if (names.isEmpty()) {
      return List.of();
    }
    Set<Integer> cavs = new TreeSet<>();
    for (int number : cases) {
      PlatoonLayout layout = plan.caseAt(number).scenario().platoon().layout();
      IntStream.range(0, layout.cavs()).map(layout::followerOf).forEach(cavs::add);
    }
    return cavs.stream()
        .flatMap(follower -> names.stream().map(name -> new SignalColumn(name, follower)))
        .toList();
  }

  String heading(List<String> followers) {
    return followers.get(follower).toLowerCase(Locale.ROOT) + "_signal_" + signal;
  }
}
