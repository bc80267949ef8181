package org.ecoplatoon.ui.tools;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Offer;
import org.ecoplatoon.tasks.Option;

/**
 * What a tool's fields held at one moment, to be checked on another thread.
 *
 * @param fields in the order of the form
 */
record FormState(Map<Option, Supplier<List<String>>> fields, Supplier<ReadOptions> reading) {
  /** Throws InputException for a field that is wrong. */
  Answers answers() {
    return answers(fields.keySet(), new Answers(Map.of(), reading.get()));
  }

  private Answers answers(Collection<Option> options, Answers start) {
    Answers answers = start;
    for (Option option : options) {
      answers = answers.with(option, fields.getOrDefault(option, List::of).get());
    }
    return answers;
  }

  /** What an offer finds. Nothing while its sources are wrong, which the task's own check says. */
  List<Choice> choices(Offer offer, Host host) {
    try {
      return offer.choices().apply(answers(offer.sources(), Answers.NONE), host);
    } catch (InputException saidByTheCheck) {
      return List.of();
    }
  }
}
