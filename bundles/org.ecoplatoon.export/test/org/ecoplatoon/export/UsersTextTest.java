package org.ecoplatoon.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsersTextTest {
  private static Stream<String> oddTexts() {
    String letters = "*/?\\\n\r\u202e aI_9\u00e9\u5de1";
    var random = new Random(1);
    return Stream.generate(
            () ->
                random
                    .ints(random.nextInt(30), 0, letters.length())
                    .mapToObj(i -> letters.substring(i, i + 1))
                    .collect(Collectors.joining()))
        .limit(5000);
  }

  @Test
  void noTextLeavesAComment() {
    assertEquals("/* \u5de1 a* /b */", CText.comment("\u5de1 a*/b"));
    oddTexts()
        .map(CText::comment)
        .forEach(
            comment -> {
              assertEquals(comment.length() - 2, comment.indexOf("*/"), comment);
              assertEquals(0, comment.lastIndexOf("/*"), comment);
              assertFalse(comment.matches("(?s).*(\\?\\?|[\\n\\r\\u202e]).*"), comment);
            });
  }

  @Test
  void everyLabelGivesAPrefix() {
    oddTexts()
        .map(CodeOptions::prefixFor)
        .forEach(prefix -> assertTrue(prefix.matches("[a-z][a-z0-9_]{0,19}"), prefix));
  }

  @ParameterizedTest
  @CsvSource({
    "d3pc,d3pc",
    "DeePC (Tuned I),deepc_tuned_i",
    "3 s,eco_3_s",
    "\u5de1\u822a,eco",
    "d\u00e9j\u00e0,deja"
  })
  void aPrefixKeepsWhatItCan(String label, String prefix) {
    assertEquals(prefix, CodeOptions.prefixFor(label));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1a", "_a", "a b", "../a", "$(a)", "a\n", "abcdefghijklmnopqrstu"})
  void aPrefixThatIsNoNameIsRefused(String prefix) {
    assertThrows(InputException.class, () -> new CodeOptions(prefix, false, 1, false));
  }

  @Test
  void textThatIsFilledInIsNotSearchedAgain() {
    String odd = "@TIME_STEP@ eco_step $1 \\";
    String filled =
        new Templates("mine")
            .fill("model.inc", Map.of("GUID", odd, "TIME_STEP", "1", "START_VALUES", "0"));
    assertTrue(filled.startsWith("#define GUID \"" + odd + "\"\n"), filled);
  }

  @Test
  void markdownShowsTextAsItIs() {
    assertEquals("\\<b\\> \\[a\\](b) \\| \\`c\\`?", Readme.text("<b> [a](b) | `c`\n"));
  }
}
