package org.ecoplatoon.ui.workspace;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.widgets.Dialogs;

/** The programs that the user has allowed studies to start, until the workbench closes. */
public final class AllowedPrograms {
  private final Set<String> allowed = ConcurrentHashMap.newKeySet();

  /** The plan with the permission, if all of the plan's programs have it. For any thread. */
  public StudyPlan apply(StudyPlan plan) {
    return areMissing(plan) ? plan : plan.allowingPrograms();
  }

  public boolean areMissing(StudyPlan plan) {
    return !areAllowed(plan.programs());
  }

  public boolean areAllowed(Set<String> programs) {
    return allowed.containsAll(programs);
  }

  /**
   * For a folder that this workbench has just written from an allowed plan. Its programs are the
   * same, but they read the folder's copies of the files. For any thread.
   */
  void extendToOwnResult(StudyPlan copy) {
    allowed.addAll(copy.programs());
  }

  /** Asks, unless all are allowed already. Returns whether they now are, for {@link #apply}. */
  public boolean ask(StudyPlan plan) {
    askFor("study", plan.programs());
    return !areMissing(plan);
  }

  /** Asks, unless all are allowed already. {@code starter} is such as "study". */
  public void askFor(String starter, Set<String> programs) {
    String question =
        "This "
            + starter
            + " starts programs, which run with all your rights:\n\n"
            + String.join("\n", programs);
    if (!areAllowed(programs) && Dialogs.confirm(Editors.shell(), question, "Allow Them")) {
      allowed.addAll(programs);
    }
  }
}
