package org.ecoplatoon.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SeedsTest {
  @Test
  void drawsWhatJavaSpecifiesForRandom() {
    for (long seed = -3; seed < 3; seed++) {
      Random ours = Seeds.random(seed, "noise");
      var specified = new Random(Seeds.derive(seed, "noise"));
      for (int draw = 1; draw < 200; draw++) {
        assertEquals(specified.nextDouble(), ours.nextDouble());
        assertEquals(specified.nextGaussian(), ours.nextGaussian());
        assertEquals(specified.nextInt(draw), ours.nextInt(draw));
        assertEquals(specified.nextLong(), ours.nextLong());
      }
    }
  }
}
