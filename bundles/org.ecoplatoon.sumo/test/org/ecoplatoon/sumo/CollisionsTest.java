package org.ecoplatoon.sumo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.ecoplatoon.simulation.World.Collision;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollisionsTest {
  @ParameterizedTest
  @CsvSource({
    "sumo --collision.action none -W, sumo -W",
    "sumo --collision.check-junctions -W --collision.mingap-factor -1, sumo -W",
    "sumo --collision.action=remove --collision-output c.xml, sumo --collision-output c.xml"
  })
  void aCommandLineCannotChangeWhatACollisionIs(String given, String kept) {
    assertEquals(kept, String.join(" ", Collisions.withoutOwnOptions(List.of(given.split(" ")))));
  }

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
