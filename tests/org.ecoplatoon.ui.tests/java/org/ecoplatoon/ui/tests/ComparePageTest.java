package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.Test;

class ComparePageTest extends WindowFixture {
  private Path run(String study, String results) throws Exception {
    open(study);
    command("org.ecoplatoon.ui.run");
    find("figures", Table.class);
    return folder.resolve(results);
  }

  private static void comparison(int place) {
    find("comparisons", CTabFolder.class).setSelection(place);
    click("comparisons");
  }

  private static double cell(String table, int row, int column) {
    return Double.parseDouble(
        find(table, Table.class).getItem(row).getText(column).replace("!", ""));
  }

  private static double energy(Path results, String controller) throws Exception {
    return ResultEditorTest.atEqualSpeed(results, controller)[0];
  }

  @Test
  void aSecondRunOpensOnWhatHasChangedAndPairsAnyTwoControllers() throws Exception {
    String exact = SMALL.replace("<study", "<study noise='0'");
    Path first = run(exact, "a-results");
    Editors.page().closeAllEditors(false);
    Path second = run(exact.replace("1.2", "2"), "a-results-2");
    tab("Compare");
    awaitText("differences", "hdv1.headway: 1.2 \u2192 2");
    assertEquals("a-results (previous)", find("other result", Combo.class).getText());

    // The second side follows the first, and this CAV takes no notice of the driver behind it.
    choose("first controller", "ovm1");
    charted("overlay-difference", "ovm1 in a-results-2 minus ovm1 in a-results");
    charted("overlay-difference", "no difference");
    choose("first vehicle", "HDV1");
    await("the driver", () -> view("overlay").data().title().equals("Speed of HDV1"));
    assertTrue(cell("signals", 1, 1) > 1, "the longer headway leaves a larger gap");

    comparison(2);
    assertEquals(energy(second, "d3pc") - energy(first, "d3pc"), cell("figures", 0, 3), 0.005);

    comparison(0);
    choose("Compare", "ovm1");
    awaitText("pair finding", "ovm1 uses");
    assertEquals(energy(second, "ovm1") - energy(second, "d3pc"), cell("figures", 0, 3), 0.005);
    charted("paired", "ovm1 saves on d3pc");
  }
}
