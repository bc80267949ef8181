package org.ecoplatoon.tasks;

import java.util.List;

/**
 * Something that both products do. Each binds the options, and shows the outcome in its own way.
 */
public interface Task<O> {
  /** In the order of a dialog, and of the arguments that have no flag. */
  List<Option> options();

  /**
   * Checks the answers and their files. It writes nothing, since a dialog calls it after every
   * change.
   *
   * @throws InputException if the task cannot be done as asked
   */
  Work<O> prepare(Answers answers, Host host);
}
