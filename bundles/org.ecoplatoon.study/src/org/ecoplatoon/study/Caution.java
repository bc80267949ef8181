package org.ecoplatoon.study;

import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;

/** Cautions whose words describe their cure in their own way. */
final class Caution {
  private Caution() {}

  /** Giving all these settings one value removes it. */
  static Message curedBy(String words, Object value, String... paths) {
    String text = value instanceof Double number ? Decimals.format(number) : value.toString();
    Cure cure = Cure.NONE;
    for (String path : paths) {
      cure = cure.and(Mention.setting(path), text);
    }
    return Message.of(words).implying(cure);
  }
}
