package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.ui.widgets.Widgets;
import org.junit.jupiter.api.Test;

class FormSearchTest extends WindowFixture {
  private static void press(int key) {
    var event = new Event();
    event.keyCode = key;
    find("find field", Text.class).notifyListeners(SWT.KeyDown, event);
  }

  private static Object focused() {
    return Display.getCurrent().getFocusControl().getData(Widgets.ID);
  }

  @Test
  void aMatchLeadsToItsFieldOnAnyTabEvenIfThatIsFolded() throws Exception {
    open(SMALL.replace("40", "5").replace("</platoon>", "<human/></platoon>"));
    command("org.eclipse.ui.edit.findReplace");
    assertEquals("find field", focused());

    type("find field", "EXPONENT");
    awaitText("matches", "1 of 2");
    press(SWT.ARROW_DOWN);
    press(SWT.CR);
    assertEquals("hdv2.exponent", focused());

    type("find field", "gap when stopped hdv1");
    press(SWT.CR);
    assertEquals("hdv1.standstillGap", focused());

    type("find field", "measure.to");
    press(SWT.CR);
    assertEquals("measure.to", focused());
    Text last = find("measure.to", Text.class);
    await(
        "it to be scrolled into view",
        () ->
            last.toDisplay(0, last.getSize().y).y
                < find("find field", Text.class).toDisplay(0, 0).y);

    type("find field", "ovm1 alpha");
    press(SWT.CR);
    assertEquals("ovm1.alpha", focused());

    type("find field", "no such words");
    awaitText("matches", "Not found");
  }
}
