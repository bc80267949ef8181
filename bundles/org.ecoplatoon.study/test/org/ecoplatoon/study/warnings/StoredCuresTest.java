package org.ecoplatoon.study.warnings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredCuresTest {
  @Test
  void theCellIsAQuery() {
    Cure first = Advice.set("step", 0.1).and(Advice.set("my acc.gain", -2));
    var warning = new Warning("x", 1, Message.of(first, " or ", Advice.set("noise", 0)));

    assertEquals("step=0.1&my+acc.gain=-2 noise=0", warning.storedCures());
  }

  @ParameterizedTest
  @ValueSource(strings = {"acc", "it's", "a=b&c", "-1", "=cmd()", "100%", "a + b", "\u8eca"})
  void aWarningComesBackWhole(String label) {
    Cure cure = Cure.of(Mention.setting(label + ".mode"), label);
    var warning =
        new Warning("x", 1, Message.of("Try ", cure, ".").implying(Advice.set("step", 0.1)));

    Warning read = Warning.stored("x", 1, warning.explanation(), warning.storedCures());

    assertEquals(warning.message().cures(), read.message().cures());
    assertEquals(warning.explanation(), read.explanation());
    assertEquals(cure, read.message().parts().get(1));
    assertEquals(-1, "=+-@".indexOf(warning.storedCures().charAt(0)));
  }

  @Test
  void aSpoiltCellIsRefused() {
    assertThrows(InputException.class, () -> Warning.stored("x", 1, "", "step=%zz"));
  }
}
