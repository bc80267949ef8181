package org.ecoplatoon.sumo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.ecoplatoon.simulation.World.Collision;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollisionsTest {
  @ParameterizedTest
  @CsvSource({
    "cav, human, 3, cav, human, true",
    "human, cav, 3, cav, human, true",
    "human, other, 3, human, other, false",
    "cav, human, 0, cav, human, false",
    "human, cav, 0, human, cav, false"
  })
  void inAJunctionAControllerIsBlamedIfBothMove(
      String one, String other, double slower, String collider, String victim, boolean blamed) {
    assertEquals(
        new Collision(collider, victim, blamed),
        Collisions.inJunction(one, other, slower, "cav"::equals));
  }
}
