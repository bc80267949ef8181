package org.ecoplatoon.tasks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Something that both products do. Each binds the options, and shows the outcome in its own way.
 */
public interface Task<O> {
  /** In the order of a dialog, and of the arguments that have no flag. */
  List<Option> options();

  /** What a window calls its options, by their flags. */
  default Map<String, String> labels() {
    Map<String, String> labels = new HashMap<>();
    for (Option option : options()) {
      if (!option.has(Option.Trait.TERMINAL_ONLY)) {
        labels.put(option.flag(), option.label());
        if (option.type() instanceof OptionType.DataFile file) {
          file.reading().forEach(each -> labels.put(each.flag(), each.label()));
        }
      }
    }
    return labels;
  }

  /**
   * Checks the answers and their files. It writes nothing, since a dialog calls it after every
   * change.
   *
   * @throws InputException if the task cannot be done as asked
   */
  Work<O> prepare(Answers answers, Host host);
}
