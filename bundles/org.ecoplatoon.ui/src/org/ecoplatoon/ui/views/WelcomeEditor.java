package org.ecoplatoon.ui.views;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.ecoplatoon.ui.data.ImportWizard;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Example;
import org.ecoplatoon.ui.workspace.FileActions;
import org.ecoplatoon.ui.workspace.PathEditor;

/** The first page: the quick start, the other ways to begin, and a gallery of examples. */
public final class WelcomeEditor extends PathEditor {
  private static final int WIDTH = 1200;
  private static final int COLUMN_WIDTH = 155;
  private static final int MOST_RECENT = 5;

  private Runnable whenShown = () -> {};

  @Override
  protected void build(Composite parent) {
    var scroller = new Scroller(parent, 16);
    Composite page = Widgets.named("welcome", Widgets.panel(scroller.body(), 1, 0));
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.TOP)
        .grab(true, true)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(page);

    Composite top = Widgets.wide(Widgets.panel(page, 3, 0));
    ((GridLayout) top.getLayout()).horizontalSpacing = 24;
    Composite start = Widgets.wide(Widgets.panel(top, 2, 0));
    addOwnWork(column(top));
    Composite recent = column(top);

    ((GridData) Widgets.heading(page, "Examples").getLayoutData()).verticalIndent = 10;
    var gallery = new Gallery(page, workbench());
    Button first = addStart(start, () -> gallery.open(Example.QUICK_START));
    Label where = Widgets.hint(page, "");
    workbench()
        .folder()
        .watch(
            where,
            folder -> {
              gallery.refresh();
              Widgets.setText(
                  where,
                  "An example is copied to "
                      + folder
                      + ", and that copy opens from then on. Each picture is a chart of its run. The examples' traffic is synthetic.");
            });
    workbench()
        .recent()
        .shown()
        .watch(
            recent,
            files -> {
              showRecent(recent, files);
              page.layout(true, true);
              scroller.reflow();
            });
    whenShown =
        () -> {
          gallery.refresh();
          // Once, since a later click must not scroll the page away from under the pointer.
          whenShown = gallery::refresh;
          first.setFocus();
        };
  }

  @Override
  public void setFocus() {
    super.setFocus();
    workbench().recent().refresh();
    whenShown.run();
  }

  private static Composite column(Composite parent) {
    Composite column = Widgets.panel(parent, 1, 0);
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(column);
    GridDataFactory.fillDefaults().hint(COLUMN_WIDTH, SWT.DEFAULT).applyTo(column);
    return column;
  }

  private static Button addStart(Composite start, Runnable action) {
    ((GridLayout) start.getLayout()).horizontalSpacing = 16;
    var logo = new Label(start, SWT.NONE);
    logo.setImage(Icons.get("logo"));
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.TOP).applyTo(logo);
    Composite words = Widgets.wide(Widgets.panel(start, 1, 0));
    enlarge(Widgets.heading(words, "EcoPlatoon"), 11);
    Widgets.hint(words, "Compare eco-driving controllers for automated cars among human drivers.");
    Button button = Widgets.button(words, "Open the Quick Start", action);
    enlarge(button, 1);
    button.setBackground(Widgets.colour(Tone.LINK));
    button.setForeground(Widgets.colour(Tone.PAGE));
    GridDataFactory.swtDefaults()
        .indent(0, 8)
        .hint(button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 24, 42)
        .applyTo(button);
    return button;
  }

  private static void enlarge(Control control, int points) {
    FontDescriptor font = FontDescriptor.createFrom(control.getFont()).setStyle(SWT.BOLD);
    control.setFont(
        new LocalResourceManager(JFaceResources.getResources(), control)
            .create(font.increaseHeight(points)));
  }

  private void addOwnWork(Composite column) {
    Widgets.heading(column, "Your own");
    Links.add(column, "New Study\u2026", () -> NewStudyWizard.open(workbench()))
        .setToolTipText("A platoon behind a leader, or a corridor with lights.");
    Links.add(column, "New SUMO Merge\u2026", () -> openTool("newSumoMerge"))
        .setToolTipText("Several lanes and an on-ramp. It needs SUMO.");
    Links.add(column, "New SUMO Corridor\u2026", () -> openTool("newSumoCorridor"))
        .setToolTipText("Several lanes with lights. It needs SUMO.");
    Links.add(column, "Import Speeds\u2026", () -> ImportWizard.open(workbench()))
        .setToolTipText("Drive behind a log, a drive cycle or NGSIM traces.");
    Links.add(column, "Open\u2026", () -> FileActions.open(workbench()))
        .setToolTipText("A study, a file of speeds, or a result's result.json.");
  }

  private void openTool(String name) {
    Dialogs.openTool(getSite().getShell(), name);
  }

  private void showRecent(Composite list, List<Path> files) {
    Widgets.clear(list);
    Widgets.setShown(list, !files.isEmpty());
    Widgets.heading(list, "Recent");
    for (Path file : files.stream().limit(MOST_RECENT).toList()) {
      String name = String.valueOf(file.getFileName());
      // Opening changes the list, which must not dispose of the link in the midst of its click.
      Runnable open =
          () -> list.getDisplay().asyncExec(() -> FileActions.openRecent(workbench(), file));
      Widgets.named("recent " + name, Widgets.wide(Links.add(list, name, open)))
          .setToolTipText(Widgets.literal(file.toString()));
    }
  }
}
