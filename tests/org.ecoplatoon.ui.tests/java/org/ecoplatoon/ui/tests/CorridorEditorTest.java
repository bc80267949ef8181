package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.ui.editor.StudyEditor;
import org.junit.jupiter.api.Test;

class CorridorEditorTest extends WindowFixture {
  private static final String STUDY =
      """
      <study format="1" step="0.5">
        <road length="500" arrivals="0 4 8" duration="60"><light position="203"/></road>
        <controller type="all-human"/>
      </study>
      """;
  private static final int ON_ROAD = 40;

  /** The diagram reaches a tenth beyond the road, between margins of 44 and 8 pixels. */
  private static void pointer(int type, double metres, int y) {
    Canvas canvas = find("corridor", Canvas.class);
    var event = new Event();
    event.x = (int) Math.round(44 + metres / 550 * (canvas.getSize().x - 52));
    event.y = y;
    event.button = 1;
    event.stateMask = SWT.BUTTON1;
    canvas.notifyListeners(type, event);
    settle();
  }

  private static void key(int code, int modifiers) {
    var event = new Event();
    event.keyCode = code;
    event.stateMask = modifiers;
    find("corridor", Canvas.class).notifyListeners(SWT.KeyDown, event);
    settle();
  }

  private static String field(String name) {
    return find(name, Text.class).getText();
  }

  private StudyEditor openRoad(String text) throws Exception {
    StudyEditor editor = open(text);
    await("the layout", () -> find("corridor", Canvas.class).getSize().y > 150);
    return editor;
  }

  @Test
  void aDragIsOneStepThatEscapeTakesBack() throws Exception {
    StudyEditor editor = openRoad(STUDY);
    pointer(SWT.MouseDown, 203, ON_ROAD);
    pointer(SWT.MouseMove, 260, ON_ROAD);
    assertEquals("260", field("light1.position"));
    key(SWT.ESC, 0);
    pointer(SWT.MouseUp, 260, ON_ROAD);
    assertEquals("203", field("light1.position"));
    assertFalse(editor.isDirty());
    assertThrows(NotEnabledException.class, () -> command(REDO));

    pointer(SWT.MouseDown, 203, ON_ROAD);
    pointer(SWT.MouseMove, 300, ON_ROAD);
    pointer(SWT.MouseUp, 900, ON_ROAD);
    await(
        "the moved light in the preview",
        () ->
            view("time-space").data().series().stream()
                .anyMatch(each -> each.name().equals("red light") && each.y()[0] == 490));
    command(UNDO);
    assertEquals(STUDY, source());
  }

  @Test
  void keysChangeAllButWhatASweepSets() throws Exception {
    openRoad(STUDY.replace("</study>", "<sweep parameter='light1.offset' values='0 9'/></study>"));
    pointer(SWT.MouseDoubleClick, 400, 10);
    key(SWT.ARROW_DOWN, 0);
    assertEquals("400 12.5", field("limit1.position") + " " + field("limit1.speed"));
    key(SWT.DEL, 0);
    pointer(SWT.MouseDown, 203, ON_ROAD);
    pointer(SWT.MouseUp, 203, ON_ROAD);
    key(SWT.ARROW_DOWN, SWT.SHIFT);
    key(SWT.ARROW_DOWN, 0);
    key(SWT.ARROW_RIGHT, 0);
    String text = source();
    assertTrue(
        text.contains("<light position=\"210\" green=\"31\"/>") && !text.contains("<limit"), text);
  }

  @Test
  void trucksShowInThePreview() throws Exception {
    openRoad(
        STUDY.replace(
            "<controller", "<platoon><human/><human vehicleType='sedan'/></platoon><controller"));
    choose("Trucks", "100%");
    await(
        "the trucks",
        () -> String.join(",", find("Preview", Combo.class).getItems()).contains(" truck"));
    assertEquals(
        2,
        view("time-space").data().series().stream()
            .filter(each -> each.name().equals("truck"))
            .count());
    assertTrue(find("preview fleet", Canvas.class).getToolTipText().contains("2 \u00d7 truck"));
    choose("Trucks", "none");
    assertFalse(source().contains("<mix"));
  }
}
