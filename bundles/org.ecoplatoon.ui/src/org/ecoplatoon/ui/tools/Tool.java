package org.ecoplatoon.ui.tools;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.Task;
import org.ecoplatoon.ui.workspace.FolderEntry;

/**
 * A task as the window offers it.
 *
 * @param action stands on the dialog's default button
 * @param startsFrom what the first field is filled with, if the active editor shows it
 * @param opensAs the kind of folder that it writes, which is opened afterwards
 * @param remark says how it ended; if that is empty, the opened folder says all
 */
public record Tool<O>(
    Task<O> task,
    String title,
    String description,
    String action,
    Set<FolderEntry.Type> startsFrom,
    Optional<FolderEntry.Type> opensAs,
    Function<O, Remark> remark) {
  /** What a message at the end says. */
  record Remark(String text, boolean isTrouble) {
    static final Remark NONE = new Remark("", false);
  }

  /** Those that get a field. */
  public List<Option> options() {
    return task.options().stream().filter(each -> !each.has(Option.Trait.TERMINAL_ONLY)).toList();
  }
}
