package org.ecoplatoon.ui.tools;

import java.util.List;
import java.util.function.Supplier;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Option;

/** The controls of one option. */
interface Field {
  /**
   * Notes what is typed or ticked now. The supplier may be asked on any thread, and throws
   * InputException for what the option cannot take.
   */
  Supplier<List<String>> read();

  /** Shows what the option's offer has found. */
  default void offer(List<Choice> choices) {}

  /** Fills in a value, after the offer that has it. */
  default void choose(String value) {
    offer(Choice.each(List.of(value)));
  }

  /** Throws Unanswered if there is something to tick, and nothing is ticked. */
  static List<String> ticked(Option option, List<String> values, boolean anyOffered) {
    if (values.isEmpty() && anyOffered) {
      throw new Answers.Unanswered("Tick at least one under ", option.mention(), ".");
    }
    return values;
  }
}
