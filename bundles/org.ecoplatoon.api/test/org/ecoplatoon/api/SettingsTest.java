package org.ecoplatoon.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final NumberParameter GAIN = new NumberParameter("gain", "1/s", 0.5, 0, 10, "");
  private static final IntegerParameter COUNT = new IntegerParameter("count", "", 2, 1, 9, "");

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1d", "0x1p3", "1,5", "", "1e999", "10.01", "-1"})
  void refusesWhatIsNoNumberInRange(String text) {
    var refusal =
        assertThrows(SetupException.class, () -> Settings.of(List.of(GAIN), Map.of("gain", text)));
    assertTrue(refusal.getMessage().contains("a number from 0 to 10 1/s"));
  }

  @Test
  void spellsEachValueInOneWay() {
    Settings settings =
        Settings.of(List.of(GAIN, COUNT), Map.of("gain", " 2.50e0 ", "count", "3.0"));
    assertEquals(Map.of("gain", "2.5", "count", "3"), settings.asText());
  }

  @Test
  void spellsANumberAsBigDecimalDoes() {
    var random = new Random(1);
    DoubleStream.concat(
            DoubleStream.of(
                0, -0.0, 1e-3, 1e7, 0x1p31, -0x1p31, 0x1p31 - 1, 1e22, Double.MIN_VALUE),
            random
                .doubles(2000, -12, 12)
                .map(power -> random.nextInt(-99, 99) * Math.pow(10, Math.rint(2 * power) / 2)))
        .forEach(
            value ->
                assertEquals(
                    BigDecimal.valueOf(value).stripTrailingZeros().toPlainString(),
                    Decimals.format(value)));
  }

  @Test
  void refusesFractionsOfWholeNumbersAndUnknownNames() {
    assertThrows(SetupException.class, () -> Settings.of(List.of(COUNT), Map.of("count", "2.5")));
    assertThrows(SetupException.class, () -> Settings.of(List.of(COUNT), Map.of("gain", "1")));
  }
}
