package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.handlers.IHandlerService;
import org.ecoplatoon.ui.workspace.Editors;
import org.junit.jupiter.api.function.Executable;

/** Works the dialogs of the tools. */
abstract class ToolFixture extends WindowFixture {
  /** Runs the steps inside a command's dialog, which they must close. */
  static void inDialog(String command, Executable steps) throws Exception {
    IHandlerService commands =
        Editors.page().getWorkbenchWindow().getService(IHandlerService.class);
    inDialogOf(() -> commands.executeCommand("org.ecoplatoon.ui." + command, null), steps);
  }

  static void inDialogOf(Callable<?> opener, Executable steps) throws Exception {
    settle();
    inDialogWith(
        "tool status",
        opener::call,
        () -> {
          Text status = find("tool status", Text.class);
          try {
            steps.execute();
          } catch (AssertionError failure) {
            throw status.isDisposed()
                ? failure
                : new AssertionError(failure + " at: " + status.getText(), failure);
          }
        });
  }

  static void awaitStatus(String part) {
    await(part, () -> find("tool status", Text.class).getText().contains(part));
  }

  static void assertRefused(String part) {
    awaitStatus(part);
    assertFalse(find("start", Button.class).isEnabled());
  }

  static void toggle(String id) {
    Button box = find(id, Button.class);
    box.setSelection(!box.getSelection());
    click(id);
  }

  /** Collects the text of the next dialog with an OK button, and closes it. */
  static List<String> nextMessage() {
    List<String> texts = new ArrayList<>();
    Display display = Display.getCurrent();
    display.timerExec(
        20,
        new Runnable() {
          @Override
          public void run() {
            Arrays.stream(display.getShells())
                .filter(
                    shell ->
                        shell.isVisible()
                            && shell.getDefaultButton() != null
                            && shell.getDefaultButton().getText().contains("OK"))
                .findFirst()
                .ifPresentOrElse(
                    shell -> {
                      texts.add(
                          visible(shell)
                              .filter(Label.class::isInstance)
                              .map(label -> ((Label) label).getText())
                              .collect(Collectors.joining()));
                      shell.close();
                    },
                    () -> display.timerExec(20, this));
          }
        });
    return texts;
  }
}
