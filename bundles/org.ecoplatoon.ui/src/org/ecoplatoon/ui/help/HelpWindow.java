package org.ecoplatoon.ui.help;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.LocationListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Shows the manual in a window of its own: in a web view if SWT has one, and otherwise as text. */
public final class HelpWindow {
  private static final String TITLE = "EcoPlatoon Manual";
  private static final int WIDTH = 1060;

  private final Shell shell;
  private final Path folder =
      WorkbenchState.stateFolder().resolve("manual-" + Contributions.productVersion());
  private final ContentsTree contents;
  private final Composite panel;
  private final Consumer<String> viewer;

  /** A web view runs no scripts, and so marks nothing. */
  private Consumer<Pattern> marker = words -> {};

  /** As a child of the active shell, it can be read beside a modal dialog. */
  private HelpWindow(Shell active) {
    shell = new Shell(active, SWT.SHELL_TRIM);
    shell.setLayout(new FillLayout());
    Composite columns = Widgets.panel(shell, 2, 0);
    contents = new ContentsTree(new SearchPane(columns, this::showHit).contents());
    panel = Widgets.filling(Widgets.panel(columns, 1, 4));
    Composite buttons = Widgets.row(panel);
    viewer = webView(buttons).orElseGet(() -> plainView(buttons));
    contents.whenChosen(page -> Dialogs.reportFailure(shell, () -> viewer.accept(page)));
    Widgets.button(buttons, "Close", shell::close);
    shell.setText(TITLE);
    shell.setData(TITLE, this);
    Rectangle screen = active.getMonitor().getClientArea();
    int width = Math.min(WIDTH, screen.width);
    shell.setBounds(
        screen.x + screen.width - width,
        screen.y + screen.height / 20,
        width,
        screen.height * 17 / 20);
  }

  /** Throws InputException if the pages cannot be written for the web view. */
  public static void show(Shell active, String topic) {
    HelpWindow window =
        Stream.concat(Stream.of(active), Arrays.stream(active.getShells()))
            .map(each -> each.getData(TITLE))
            .filter(HelpWindow.class::isInstance)
            .map(HelpWindow.class::cast)
            .findFirst()
            .orElseGet(() -> new HelpWindow(active));
    window.viewer.accept(topic);
    window.shell.open();
    List.of(window.panel.getChildren()).getLast().setFocus();
  }

  private void showHit(String topic, Pattern words) {
    if (Dialogs.reportFailure(shell, () -> viewer.accept(topic))) {
      marker.accept(words);
    }
  }

  private Optional<Consumer<String>> webView(Composite buttons) {
    Browser browser;
    try {
      browser = Widgets.filling(new Browser(panel, SWT.NONE));
    } catch (SWTError noWebView) {
      return Optional.empty();
    }
    browser.setJavascriptEnabled(false);
    browser.addLocationListener(
        LocationListener.changingAdapter(
            event -> {
              if (event.location.matches("https?:.*")) {
                event.doit = false;
                Program.launch(event.location);
              }
            }));
    browser.addLocationListener(
        LocationListener.changedAdapter(event -> contents.mark(event.location)));
    Widgets.button(buttons, "Back", browser::back);
    Widgets.button(buttons, "Forward", browser::forward);
    return Optional.of(topic -> browser.setUrl(new Manual(folder).write(topic).toASCIIString()));
  }

  private Consumer<String> plainView(Composite buttons) {
    var plain = new PlainViewer(panel, contents::mark);
    Widgets.button(buttons, "Back", plain::back);
    Widgets.button(
        buttons,
        "Open in Browser, with Pictures",
        () -> Dialogs.reportFailure(shell, () -> openInBrowser(plain.topic())));
    marker = plain::mark;
    return plain::show;
  }

  /** Desktops drop the anchor when they open a file, but a browser keeps it in a redirection. */
  private void openInBrowser(String topic) {
    String link = folder.toUri().relativize(new Manual(folder).write(topic)).toASCIIString();
    Path file = folder.resolve("open.html");
    AtomicFiles.write(
        file,
        "<!DOCTYPE html><meta http-equiv=\"refresh\" content=\"0; url="
            + link
            + "\"><a href=\""
            + link
            + "\">The manual</a>\n");
    if (!Program.launch(file.toString())) {
      throw new InputException("No browser could be started. Open " + file + " in one.");
    }
  }
}
