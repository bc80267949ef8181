package org.ecoplatoon.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.Tabs;
import org.ecoplatoon.ui.widgets.Widgets;

/** An editor of a {@link PathInput}. Unless a subclass says otherwise, there is nothing to save. */
public abstract class PathEditor extends EditorPart {
  private Optional<Composite> content = Optional.empty();

  /** {@code parent} has the colour of pages, and a grid of one column. */
  protected abstract void build(Composite parent);

  public WorkbenchState workbench() {
    return WorkbenchState.of(getSite());
  }

  public Path path() {
    return ((PathInput) getEditorInput()).path();
  }

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(getEditorInput().getName());
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite panel = Widgets.panel(Objects.requireNonNull(parent), 1, 0);
    content = Optional.of(panel);
    build(panel);
    retitleSoon(parent.getDisplay());
    panel.addListener(SWT.Dispose, event -> retitleSoon(event.display));
    for (Composite above = parent; above != null; above = above.getParent()) {
      if (above instanceof CTabFolder tabs) {
        Tabs.keepTitlesWhole(tabs);
      }
    }
  }

  /** Later, when the page knows which editors are open. */
  private static void retitleSoon(Display display) {
    display.asyncExec(
        () -> {
          if (!PlatformUI.getWorkbench().isClosing()) {
            List<PathEditor> open = Editors.all();
            List<Path> paths = open.stream().map(PathEditor::path).toList();
            open.forEach(editor -> editor.setPartName(TabTitles.of(editor.path(), paths)));
          }
        });
  }

  /** Shows the same file under its new name. */
  public void follow(Path renamed) {
    Composite parent = content().getParent();
    content().dispose();
    setPath(renamed);
    createPartControl(parent);
    parent.layout(true, true);
  }

  protected final void setPath(Path path) {
    var input = new PathInput(path);
    setPartName(input.getName());
    setInputWithNotify(input);
    retitleSoon(Display.getCurrent());
  }

  public Composite content() {
    return content.orElseThrow();
  }

  /** Shows a notice while {@code read} runs in the background, then what {@code show} builds. */
  protected <T> void load(Supplier<T> read, Consumer<T> show) {
    Widgets.clear(content());
    Label notice =
        Widgets.hint(Widgets.wide(Widgets.panel(content(), 1, 16)), "Reading " + path() + "\u2026");
    content().layout(true, true);
    new BackgroundWork(notice, message -> Widgets.setMessage(notice, message, true))
        .submit(
            0,
            cancelled -> read.get(),
            loaded -> {
              Widgets.clear(content());
              show.accept(loaded);
              content().layout(true, true);
            });
  }

  @Override
  public void setFocus() {
    content().forceFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
