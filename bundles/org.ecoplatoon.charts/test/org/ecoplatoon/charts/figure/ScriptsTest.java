package org.ecoplatoon.charts.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.Test;

class ScriptsTest {
  private final Typeface typeface = new Typeface();

  @Test
  void bracesAndPowersAreScripts() {
    assertEquals(new Phrase("vmax (m/s2)", "-___-----^-"), Scripts.parse("v_{max} (m/s^2)"));
    assertEquals(new Phrase("s\u22121, xn1.5.", "-^^---^^^^-"), Scripts.parse("s^-1, x^{n}^1.5."));
    assertEquals(Phrase.plain("v_{i} x^2"), Scripts.parse("v\\_{i} x\\^2"));
  }

  @Test
  void namesAndOtherSignsStayAsTheyAre() {
    for (String text : List.of("min_gap_m", "run_2", "a^b", "{x}", "a}", "C:\\data", "$5_", "^")) {
      assertEquals(Phrase.plain(text), Scripts.parse(text));
    }
  }

  @Test
  void noTextFromDataIsEverAScript() {
    for (String name : List.of("x^2", "a_{b", "a\\_{b}", "\\^{", "_{_{}}", "^-1^2")) {
      FigureLabels labels = FigureLabels.of(Plot.of(name, "", "", List.of()));
      assertEquals(Phrase.plain(name), Scripts.parse(labels.title()));
      assertEquals(Phrase.plain(name), labels.entry(name));
    }
  }

  @Test
  void ownLabelsSetUnitsAndGasesButNotNamesThatHoldThem() {
    assertEquals(
        new FigureLabels("low-CO2 and CO2_a", "CO\u2082 (g/km)", "Jerk (m/s\u00b3)", "", Map.of()),
        FigureLabels.of(Plot.of("low-CO2 and CO2_a", "CO2 (g/km)", "Jerk (m/s3)", List.of())));
    assertEquals("RMS (m/s\u00b2)", Scripts.ofLabel("RMS (m/s2)"));
  }

  @Test
  void anOpenBraceIsNamedWithItsField() {
    for (String text : List.of("v_{max (m/s)", "v_{max (m/s^{2})", "v_{max^2}")) {
      String message =
          assertThrows(InputException.class, () -> Scripts.checked(text, "y label")).getMessage();
      assertTrue(
          message.startsWith("y label: the brace in \"_{max") && message.contains("not closed"),
          message);
    }
  }

  @Test
  void aSubscriptAndASuperscriptStandAboveEachOther() {
    assertEquals(
        typeface.width(Scripts.parse("v^{max} a")), typeface.width(Scripts.parse("v_{i}^{max} a")));
  }

  @Test
  void scriptsStayWithTheirLettersWhenALineWraps() {
    assertEquals(
        List.of(Scripts.parse("speed v_{max}"), Scripts.parse("in m/s^2")),
        typeface.wrap(Scripts.parse("speed v_{max} in m/s^2"), 66));
  }
}
