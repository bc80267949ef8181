package org.ecoplatoon.study.warnings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.study.StudyPlan;

/**
 * The warnings of a whole study that need no run.
 *
 * @param covered how many of its cases the findings speak for
 */
public record StudyCheck(List<Finding> findings, int covered, int cases) {
  /**
   * Building this many cases takes about a second. It is also the most leaders that a study can
   * have.
   */
  private static final int MOST_BUILT = 2000;

  private static final int BUILT_BEFORE_RUN = 64;

  /** The parameters that no check reads. Cases that differ only in these are checked as one. */
  private static final Pattern UNREAD =
      Pattern.compile(
          "dropouts|(energy|metric|measure)\\..*|platoon\\.maxCommand|(hdv\\d+|humans|cav\\d+\\.human)\\.accelerationNoise",
          Pattern.CASE_INSENSITIVE);

  /** Throws CancellationException once {@code cancelled} holds. */
  public static StudyCheck of(StudyPlan plan, BooleanSupplier cancelled) {
    return of(plan, MOST_BUILT, cancelled);
  }

  /**
   * For a study that is about to run, which checks every case anyway. Its sample has each value of
   * each axis, but only a few of many seeds, since each may take a leader to be made.
   */
  public static StudyCheck beforeRun(StudyPlan plan, BooleanSupplier cancelled) {
    int longest =
        plan.sweep().dimensions().stream()
            .filter(axis -> !axis.drawsSeeds())
            .mapToInt(axis -> axis.values().size())
            .max()
            .orElse(0);
    return of(
        plan, Math.clamp(longest, BUILT_BEFORE_RUN, MOST_BUILT), plan.sweep()::standIn, cancelled);
  }

  static StudyCheck of(StudyPlan plan, int mostBuilt, BooleanSupplier cancelled) {
    return of(plan, mostBuilt, index -> index, cancelled);
  }

  private static StudyCheck of(
      StudyPlan plan, int mostBuilt, IntUnaryOperator standIn, BooleanSupplier cancelled) {
    boolean seedShapesLeader = plan.leaderLogs().size() < plan.copyOfStudy().getLeaders().size();
    List<Sweep.Dimension> axes = plan.sweep().dimensions();
    int[] sizes =
        axes.stream()
            .mapToInt(axis -> matters(axis, seedShapesLeader) ? axis.values().size() : 1)
            .toArray();
    int distinct = Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
    int alike = plan.cases() / distinct;
    Set<Integer> numbers = new TreeSet<>();
    (distinct <= mostBuilt ? everyCombination(sizes, distinct) : spread(sizes, mostBuilt))
        .forEach(choice -> numbers.add(standIn.applyAsInt(plan.sweep().indexAt(choice)) + 1));
    var tally = new FindingTally(plan.labels());
    for (int number : numbers) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      try {
        var check = new CaseCheck(plan.caseAt(number));
        for (int i = 0; i < plan.labels().size(); i++) {
          for (Warning warning : check.warnings(i)) {
            tally.add(number, alike, plan.labels().get(i), warning);
          }
        }
      } catch (InputException failsItsRunsAndSaysWhy) {
        continue;
      }
    }
    return new StudyCheck(tally.findings(), numbers.size() * alike, plan.cases());
  }

  /** One for each warning, and a last one if they come from a sample. */
  public List<Message> messages() {
    List<Message> messages = new ArrayList<>(Finding.messages(findings, covered));
    if (covered < cases && !findings.isEmpty()) {
      messages.add(
          Message.of(
              "These counts are from a sample of the ",
              cases,
              " cases. Every case is checked when it runs."));
    }
    return messages;
  }

  private static boolean matters(Sweep.Dimension axis, boolean seedShapesLeader) {
    List<String> paths = axis.assignedNames().toList();
    // The axis of leaders sets no parameter.
    return paths.isEmpty()
        || !paths.stream()
            .allMatch(
                path -> UNREAD.matcher(path).matches() || path.equals("seed") && !seedShapesLeader);
  }

  private static Stream<int[]> everyCombination(int[] sizes, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            index -> {
              int[] choice = new int[sizes.length];
              int rest = index;
              for (int axis = 0; axis < sizes.length; axis++) {
                choice[axis] = rest % sizes[axis];
                rest /= sizes[axis];
              }
              return choice;
            });
  }

  /** A Latin hypercube, in which every axis runs from its first value to its last. */
  private static Stream<int[]> spread(int[] sizes, int mostBuilt) {
    int[][] choices = new int[mostBuilt][sizes.length];
    List<Integer> order = new ArrayList<>(IntStream.range(0, mostBuilt).boxed().toList());
    var random = new Random(0);
    for (int axis = 0; axis < sizes.length; axis++) {
      Collections.shuffle(order, random);
      for (int i = 0; i < mostBuilt; i++) {
        choices[i][axis] = (int) Math.round(order.get(i) * (sizes[axis] - 1.0) / (mostBuilt - 1));
      }
    }
    return Arrays.stream(choices);
  }
}
