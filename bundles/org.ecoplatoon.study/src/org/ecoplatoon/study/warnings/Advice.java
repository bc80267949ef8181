package org.ecoplatoon.study.warnings;

import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;

/** The sentences with which warnings offer a cure. Each starts with a blank. */
final class Advice {
  private Advice() {}

  static Cure set(String path, double value) {
    return Cure.of(Mention.setting(path), number(value));
  }

  /** Nothing if the value is that low already. */
  static Cure atMost(String path, double value, double most) {
    return value > most ? set(path, most) : Cure.NONE;
  }

  /** For a cure that is sure to work. */
  static Message sure(Cure cure) {
    return Message.of(" To cure it, use ", cure, ".");
  }

  /** For a cause that is not proven, and so a cure that only usually works. */
  static Message likely(String cause, Cure cure) {
    return guess(cause, " Try ", cure, ".");
  }

  /** From the pieces of whole sentences. */
  static Message guess(Object... cause) {
    return Message.of(" The cause is a guess: ").plus(cause);
  }

  static String percent(double share) {
    return Decimals.format(100 * share, 0) + "%";
  }

  /** Without the stray digits of a product or a quotient. */
  static String number(double value) {
    return Decimals.format(Math.rint(value * 1e6) / 1e6);
  }
}
