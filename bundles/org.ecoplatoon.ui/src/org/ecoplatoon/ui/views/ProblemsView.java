package org.ecoplatoon.ui.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.ecoplatoon.ui.editor.StudyEditor;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.ListedProblem;
import org.ecoplatoon.ui.workspace.ListedWarning;
import org.ecoplatoon.ui.workspace.PathEditor;

/** The errors and warnings of the open studies and results, one in a line. */
public final class ProblemsView extends PanelView implements ListedProblem.View {
  private static final int MOST_SHOWN = 50;

  private final Map<ProblemLine, List<Object>> lines = new HashMap<>();
  private Optional<Scroller> scroller = Optional.empty();
  private List<Map.Entry<Path, List<ListedProblem>>> shown = List.of();

  /** That of the tab whose problems come first. */
  private Optional<Path> front = Optional.empty();

  /**
   * The file and title of the line whose whole text shows. They outlast a change of its numbers.
   */
  private List<Object> unfolded = List.of();

  @Override
  void build(Composite parent) {
    scroller = Optional.of(new Scroller(parent, 6));
    Composite list = Widgets.named("problems", scroller.orElseThrow().body());
    ((GridLayout) list.getLayout()).verticalSpacing = 4;
    fill(list);
    workbench().findings().watch(list, all -> update());
    var parts =
        new IPartListener2() {
          @Override
          public void partActivated(@Nullable IWorkbenchPartReference part) {
            // A click in this view activates an editor, and must not move the list under the mouse.
            if (!list.isDisposed() && !isUnderMouse(list)) {
              front =
                  getSite().getPage().getActiveEditor() instanceof PathEditor editor
                      ? Optional.of(editor.path())
                      : Optional.empty();
              update();
            }
          }
        };
    getSite().getPage().addPartListener(parts);
    list.addListener(SWT.Dispose, event -> getSite().getPage().removePartListener(parts));
  }

  private static boolean isUnderMouse(Composite list) {
    return list.getClientArea().contains(list.toControl(list.getDisplay().getCursorLocation()));
  }

  private void update() {
    var now =
        workbench().findings().get().entrySet().stream()
            .sorted(Comparator.comparing(each -> !front.equals(Optional.of(each.getKey()))))
            .toList();
    if (!now.equals(shown)) {
      shown = now;
      scroller.orElseThrow().rebuild(this::fill);
    }
  }

  private void fill(Composite list) {
    lines.clear();
    if (shown.isEmpty()) {
      Widgets.hint(list, "No problems in the open studies.");
    }
    for (Map.Entry<Path, List<ListedProblem>> each : shown) {
      Path file = each.getKey();
      List<ListedProblem> problems = each.getValue();
      Widgets.hint(list, String.valueOf(file.getFileName())).setFont(Widgets.smallFont());
      problems.stream().limit(MOST_SHOWN).forEach(problem -> add(list, file, problem));
      if (problems.size() > MOST_SHOWN) {
        Widgets.hint(list, "And " + (problems.size() - MOST_SHOWN) + " more.");
      }
    }
  }

  private void add(Composite list, Path file, ListedProblem problem) {
    Optional<Path> study =
        problem instanceof ListedWarning warning ? warning.study() : Optional.of(file);
    var line = new ProblemLine(list, problem, study.isPresent());
    List<Object> name = List.of(file, problem.title());
    lines.put(line, name);
    line.setUnfolded(name.equals(unfolded));
    line.onClick(
        () -> {
          unfold(name.equals(unfolded) ? List.of() : name);
          inEditor(study, editor -> editor.show(problem));
        });
    line.onApply(() -> inEditor(study, editor -> editor.apply(problem)));
  }

  @Override
  public void unfold(Path file, ListedProblem problem) {
    front = Optional.of(file);
    update();
    unfold(List.of(file, problem.title()));
  }

  private void unfold(List<Object> name) {
    unfolded = name;
    lines.forEach((line, own) -> line.setUnfolded(own.equals(name)));
    scroller.ifPresent(Scroller::reflow);
  }

  private static void inEditor(Optional<Path> study, Consumer<StudyEditor> action) {
    study
        .flatMap(Editors::open)
        .filter(StudyEditor.class::isInstance)
        .map(StudyEditor.class::cast)
        .ifPresent(action);
  }
}
