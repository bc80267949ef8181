package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.help.HelpWindow;
import org.ecoplatoon.ui.views.NewStudyWizard;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.Example;
import org.junit.jupiter.api.Test;

/** The gallery, the wizard's corridor, and the search of the manual. */
class StartingTest extends WindowFixture {
  @Test
  void everyExampleIsCopiedWholeAndHasItsPicture() throws IOException {
    String script = Files.readString(ROOT.resolve("releng/update-gallery"));
    for (Example example : Example.ALL) {
      Path copy = example.copyTo(folder);
      assertEquals(example.firstCopyIn(folder), copy);
      assertEquals(
          -1, Files.mismatch(ROOT.resolve("examples/" + example.study() + ".study"), copy));
      if (example.needsSumo()) {
        // A plan reads the scenario, and fails for a file that is missing.
        assertEquals(
            3, new StudyPlan(StudyReader.read(copy), workbench().catalog()).namedFiles().size());
        assertNotEquals(copy.getParent(), example.copyTo(folder).getParent());
      }
      assertTrue(Icons.picture(example.name()).getBounds().width > 400, example.name());
      assertTrue(script.contains("\n" + example.study() + " "), example.name());
    }
  }

  @Test
  void theWizardMakesACorridorWithTrucks() {
    Display.getCurrent()
        .asyncExec(
            () -> {
              choose("Traffic", "A corridor with lights");
              find("Length (m)", Spinner.class).setSelection(600);
              find("Lights", Spinner.class).setSelection(2);
              find("Trucks (%)", Spinner.class).setSelection(15);
              confirmSoon("&Finish");
            });
    NewStudyWizard.open(workbench());
    Study study = StudyReader.read(folder.resolve("my.study")).study();
    assertEquals(
        List.of(200.0, 400.0),
        study.getRoad().getLights().stream().map(light -> light.getPosition()).toList());
    assertEquals(0.15, study.getPlatoon().getMixes().getFirst().getShare());
    assertEquals(
        List.of("d3pc-road", "glosa", "all-human"),
        study.getControllers().stream().map(each -> each.getType()).toList());
  }

  @Test
  void enterInTheSearchGoesToTheBestSection() {
    HelpWindow.show(Editors.shell(), "README.md");
    Text field = find("manual search", Text.class);
    Shell help = field.getShell();
    try {
      field.setText("heat maps");
      field.notifyListeners(SWT.DefaultSelection, new Event());
      await(
          "the section on heat maps",
          () ->
              visible(help)
                  .anyMatch(
                      each ->
                          each instanceof Browser web && web.getUrl().endsWith("#heat-maps")
                              || each instanceof StyledText plain
                                  && plain
                                      .getText()
                                      .startsWith("Heat maps", plain.getCaretOffset())));
      assertEquals(0, named("manual contents").count());
      field.setText("");
      assertEquals("Charts", find("manual contents", Tree.class).getSelection()[0].getText());
    } finally {
      help.dispose();
    }
  }
}
