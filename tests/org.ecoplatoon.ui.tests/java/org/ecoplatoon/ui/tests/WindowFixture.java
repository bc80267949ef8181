package org.ecoplatoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ISeries;
import org.eclipse.ui.handlers.IHandlerService;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.editor.StudyEditor;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.WorkbenchState;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Drives the window's own widgets. Every test fails if anything reaches the error log, or if the
 * window is left with a flag of the command line.
 */
@org.junit.jupiter.api.extension.ExtendWith(OnWorkbench.class)
abstract class WindowFixture {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

  static final String SMALL =
      """
      <study format="1">
        <leader duration="40"/>
        <platoon><cav/><human headway="1.2"/></platoon>
        <controller type="d3pc"/>
        <controller label="ovm1" type="ovm-cruise"/>
      </study>
      """;

  static final String UNDO = "org.eclipse.ui.edit.undo";
  static final String REDO = "org.eclipse.ui.edit.redo";
  static final String SAVE = "org.eclipse.ui.file.save";

  @TempDir Path folder;
  private final List<String> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status.toString());

  @BeforeEach
  void start() {
    Platform.addLogListener(log);
    workbench().folder().set(folder);
  }

  @AfterEach
  void finish() {
    workbench().runs().cancel();
    await("the run to end", () -> !workbench().runs().state().get().running());
    List<String> flags = ShownWords.withFlags(Editors.shell());
    Editors.page().closeAllEditors(false);
    settle();
    Platform.removeLogListener(log);
    assertEquals(List.of(), logged);
    assertEquals(List.of(), flags, "the window shows flags of the command line");
  }

  static WorkbenchState workbench() {
    return WorkbenchState.of(Editors.page().getWorkbenchWindow());
  }

  static void settle() {
    int events = 0;
    while (Display.getCurrent().readAndDispatch() && events < 10_000) {
      events++;
    }
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + 60_000_000_000L;
    for (settle(); !condition.getAsBoolean(); settle()) {
      assertTrue(System.nanoTime() < deadline, "gave up waiting for " + what);
      java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
    }
  }

  static Stream<Control> visible(Control root) {
    Stream<Control> children =
        root instanceof Composite composite
            ? Arrays.stream(composite.getChildren()).flatMap(WindowFixture::visible)
            : Stream.empty();
    return root.isVisible() ? Stream.concat(Stream.of(root), children) : Stream.empty();
  }

  static Stream<Control> named(String id) {
    return Arrays.stream(Display.getCurrent().getShells())
        .flatMap(WindowFixture::visible)
        .filter(each -> id.equals(each.getData(Widgets.ID)));
  }

  /** Waits until it is on screen. */
  static <T> T find(String id, Class<T> type) {
    await(id, () -> named(id).anyMatch(type::isInstance));
    return named(id).filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  static void click(String id) {
    await(id + " to be enabled", () -> find(id, Control.class).isEnabled());
    find(id, Control.class).notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static void type(String id, String text) {
    find(id, Text.class).setText(text);
    settle();
  }

  static void choose(String id, String item) {
    Combo combo = find(id, Combo.class);
    assertTrue(combo.indexOf(item) >= 0, item);
    combo.select(combo.indexOf(item));
    click(id);
  }

  static void awaitText(String id, String part) {
    await(part + " in " + id, () -> find(id, Label.class).getText().contains(part));
  }

  static void tab(String title) {
    CTabFolder tabs = find("tabs", CTabFolder.class);
    tabs.setSelection(
        Arrays.stream(tabs.getItems())
            .filter(item -> item.getText().strip().equals(title))
            .findFirst()
            .orElseThrow());
    click("tabs");
  }

  /** The text of the active study. */
  static String source() {
    tab("Source");
    return find("source", StyledText.class).getText();
  }

  /** As the menu and its key do. */
  static void command(String id) throws Exception {
    settle();
    Editors.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    settle();
  }

  /** Ticks or unticks an entry in the menu of the Trajectories tab. */
  static void toggleChart(String label) {
    MenuItem item =
        Arrays.stream(find("Charts\u2026", Button.class).getMenu().getItems())
            .filter(each -> each.getText().equals(label))
            .findFirst()
            .orElseThrow();
    item.setSelection(!item.getSelection());
    item.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static PlotView view(String id) {
    return (PlotView) find(id, Composite.class).getData();
  }

  /** What SWTChart itself holds; waits for it. */
  static ISeries<?> charted(String id, String name) {
    Supplier<Optional<ISeries<?>>> series =
        () ->
            Arrays.stream(chart(id).getSeriesSet().getSeries())
                .filter(each -> name.equals(each.getDescription()))
                .findFirst();
    await(name + " in " + id, () -> series.get().isPresent());
    return series.get().orElseThrow();
  }

  static Chart chart(String id) {
    await(
        "the chart in " + id,
        () -> visible(find(id, Composite.class)).anyMatch(Chart.class::isInstance));
    return (Chart)
        visible(find(id, Composite.class))
            .filter(Chart.class::isInstance)
            .findFirst()
            .orElseThrow();
  }

  /** Sends a mouse event at a point given in the chart's own units. */
  static void mouse(String id, int type, double x, double y, int stateMask) {
    Chart chart = chart(id);
    var event = new Event();
    event.x = chart.getAxisSet().getXAxis(0).getPixelCoordinate(x);
    event.y = chart.getAxisSet().getYAxis(0).getPixelCoordinate(y);
    event.button = 1;
    event.count = 1;
    event.stateMask = stateMask;
    chart.getPlotArea().getControl().notifyListeners(type, event);
    settle();
  }

  StudyEditor open(String text) throws IOException {
    return (StudyEditor)
        Editors.open(Files.writeString(folder.resolve("a.study"), text)).orElseThrow();
  }

  /** The whole texts, or what the view says in their place. */
  static List<String> problems() {
    List<String> listed = named("problem link").map(Control::getToolTipText).toList();
    return listed.isEmpty()
        ? visible(find("problems", Composite.class))
            .filter(Label.class::isInstance)
            .map(each -> ((Label) each).getText())
            .toList()
        : listed;
  }

  /** Waits for the line in the Problems view whose whole text has this part. */
  static Control problem(String part) {
    Supplier<Optional<Control>> line =
        () ->
            named("problem link").filter(each -> each.getToolTipText().contains(part)).findFirst();
    await(part + " among the problems", () -> line.get().isPresent());
    return line.get().orElseThrow();
  }

  /** Presses the default button of the next dialog that has this one. */
  static void confirmSoon(String action) {
    Display display = Display.getCurrent();
    Arrays.stream(display.getShells())
        .map(Shell::getDefaultButton)
        .filter(button -> button != null && button.getText().equals(action))
        .findFirst()
        .ifPresentOrElse(
            button -> button.notifyListeners(SWT.Selection, new Event()),
            () -> display.timerExec(50, () -> confirmSoon(action)));
  }

  /**
   * Runs the steps, which must close the dialog, once the control {@code id} of it is shown. If one
   * fails, the dialog is closed and the test fails.
   */
  static void inDialogWith(String id, Executable opener, Executable steps) {
    Display display = Display.getCurrent();
    var outcome = new CompletableFuture<Boolean>();
    // Waiting in a timer that fires before the dialog opens would keep it from ever opening.
    var poll =
        new Runnable() {
          @Override
          public void run() {
            named(id)
                .findFirst()
                .ifPresentOrElse(
                    shown -> work(shown.getShell(), steps, outcome),
                    () -> display.timerExec(20, this));
          }
        };
    poll.run();
    try {
      assertDoesNotThrow(opener);
      await("a dialog with " + id, outcome::isDone);
    } finally {
      display.timerExec(-1, poll);
    }
    outcome.join();
  }

  private static void work(Shell dialog, Executable steps, CompletableFuture<Boolean> outcome) {
    try {
      steps.execute();
      outcome.complete(true);
    } catch (Throwable failure) {
      outcome.completeExceptionally(failure);
      if (!dialog.isDisposed()) {
        dialog.close();
      }
    }
  }
}
