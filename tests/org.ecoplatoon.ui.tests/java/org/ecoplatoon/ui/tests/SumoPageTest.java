package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class SumoPageTest extends WindowFixture {
  /** Returns all that the list offers. */
  private static List<String> pick(String field, String name) {
    Button button = find(field + " list", Button.class);
    button.notifyListeners(SWT.Selection, new Event());
    Menu menu = button.getMenu();
    menu.setVisible(false);
    List<String> offered = Arrays.stream(menu.getItems()).map(MenuItem::getText).toList();
    menu.getItem(offered.indexOf(name)).notifyListeners(SWT.Selection, new Event());
    settle();
    return offered;
  }

  @Test
  void namesArePickedFromTheScenarioAndUnknownOnesStay() throws Exception {
    Files.writeString(
        folder.resolve("a.sumocfg"),
        "<configuration><net-file value='n.xml'/><route-files value='r.xml'/><end value='9'/></configuration>");
    Files.writeString(
        folder.resolve("n.xml"),
        "<net><edge id='e'><lane id='e_0' index='0' speed='9' length='90' shape='0,0 90,0'/></edge></net>");
    Files.writeString(
        folder.resolve("r.xml"),
        "<routes><vType id='van'/><vType id='bike' vClass='bicycle'/></routes>");
    open(
        "<study format='1'><sumo file='a.sumocfg' cavTypes='gone' openLanes='e_7'/>"
            + "<controller type='all-human'/></study>");

    awaitText("sumo.cavTypes unknown", "gone");
    awaitText("sumo.openLanes unknown", "e_7");
    List<String> types = pick("sumo.cavTypes", "van");
    assertTrue(types.contains("gone (unknown)") && !types.contains("bike"), types.toString());
    assertEquals("gone van", find("sumo.cavTypes", Text.class).getText());
    assertEquals(List.of("e", "e_0", "e_7 (unknown)"), pick("sumo.openLanes", "e_7 (unknown)"));
    assertEquals(0, named("sumo.openLanes unknown").count());
  }
}
