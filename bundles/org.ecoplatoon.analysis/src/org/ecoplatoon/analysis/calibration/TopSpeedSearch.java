package org.ecoplatoon.analysis.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoplatoon.analysis.calibration.DriverFitter.Fit;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.data.sets.FollowingStretch;

/**
 * Decides whether one driver's recording calls for a top speed of its own. With a wrong top speed,
 * the other parameters make up for it. But freeing it for everyone would fit the quirks of short
 * recordings, so it must earn its place.
 */
final class TopSpeedSearch {
  /** In m. Errors below this are rounding and resampling, and prove nothing. */
  private static final double LEAST_ERROR = 0.05;

  /** In s. Gap errors last, so a recording has about one independent error in this time. */
  private static final double ERROR_LIFETIME = 10;

  /** Chi-squared with one degree of freedom, at the levels 0.1% and 5%. */
  private static final double STRONG_EVIDENCE = 10.83;

  private static final double SOME_EVIDENCE = 3.84;

  /** Below this share of its top speed, a model hardly feels it: 13% in the IDM. */
  private static final double NEAR_SHARE = 0.6;

  /** Above this share of its top speed, a model cannot keep up with the driver. */
  private static final double BEYOND_SHARE = 1.05;

  /** Fits whose errors are within this ratio count as equally good. */
  private static final double TIE = 1.02;

  /** A relative change of a fitted value that would change a study. */
  private static final double LARGE_CHANGE = 0.15;

  /** The share of the sensor's noise that still counts as error, since it is only estimated. */
  private static final double JITTER_DOUBT = 0.05;

  private static final int BISECTIONS = 8;

  /**
   * A fit with a top speed of its own.
   *
   * @param fitter has that speed fixed
   * @param lowerLimit whether every higher speed fits as well
   */
  record Found(double speed, DriverFitter fitter, Fit fit, boolean lowerLimit) {}

  private final DriverFitter fitter;
  private final NumberParameter parameter;
  private final List<FollowingStretch> drives;
  private final double duration;

  /** In m/s. A high percentile, since the maximum may be a sensor's spike. */
  private final double highSpeed;

  /** In m². The variance of the sensor's noise in the gaps, which would hide a model's misfit. */
  private final double jitter;

  TopSpeedSearch(DriverFitter fitter, NumberParameter parameter, List<FollowingStretch> drives) {
    this.fitter = fitter;
    this.parameter = parameter;
    this.drives = drives;
    duration = drives.stream().mapToDouble(FollowingStretch::duration).sum();
    double[] speeds =
        drives.stream().flatMapToDouble(each -> Arrays.stream(each.speeds())).sorted().toArray();
    highSpeed = speeds[(int) (0.98 * speeds.length)];
    jitter = jitterOf(drives);
  }

  /** The top speed of a fit that does not search for one. */
  static double assumed(DriverFitter fitter, NumberParameter parameter) {
    return Settings.of(fitter.model().parameters(), fitter.fixed()).get(parameter);
  }

  /** Empty if the assumed top speed, which gave the plain fit, is good enough. */
  Optional<Found> improve(Fit plain) {
    if (!isCalledFor(plain, 0)) {
      return Optional.empty();
    }
    DriverFitter free = fitter.freeing(parameter);
    // From a top speed that is too low, the search may never leave the valley of a tiny headway.
    return DoubleStream.of(assumed(fitter, parameter), 1.15 * highSpeed)
        .mapToObj(start -> free.fit(drives, Map.of(parameter, start)))
        .min(Comparator.comparingDouble(Fit::gapRmse))
        .filter(best -> isCalledFor(plain, best.gapRmse()))
        .map(best -> settle(best.values()[free.indexOf(parameter)], best));
  }

  private boolean isCalledFor(Fit plain, double freeError) {
    double share = highSpeed / assumed(fitter, parameter);
    double ratio = floored(plain.gapRmse()) / floored(freeError);
    double evidence = evidence(plain.gapRmse(), freeError);
    if (share > BEYOND_SHARE) {
      return ratio > TIE;
    }
    // In slow traffic, a low top speed can also mimic a driver who merely accelerates gently.
    return share > NEAR_SHARE
        ? ratio > 1.1 && evidence > STRONG_EVIDENCE
        : ratio > 2 && evidence > 2 * STRONG_EVIDENCE;
  }

  /** A driver who is never free shows only a lower limit. Then that limit is taken. */
  private Found settle(double speed, Fit free) {
    double tied = TIE * floored(free.gapRmse());
    if (floored(at(parameter.max()).gapRmse()) <= tied) {
      double low = Math.min(speed, assumed(fitter, parameter));
      double high = parameter.max();
      for (int i = 0; i < BISECTIONS; i++) {
        double middle = (low + high) / 2;
        if (floored(at(middle).gapRmse()) <= tied) {
          high = middle;
        } else {
          low = middle;
        }
      }
      return new Found(high, fitter.fixing(parameter, high), at(high), true);
    }
    DriverFitter fixed = fitter.fixing(parameter, speed);
    double[] values = Arrays.copyOf(free.values(), fixed.unknowns().size());
    return new Found(speed, fixed, new Fit(values, free.gapRmse(), free.atBound()), false);
  }

  /**
   * Whether another top speed fits about as well with quite different values. At one steady speed,
   * for instance, a longer headway and a lower top speed give the same gap.
   *
   * @param fit in the order of this search's unknowns
   */
  boolean leavesOpen(Fit fit, double topSpeed) {
    double higher = Math.min(parameter.max(), 1.3 * topSpeed);
    double lower = Math.max(parameter.min(), 1.1 * highSpeed);
    return highSpeed > NEAR_SHARE * Math.min(topSpeed, parameter.defaultValue())
        && (rivals(fit, higher)
            || topSpeed > parameter.defaultValue() && lower < topSpeed && rivals(fit, lower));
  }

  private boolean rivals(Fit fit, double topSpeed) {
    Fit rival = at(topSpeed);
    int skipped = fitter.indexOf(parameter);
    double[] own =
        IntStream.range(0, fit.values().length)
            .filter(i -> i != skipped)
            .mapToDouble(i -> fit.values()[i])
            .toArray();
    return evidence(rival.gapRmse(), fit.gapRmse()) < SOME_EVIDENCE
        && IntStream.range(0, own.length)
            .anyMatch(i -> Math.abs(rival.values()[i] - own[i]) > LARGE_CHANGE * Math.abs(own[i]));
  }

  private Fit at(double topSpeed) {
    return fitter.fixing(parameter, topSpeed).fit(drives);
  }

  /** The likelihood-ratio statistic for the better fit, with normal errors. */
  private double evidence(double worseError, double betterError) {
    return 2
        * duration
        / ERROR_LIFETIME
        * StrictMath.log(floored(worseError) / floored(betterError));
  }

  /** The part of an error that a better model could remove, but never quite 0. */
  private double floored(double error) {
    double lasting = Math.max(0, error * error - jitter);
    return Math.sqrt(lasting + JITTER_DOUBT * jitter + LEAST_ERROR * LEAST_ERROR);
  }

  /** White noise has a sixth of the variance of its second differences; driving has hardly any. */
  private static double jitterOf(List<FollowingStretch> drives) {
    return drives.stream()
            .map(FollowingStretch::gaps)
            .flatMapToDouble(
                gaps ->
                    IntStream.range(2, gaps.length)
                        .mapToDouble(k -> gaps[k] - 2 * gaps[k - 1] + gaps[k - 2]))
            .map(bend -> bend * bend)
            .average()
            .orElse(0)
        / 6;
  }
}
