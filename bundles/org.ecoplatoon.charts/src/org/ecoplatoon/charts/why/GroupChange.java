package org.ecoplatoon.charts.why;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Some vehicles in a baseline's run and in a subject's: the mean and the fall of their weight, and
 * of their joules per metre.
 */
record GroupChange(double weight, double lostWeight, double level, double saved) {
  /**
   * A level is NaN in a run that lacks the group, which is then taken to drive as it does in the
   * other.
   */
  static GroupChange of(double weightBefore, double weight, double levelBefore, double level) {
    double[] levels =
        DoubleStream.of(levelBefore, level).filter(each -> !Double.isNaN(each)).toArray();
    return new GroupChange(
        (weightBefore + weight) / 2,
        weightBefore - weight,
        Arrays.stream(levels).average().orElse(0),
        levels.length < 2 ? 0 : levels[0] - levels[1]);
  }

  /**
   * The joules per metre that each group saves the whole. A group may drive a larger share of the
   * distance in one run. That is no loss of its own, and counts only by how far its level is from
   * the mean.
   */
  static DoubleStream shares(List<GroupChange> groups) {
    double mean = groups.stream().mapToDouble(each -> each.weight * each.level).sum();
    return groups.stream()
        .mapToDouble(each -> each.weight * each.saved + each.lostWeight * (each.level - mean));
  }
}
