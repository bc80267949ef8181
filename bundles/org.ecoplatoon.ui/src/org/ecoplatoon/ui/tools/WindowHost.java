package org.ecoplatoon.ui.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BooleanSupplier;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.ui.workspace.AllowedPrograms;
import org.ecoplatoon.ui.workspace.FolderEntry;
import org.ecoplatoon.ui.workspace.UnsavedStudy;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** A task's view of the window, during one check of a dialog and the work that may follow it. */
final class WindowHost implements Host {
  private final Catalog catalog;
  private final AllowedPrograms programs;
  private final Path folder;
  private final Optional<FolderEntry.Type> opensAs;
  private final List<UnsavedStudy> unsaved;
  private final Set<Path> takenUnsaved = new ConcurrentSkipListSet<>();
  private final BooleanSupplier outdated;
  private final Queue<Message> warnings = new ConcurrentLinkedQueue<>();
  private Optional<Runnable> untrusted = Optional.empty();

  WindowHost(
      WorkbenchState workbench,
      Tool<?> tool,
      List<UnsavedStudy> unsaved,
      BooleanSupplier outdated) {
    this.unsaved = unsaved;
    catalog = workbench.catalog();
    programs = workbench.programs();
    folder = workbench.folder().get();
    opensAs = tool.opensAs();
    this.outdated = outdated;
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public StudyDocument study(Path file) {
    Optional<UnsavedStudy> edited = unsaved.stream().filter(each -> each.isOf(file)).findFirst();
    edited.ifPresent(each -> takenUnsaved.add(each.file()));
    return edited.map(UnsavedStudy::read).orElseGet(() -> Host.super.study(file));
  }

  /** A sentence with a blank after it, or nothing if every study came from its file. */
  String aboutUnsaved() {
    return takenUnsaved.isEmpty()
        ? ""
        : "This includes the unsaved edits of "
            + Wording.list(
                takenUnsaved.stream().map(file -> String.valueOf(file.getFileName())).toList())
            + ". ";
  }

  @Override
  public StudyPlan trusted(StudyPlan plan) {
    if (programs.areMissing(plan)) {
      untrusted = Optional.of(() -> programs.ask(plan));
      throw new InputException(
          "This study starts programs, which you have not allowed yet: "
              + String.join("; ", plan.programs()));
    }
    return programs.apply(plan);
  }

  @Override
  public void requireAllowed(Set<String> wanted) {
    if (!programs.areAllowed(wanted)) {
      untrusted = Optional.of(() -> programs.askFor("tool", wanted));
      throw new Answers.Unanswered(
          "This starts " + String.join("; ", wanted) + ". Choose Allow Programs to go on.");
    }
  }

  /** What asks for the programs that were refused, if any were. */
  Optional<Runnable> untrusted() {
    return untrusted;
  }

  @Override
  public Optional<Path> place(Optional<Path> named, String name, String extension) {
    Path path = named.orElseGet(() -> WorkbenchState.freeName(folder, name, extension));
    boolean isFile = !extension.isEmpty();
    for (Path each = isFile ? path.getParent() : path; each != null; each = each.getParent()) {
      if (Files.isRegularFile(each)) {
        throw InputException.in(each, "this is a file, not a folder. Choose another.");
      }
    }
    if (isFile && Files.isDirectory(path)) {
      throw InputException.in(path, "this is a folder, not a file. Choose another name.");
    }
    if (isFile && Files.exists(path) && FolderEntry.ownerOf(path).isPresent()) {
      throw InputException.in(path, "this file is part of a result. Choose another name.");
    }
    if (opensAs
        .flatMap(kind -> FolderEntry.outputIn(path).filter(found -> found != kind))
        .isPresent()) {
      throw InputException.in(path, "this folder holds results of another kind. Choose another.");
    }
    return Optional.of(path);
  }

  @Override
  public void warn(Object... pieces) {
    warnings.add(Message.of("Warning: ", Message.of(pieces)));
  }

  /** Those since the last call, each as a paragraph. */
  List<Message> takeWarnings() {
    List<Message> taken = warnings.stream().distinct().toList();
    warnings.clear();
    return taken;
  }

  @Override
  public boolean isOutdated() {
    return outdated.getAsBoolean();
  }
}
