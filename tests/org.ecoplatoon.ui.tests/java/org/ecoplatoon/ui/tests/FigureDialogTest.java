package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class FigureDialogTest extends WindowFixture {
  private static void tick(int row, boolean ticked) {
    Table list = find("panels", Table.class);
    var event = new Event();
    event.item = list.getItem(row);
    list.getItem(row).setChecked(ticked);
    list.notifyListeners(SWT.Selection, event);
  }

  private static void gapAboveSpeed() {
    tick(2, false);
    tick(3, false);
    tick(1, true);
    click("Up");
    type("y label", "s_{1");
    awaitText("figure status", "Panel (a), y label: the brace");
    type("y label", "s_{1}");
    type("x from", "2");
    tick(1, true);
    assertEquals("2", find("x from", Text.class).getText());
    click("show leader");
    choose("Format", "SVG");
    type("figure file", "two.svg");
    click("copy command");
  }

  @Test
  void aBoardsChartsBecomePanelsInTheChosenOrder() throws Exception {
    open(SMALL);
    command("org.ecoplatoon.ui.run");
    find("figures", Table.class);
    tab("Trajectories");
    charted("speed", "d3pc");
    inDialogWith(
        "panels",
        () -> click("Export Figure\u2026"),
        () -> {
          gapAboveSpeed();
          click("export");
        });
    String svg = Files.readString(folder.resolve("two.svg"));
    assertTrue(svg.contains(">(a) Gap of CAV1<") && svg.contains(">(b) Speed of CAV1<"), svg);
    assertEquals(2, svg.split(">Time \\(s\\)<").length);
    assertFalse(svg.contains(">leader<") || svg.contains("(c)"));
    var clipboard = new Clipboard(Display.getCurrent());
    String command = String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
    clipboard.dispose();
    assertTrue(
        command.matches(
            "ecoplatoon figure .* --chart gap --case 1 --vehicle CAV1 --y-label .s_\\{1}. --x-range 2,\\S+"
                + " --chart speed --case 1 --vehicle CAV1 --hide leader --x-range 2,.*two.svg.*"),
        command);
  }
}
