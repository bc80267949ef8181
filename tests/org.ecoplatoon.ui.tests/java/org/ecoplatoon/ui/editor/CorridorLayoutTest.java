package org.ecoplatoon.ui.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.ecoplatoon.model.study.LightSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.ui.editor.CorridorLayout.Grip;
import org.junit.jupiter.api.Test;

class CorridorLayoutTest {
  @Test
  void theEndOfAGreenIsHeldApartFromItsLight() {
    RoadSpec road = StudyFactory.eINSTANCE.createRoadSpec();
    road.setLength(1000);
    LightSpec light = StudyFactory.eINSTANCE.createLightSpec();
    light.setPosition(400);
    light.setOffset(170);
    road.getLights().add(light);
    CorridorLayout layout = CorridorLayout.of(road, 500, 260);
    int x = (int) layout.x(400);

    assertArrayEquals(new double[] {-10, 50, 110}, layout.greens(light).toArray());
    assertEquals(Optional.of(Grip.ofGreen(light)), layout.gripAt(x, (int) layout.y(80)));
    assertEquals(Optional.of(Grip.of(light)), layout.gripAt(x, (int) layout.y(65)));
    assertEquals(Optional.empty(), layout.gripAt(x, CorridorLayout.SIGN_Y));
    assertEquals(Optional.of(Grip.of(road)), layout.gripAt((int) layout.x(1000), 100));
  }
}
