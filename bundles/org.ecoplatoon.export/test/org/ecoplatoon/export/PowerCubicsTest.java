package org.ecoplatoon.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class PowerCubicsTest {
  @Test
  void aCubicComesBackAsItself() {
    PowerCubics cubics = PowerCubics.of(v -> 0.11 + 0.42 * v - 3e-5 * v * v + 4e-4 * v * v * v);
    assertTrue(cubics.isExact());
    assertEquals(1, cubics.pieces().length);
    assertArrayEquals(new double[] {0.11, 0.42, -3e-5, 4e-4}, cubics.pieces()[0], 1e-14);
  }

  @Test
  void aKinkIsApproximatedAndSaidToBe() {
    PowerCubics cubics = PowerCubics.of(v -> Math.abs(v - 10.1));
    assertFalse(cubics.isExact());
    assertEquals(0, cubics.at(10.1), cubics.error() * 1.2);
    assertTrue(cubics.error() < cubics.width() / 6, "half the way from one value to the next");
    assertEquals(69.9, cubics.at(80), 1e-6);
  }

  @Test
  void aModelThatGivesNoNumberHasNoFiniteError() {
    assertFalse(Double.isFinite(PowerCubics.of(v -> Math.sqrt(50 - v)).error()));
  }
}
