package org.ecoplatoon.study.warnings;

import java.util.List;
import java.util.stream.Collectors;
import org.ecoplatoon.input.Message;

/**
 * One reason why a run may not mean what it seems.
 *
 * @param code as in runs.csv, such as "detached"
 * @param severity ranks the warnings of one code, so that the cure of the worst can be shown
 * @param message the cause and the cure, in whole sentences
 */
public record Warning(String code, double severity, Message message) {
  /** From the {@link #explanation} and the {@link #storedCures} that a result folder holds. */
  public static Warning stored(String code, double severity, String explanation, String cures) {
    return new Warning(code, severity, StoredCures.restore(explanation, StoredCures.read(cures)));
  }

  /** Blank-separated, as in runs.csv. */
  public static String codes(List<Warning> warnings) {
    return warnings.stream().map(Warning::code).collect(Collectors.joining(" "));
  }

  /** As result folders hold it, which is in the terminal's words. */
  public String explanation() {
    return message.toString();
  }

  /** For the column cure of warnings.csv. */
  public String storedCures() {
    return StoredCures.write(message.cures());
  }

  /** Whether it follows from the study alone. */
  public boolean isKnownBeforeRun() {
    return WarningKind.rankOf(code) < WarningKind.SAVED_BY_IDEAL_GUARD.ordinal();
  }
}
