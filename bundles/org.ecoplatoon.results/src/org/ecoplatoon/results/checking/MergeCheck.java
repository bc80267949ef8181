package org.ecoplatoon.results.checking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.results.ChangeList;
import org.ecoplatoon.results.Migrations;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.UsedCode;
import org.ecoplatoon.study.run.Progress;

/**
 * Makes sure that shards which ran programs or plug-ins all ran the same ones, by running a sample
 * of each again. Shards can be merged where nothing can be run, so that is a warning and no
 * refusal.
 *
 * @param planner throws InputException if the study may not or cannot be run here
 */
public record MergeCheck(Function<ResultFolder, StudyPlan> planner, int jobs, Progress progress) {
  private static final String UNCHECKED =
      "the shards were joined UNCHECKED. If something that their programs or plug-ins load, such as weights, changed between them, this result mixes both. ";

  /**
   * Returns the warnings that belong to the merged result.
   *
   * @throws DisagreementException if a shard no longer gives its results
   */
  public List<String> run(List<ResultFolder> shards) {
    ResultFolder first = shards.getFirst();
    if (shards.size() == 1 || !ForeignSample.isNeeded(first.manifest())) {
      return List.of();
    }
    StudyPlan plan;
    try {
      plan = planner.apply(first);
    } catch (InputException refusal) {
      return List.of(uncheckable(first, refusal.getMessage()));
    }
    List<String> changes = ResumeCheck.toTools(first, plan);
    return changes.isEmpty()
        ? compare(shards, plan)
        : List.of(uncheckable(first, String.join("; ", changes) + "."));
  }

  private static String uncheckable(ResultFolder shard, Object cause) {
    return UNCHECKED
        + "The check runs the study: "
        + cause
        + " To check, merge again with"
        + shard.trustOptions(shard.path())
        + ", or reproduce the result.";
  }

  private List<String> compare(List<ResultFolder> shards, StudyPlan plan) {
    progress.say(
        "What the study's programs or plug-ins load may have changed between the shards. Running a sample of each again.");
    Set<String> warnings = new LinkedHashSet<>();
    Map<ResultFolder, Differences> changed = new LinkedHashMap<>();
    for (ResultFolder shard : shards) {
      List<Integer> cases = CaseSample.ofShard(shard, plan.sweep(), shards.size());
      ForeignSample sample = ForeignSample.run(shard, cases, plan, jobs, progress);
      sample.unrepeatable().forEach(label -> warnings.add(Repetition.warning(label)));
      sample
          .changed()
          .forEach(
              (label, found) -> {
                if (sample.failures().containsKey(label)) {
                  warnings.add(
                      UNCHECKED + label + " cannot be run here: " + sample.failures().get(label));
                } else if (wasCorrected(shard, plan)) {
                  warnings.add(
                      UNCHECKED
                          + "This EcoPlatoon gives other results than the one that ran them, so it cannot tell.");
                } else {
                  changed.putIfAbsent(shard, found);
                }
              });
    }
    if (!changed.isEmpty()) {
      throw refusal(changed, shards.size(), plan);
    }
    return List.copyOf(warnings);
  }

  /** Whether other results may be this version's doing. */
  private static boolean wasCorrected(ResultFolder shard, StudyPlan plan) {
    return !shard.manifest().code().equals(UsedCode.of(plan))
        && (plan.traffic() == TrafficChoice.SUMO
            || !Migrations.corrections(plan.copyOfStudy(), shard.manifest()).isEmpty());
  }

  private static DisagreementException refusal(
      Map<ResultFolder, Differences> changed, int count, StudyPlan plan) {
    List<ResultFolder> shards = new ArrayList<>(changed.keySet());
    Differences first = changed.values().iterator().next();
    return new DisagreementException(
        "these shards cannot be merged. Cases of each were run again, and "
            + changed.size()
            + " of "
            + Wording.count(count, "shard")
            + " now give other results:\n"
            + ChangeList.indented(shards.stream().map(each -> each.path().toString()).toList())
            + "\nIn the first of them:\n"
            + first.examples()
            + "\n"
            + ResumeCheck.explanation(shards.getFirst(), plan, first.softwareChanges())
            + "\nNothing was written.",
        (changed.size() == count ? "Undo the change, or run" : "Run")
            + " them again, and then merge:\n"
            + ChangeList.indented(
                shards.stream().map(ResultFolder::redoCommand).distinct().toList()));
  }
}
