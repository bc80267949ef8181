package org.ecoplatoon.results.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.RunRow;

/**
 * The energy between human drivers and the study's first bound. Only cases that all finished count,
 * so that every share is of the same amount.
 */
public final class PossibleSaving {
  private final int humans;
  private final int bound;
  private final LeadingEnergy energy;
  private final List<SampledRatio> shares;

  /** The controllers count from 0. */
  PossibleSaving(int controllers, int humans, int bound, LeadingEnergy energy) {
    this.humans = humans;
    this.bound = bound;
    this.energy = energy;
    shares = Stream.generate(SampledRatio::new).limit(controllers).toList();
  }

  void add(List<RunRow> runsOfCase, Members members) {
    double[] energies =
        runsOfCase.stream().mapToDouble(run -> run.isOk() ? energy.of(run) : Double.NaN).toArray();
    if (Arrays.stream(energies).allMatch(Double::isFinite)) {
      for (int i = 0; i < energies.length; i++) {
        shares
            .get(i)
            .add(energies[humans] - energies[i], energies[humans] - energies[bound], members);
      }
    }
  }

  boolean exists() {
    return shares.getFirst().denominator() > 0;
  }

  /** In percent: 0 for the human drivers, and 100 for the bound. */
  public Estimate shareOf(int controller) {
    return shares.get(controller).estimate().times(100);
  }
}
