package org.ecoplatoon.charts.why;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.LeadingEnergy;

/**
 * Where one run's saving on another run of the same case comes from. Savings are in percent of the
 * baseline's {@link #energy}, and add up to the whole saving over parts, vehicles and time alike.
 * They are NaN unless the runs are {@link #isComparable comparable}.
 */
public record SavingSplit(EnergySplit subject, EnergySplit baseline) {

  /** What both runs are counted in. */
  public LeadingEnergy energy() {
    return baseline.energy();
  }

  public SavingSplit in(LeadingEnergy other) {
    return new SavingSplit(subject.in(other), baseline.in(other));
  }

  /** Whether the run is its own baseline, so that only its own split is of interest. */
  public boolean isAlone() {
    return subject.label().equals(baseline.label());
  }

  /** Whether neither collided, and both have an energy per km. */
  public boolean isComparable() {
    return !subject.collided()
        && !baseline.collided()
        && Double.isFinite(subject.perKilometre() / baseline.perKilometre())
        && Double.isFinite(baseline.perKilometre());
  }

  /** Why the runs are not comparable, in a sentence. */
  public String obstacle() {
    for (EnergySplit run : List.of(subject, baseline)) {
      if (run.collided()) {
        return Wording.printable(
            "There is no saving to explain, since the run of "
                + run.name()
                + (run.pooled() ? " had a collision: " : " ended early: ")
                + run.result().message());
      }
      if (Double.isNaN(run.perKilometre())) {
        return Wording.printable(
            "There is no saving per km to explain, since "
                + run.whoStood()
                + " with "
                + run.name()
                + ".");
      }
    }
    return Wording.printable(
        "There is no saving to explain, since "
            + baseline.name()
            + " uses no "
            + energy().words()
            + ".");
  }

  public List<EnergyPart> parts() {
    return Stream.concat(baseline.parts().stream(), subject.parts().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** The whole saving. */
  public double percent() {
    return percentOf(baseline.perKilometre() - subject.perKilometre());
  }

  /** The points that the adjusted saving has beyond that, which only the mean speeds give it. */
  public double percentByMeanSpeed() {
    return in(LeadingEnergy.ADJUSTED).percent() - percent();
  }

  public double percent(EnergyPart part) {
    return percentOf(baseline.perKilometre(part) - subject.perKilometre(part));
  }

  /** For each measured follower or class, as {@link GroupChange#shares} has it. */
  public double[] percentByVehicle(EnergyPart part) {
    List<VehicleSplit> own = subject.measured();
    List<VehicleSplit> other = baseline.measured();
    double perJoulePerMetre = percentOfJoulesPerMetre(1);
    return GroupChange.shares(
            IntStream.range(0, other.size())
                .mapToObj(i -> change(own.get(i), other.get(i), part))
                .toList())
        .map(saved -> perJoulePerMetre * saved)
        .toArray();
  }

  private GroupChange change(VehicleSplit own, VehicleSplit other, EnergyPart part) {
    return GroupChange.of(
        baseline.weight(other),
        subject.weight(own),
        other.perMetre(other.joules(part, energy())),
        own.perMetre(own.joules(part, energy())));
  }

  double percentOfJoulesPerMetre(double saved) {
    return percentOf(1000 * baseline.inUnit(saved));
  }

  public double[] percentByVehicle() {
    List<double[]> byPart = parts().stream().map(this::percentByVehicle).toList();
    return IntStream.range(0, byPart.getFirst().length)
        .mapToDouble(i -> byPart.stream().mapToDouble(each -> each[i]).sum())
        .toArray();
  }

  /** What has been saved on these parts up to each of {@link EnergySplit#times}. */
  public double[] accrued(List<EnergyPart> parts) {
    List<IntToDoubleFunction> byPart = parts.stream().map(this::accrued).toList();
    return IntStream.range(0, baseline.times().length)
        .mapToDouble(mark -> byPart.stream().mapToDouble(each -> each.applyAsDouble(mark)).sum())
        .toArray();
  }

  /**
   * Steady driving is a matter of whole trips, so its saving is spread over the time. Otherwise,
   * traffic that passes earlier in one run would show as a loss and a later gain.
   */
  private IntToDoubleFunction accrued(EnergyPart part) {
    double[] own = subject.perKilometreSoFar(part);
    double[] other = baseline.perKilometreSoFar(part);
    if (part != EnergyPart.STEADY) {
      double base = base();
      return mark -> 100 * (other[mark] - own[mark]) / base;
    }
    double whole = baseline.perKilometre(part) + subject.perKilometre(part);
    double saved = percent(part);
    return mark -> whole == 0 ? 0 : saved * (other[mark] + own[mark]) / whole;
  }

  private double base() {
    return isComparable() ? Math.abs(baseline.perKilometre()) : Double.NaN;
  }

  private double percentOf(double perKilometre) {
    return 100 * perKilometre / base();
  }

  /** The terms whose sum is a run's total energy. */
  public enum Term {
    /** The adjusted energy, over the baseline's distance. */
    SAME_DISTANCE,
    /**
     * What the followers spent on covering more than that distance, or did not on covering less.
     */
    OTHER_DISTANCE,
    IN_SPEED,
    IN_HEIGHT
  }

  /** Of either run, in its unit. */
  public double amount(Term term, EnergySplit run) {
    double overSameDistance = run.adjusted() * baseline.distance() / 1000;
    return switch (term) {
      case SAME_DISTANCE -> overSameDistance;
      case OTHER_DISTANCE -> run.total(VehicleSplit::spentJoules) - overSameDistance;
      case IN_SPEED -> run.total(VehicleSplit::inSpeed);
      case IN_HEIGHT -> run.total(VehicleSplit::inHeight);
    };
  }

  /** The saving in total energy, in percent of the baseline's total. */
  public double percentOfTotal() {
    return shareOfTotal(run -> run.total(VehicleSplit::totalJoules));
  }

  /** A term's share in that. */
  public double percentOfTotal(Term term) {
    return shareOfTotal(run -> amount(term, run));
  }

  private double shareOfTotal(ToDoubleFunction<EnergySplit> amount) {
    return isComparable()
        ? 100
            * (amount.applyAsDouble(baseline) - amount.applyAsDouble(subject))
            / Math.abs(baseline.total(VehicleSplit::totalJoules))
        : Double.NaN;
  }
}
