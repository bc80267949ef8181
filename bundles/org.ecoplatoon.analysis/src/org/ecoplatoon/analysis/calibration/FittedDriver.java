package org.ecoplatoon.analysis.calibration;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.analysis.calibration.DriverFitter.Fit;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.data.drivers.FitWarning;
import org.ecoplatoon.data.sets.FollowingStretch;

/**
 * One driver, fitted on all its stretches together, and judged.
 *
 * @param fitter gives the fit's gaps; it has the driver's own top speed, if that was fitted unasked
 * @param topSpeed the one that the recording calls for in place of the default or the user's
 */
record FittedDriver(
    String name,
    List<FollowingStretch> drives,
    DriverFitter fitter,
    Fit fit,
    Optional<TopSpeedSearch.Found> topSpeed,
    Set<FitWarning> warnings) {
  /** Of the mean gap. Kesting and Treiber (2008) find 11% to 29% usual for real drivers. */
  private static final double LARGEST_RELATIVE_ERROR = 0.3;

  /** In m. In a queue, a smaller error is a large share of the gap, but still no poor fit. */
  private static final double HARMLESS_ERROR = 1;

  /** A value is undetermined if this factor on it leaves the error nearly as it is. */
  private static final double PROBING_FACTOR = 1.5;

  static FittedDriver of(String name, List<FollowingStretch> drives, DriverFitter asked) {
    Fit fit = asked.fit(drives);
    if (Double.isNaN(fit.gapRmse())) {
      return new FittedDriver(
          name, drives, asked, fit, Optional.empty(), Set.of(FitWarning.NO_FIT));
    }
    DriverFitter fitter = asked;
    Set<FitWarning> warnings = EnumSet.noneOf(FitWarning.class);
    Optional<TopSpeedSearch.Found> found = Optional.empty();
    Optional<NumberParameter> top = asked.model().topSpeedParameter();
    if (top.isPresent()) {
      var search = new TopSpeedSearch(asked, top.get(), drives);
      int index = asked.indexOf(top.get());
      found = index < 0 ? search.improve(fit) : Optional.empty();
      if (asked.fixed().containsKey(top.get().name())) {
        found.ifPresent(better -> warnings.add(FitWarning.TOP_SPEED));
      } else {
        double speed = index < 0 ? top.get().defaultValue() : fit.values()[index];
        if (found.isPresent()) {
          speed = found.get().speed();
          fitter = found.get().fitter();
          fit = found.get().fit();
        }
        if (search.leavesOpen(fit, speed)) {
          warnings.add(FitWarning.UNDETERMINED);
        }
      }
    }
    if (fit.atBound()) {
      warnings.add(FitWarning.AT_BOUND);
    } else if (hasIdleValue(fitter, fit, drives)) {
      warnings.add(FitWarning.UNDETERMINED);
    }
    if (isPoor(fit, drives)) {
      // Where nothing fits, many values fit equally badly, and longer stretches are no cure.
      warnings.remove(FitWarning.UNDETERMINED);
      warnings.add(FitWarning.POOR_FIT);
    }
    return new FittedDriver(name, drives, fitter, fit, found, warnings);
  }

  private static boolean isPoor(Fit fit, List<FollowingStretch> drives) {
    double meanGap =
        drives.stream().flatMapToDouble(each -> Arrays.stream(each.gaps())).average().orElse(0);
    return fit.gapRmse()
        > Math.clamp(
            LARGEST_RELATIVE_ERROR * meanGap, HARMLESS_ERROR, FitWarning.LARGEST_GAP_ERROR);
  }

  /** Such as the headway of a driver who stands still, or the braking of one who never brakes. */
  private static boolean hasIdleValue(DriverFitter fitter, Fit fit, List<FollowingStretch> drives) {
    for (int i = 0; i < fit.values().length; i++) {
      for (double factor : new double[] {1 / PROBING_FACTOR, PROBING_FACTOR}) {
        double[] values = fit.values().clone();
        values[i] *= factor;
        DriverFitter.Unknown unknown = fitter.unknowns().get(i);
        if (values[i] >= unknown.min()
            && values[i] <= unknown.max()
            && Math.sqrt(fitter.meanSquaredError(drives, values)) < 1.01 * fit.gapRmse() + 1e-3) {
          return true;
        }
      }
    }
    return false;
  }
}
