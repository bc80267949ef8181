package org.ecoplatoon.data.drivers;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/** Why a driver's fitted values should not be trusted. */
public enum FitWarning {
  TOP_SPEED(
      "top-speed",
      "the recording contradicts the top speed that was set",
      "Leave the top speed out of ",
      Mention.option("set"),
      ", so that it is fitted"),
  POOR_FIT(
      "poor-fit",
      "the model misses the recorded gaps",
      "Check the file's units, fit more parameters, or choose another model"),
  AT_BOUND(
      "at-bound",
      "a value ended at an end of its range",
      "Widen the range if you narrowed it; otherwise fit other parameters, or use only longer stretches (",
      Mention.option("min-duration"),
      ")"),
  UNDETERMINED(
      "undetermined",
      "quite different values fit about as well",
      "Use longer stretches with more varied speeds, fit fewer parameters, or give the top speed with ",
      Mention.option("set")),
  NO_FIT(
      "no-fit",
      "the model worked with none of the values tried",
      "Change the ranges or the fixed values");

  /** The column of a calibration's table with the codes, separated by blanks. */
  public static final String COLUMN = "warnings";

  /** In m. A fit with a larger root mean square error is poor, however long the gaps are. */
  public static final double LARGEST_GAP_ERROR = 10;

  private final String code;
  private final String cause;
  private final Message cure;

  FitWarning(String code, String cause, Object... cure) {
    this.code = code;
    this.cause = cause;
    this.cure = Message.of(cure);
  }

  public String code() {
    return code;
  }

  public String cause() {
    return cause;
  }

  /** A sentence without its full stop. */
  public Message cure() {
    return cure;
  }

  public static String codes(Collection<FitWarning> warnings) {
    return warnings.stream().sorted().map(FitWarning::code).collect(Collectors.joining(" "));
  }

  /**
   * The warnings of a table's row. The figures count too, since release 0.1.0 wrote no codes.
   *
   * @param gapRmse in m; NaN if it is not known
   * @throws InputException without a place, for an unknown code
   */
  public static Set<FitWarning> ofRow(String codes, double gapRmse, boolean atBound) {
    Set<FitWarning> warnings = EnumSet.noneOf(FitWarning.class);
    Arrays.stream(codes.split("\\s+"))
        .filter(code -> !code.isEmpty())
        .forEach(code -> warnings.add(withCode(code)));
    if (gapRmse > LARGEST_GAP_ERROR) {
      warnings.add(POOR_FIT);
    }
    if (atBound) {
      warnings.add(AT_BOUND);
    }
    return warnings;
  }

  private static FitWarning withCode(String code) {
    return Arrays.stream(values())
        .filter(each -> each.code.equals(code))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Wording.quote(code)
                        + " is no warning about a fit. "
                        + Wording.suggest(
                            code, Arrays.stream(values()).map(FitWarning::code).toList())));
  }
}
