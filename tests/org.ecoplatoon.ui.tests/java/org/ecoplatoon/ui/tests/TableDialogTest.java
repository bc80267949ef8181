package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.StudyRuns;
import org.junit.jupiter.api.Test;

/** From a result's tab to a LaTeX table. */
class TableDialogTest extends ToolFixture {
  private static void follow(String list, String link) {
    var event = new Event();
    event.text = link;
    find(list + " links", Link.class).notifyListeners(SWT.Selection, event);
  }

  private static void tick(String list, String name) {
    Table table = find(list, Table.class);
    TableItem item =
        Stream.of(table.getItems())
            .filter(each -> each.getText().equals(name))
            .findFirst()
            .orElseThrow();
    item.setChecked(!item.getChecked());
    var event = new Event();
    event.item = item;
    event.detail = SWT.CHECK;
    table.notifyListeners(SWT.Selection, event);
  }

  @Test
  void theWhyTabGivesItsTableWithTheTickedRowsInTheirOrderAndUnderTheirNames() throws Exception {
    Path study =
        Files.writeString(
            folder.resolve("a.study"),
            "<study format='1'><leader duration='10'/><platoon><cav/></platoon><controller type='ovm-cruise'/><controller type='acc'/></study>");
    Path result = folder.resolve("result");
    StudyRuns.run(
        new StudyPlan(StudyReader.read(study), workbench().catalog()),
        result,
        OverwritePolicy.REFUSE,
        Progress.NONE);
    Editors.open(result);
    tab("Why");
    choose("Saving of", "acc");
    choose("on", "ovm-cruise");
    List<String> written = nextMessage();
    inDialogOf(
        Executors.callable(() -> click("LaTeX Table\u2026")),
        () -> {
          awaitStatus("one column");
          assertEquals("acc", find("--subject", Combo.class).getText());
          follow("--row", "None");
          assertRefused("Tick at least one");
          tick("--row", "Stored in speed, kJ");
          tick("--row", "Total, kJ");
          follow("--row", "Up");
          var enter = new Event();
          enter.detail = SWT.TRAVERSE_RETURN;
          find("--row", Table.class).notifyListeners(SWT.Traverse, enter);
          type("new name", "All & more");
          tick("--column", "ovm-cruise");
          awaitStatus("one column");
          click("start");
        });
    await("the table", () -> !written.isEmpty());

    List<String> rows =
        Files.readAllLines(folder.resolve("result-why.tex")).stream()
            .filter(line -> line.endsWith("\\\\"))
            .toList();
    assertEquals(
        List.of("", "All \\& more", "Stored in speed, kJ"),
        rows.stream().map(row -> row.split(" & ")[0]).toList());
    assertEquals(3, rows.getLast().split(" & ").length, rows.getLast());
    assertTrue(rows.getFirst().startsWith(" & acc & "), rows.getFirst());
  }
}
