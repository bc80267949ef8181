package org.ecoplatoon.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
  private static final NumberParameter GAIN = new NumberParameter("gain", "", 1e-9, 0, 2, "");
  private static final NumberParameter WINDOW = new NumberParameter("window", "s", 0.1, 0, 9, "");
  private static final FlagParameter LOUD = new FlagParameter("loud", false, "");

  private static class Declaring implements ControlMethod {
    @Override
    public List<Parameter> parameters() {
      return Parameters.join(
          Parameters.of(GAIN.labelled("Gap gain").untuned(), WINDOW.advanced().inWholeSteps()),
          List.of(LOUD));
    }

    @Override
    public Controller create(Settings settings, ControlContext context) {
      return (now, commands) -> Controller.Outcome.HAND_OVER;
    }
  }

  @Test
  void theOlderMethodsAnswerFromTheDeclarations() {
    var method = new Declaring();

    assertEquals(List.of(GAIN, WINDOW, LOUD), method.parameters());
    assertEquals(Map.of("gain", "Gap gain"), method.parameterLabels());
    assertEquals(Set.of("window"), method.advancedParameters());
    assertEquals(List.of(GAIN), method.untunedParameters());
    assertEquals(List.of(WINDOW), method.wholeStepParameters());
  }

  @Test
  void anOverrideTakesThePlaceOfTheDeclarations() {
    var method =
        new Declaring() {
          @Override
          public Map<String, String> parameterLabels() {
            return Map.of("window", "Memory");
          }

          @Override
          public Set<String> advancedParameters() {
            return Set.of("gain");
          }

          @Override
          public List<NumberParameter> untunedParameters() {
            return List.of(WINDOW);
          }

          @Override
          public List<NumberParameter> wholeStepParameters() {
            return List.of(GAIN);
          }
        };
    ParameterFacts gain = ParameterFacts.of(method, "gain").orElseThrow();
    ParameterFacts window = ParameterFacts.of(method, "window").orElseThrow();

    assertEquals(Optional.empty(), gain.label());
    assertEquals(Optional.of("Memory"), window.label());
    assertTrue(gain.isAdvanced() && gain.isInWholeSteps() && window.isUntuned());
    assertFalse(window.isAdvanced() || window.isInWholeSteps() || gain.isUntuned());
  }

  @Test
  void onlyARealNumberIsUntunedOrInWholeSteps() {
    assertThrows(IllegalArgumentException.class, LOUD::untuned);
    assertThrows(IllegalArgumentException.class, LOUD::inWholeSteps);
  }

  @Test
  void aRemedyHoldsOnlyAllowedValuesThatChange() {
    Remedy none = Remedy.of(Settings.of(new Declaring().parameters(), Map.of()));

    assertEquals(Map.of(), none.atLeast(WINDOW, 0.05).set(LOUD, "FALSE").values());
    assertEquals(Map.of("gain", "2"), none.atLeast(GAIN, 7).values());
    assertEquals(Map.of("window", "0.3"), none.change(WINDOW, value -> 3 * value).values());
    assertEquals(
        2e-9, Double.parseDouble(none.change(GAIN, value -> 2 * value).values().get("gain")));
    assertThrows(SetupException.class, () -> none.set(LOUD, "very"));
  }
}
