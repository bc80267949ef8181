package org.ecoplatoon.tasks.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Option;

/**
 * The values of an option that picks things, and may rename each as in "Total, kJ=Energy".
 *
 * @param keys in the order in which they were given
 * @param names the new ones, by key
 */
record NamedPicks(List<String> keys, Map<String, String> names) {
  /** A thing goes by its key, by its key without the unit, or by its place from 1. */
  static NamedPicks of(Answers answers, Option option, List<String> offered) {
    var picks = new NamedPicks(new ArrayList<>(), new HashMap<>());
    answers.texts(option).forEach(text -> picks.add(text, option, offered));
    return picks;
  }

  /** A key may hold an equals sign too, so the longest one that fits is taken. */
  private void add(String text, Option option, List<String> offered) {
    for (int end = text.length(); end > 0; end = text.lastIndexOf('=', end - 1)) {
      Optional<String> key = find(text.substring(0, end).strip(), offered);
      if (key.isPresent()) {
        if (keys.contains(key.get())) {
          throw new InputException(
              option.mention(), " has " + Wording.quote(key.get()) + " twice. Give it once.");
        }
        keys.add(key.get());
        if (end < text.length()) {
          rename(key.get(), text.substring(end + 1).strip(), option);
        }
        return;
      }
    }
    throw new InputException(
        option.mention(),
        ": this table has no " + Wording.quote(text) + ". " + Wording.suggest(text, offered));
  }

  private void rename(String key, String name, Option option) {
    if (name.isEmpty()) {
      throw new InputException(
          option.mention(),
          ": the new name of " + Wording.quote(key) + " is empty. Write it after the equals sign.");
    }
    names.put(key, name);
  }

  private static Optional<String> find(String given, List<String> offered) {
    if (offered.contains(given)) {
      return Optional.of(given);
    }
    if (given.matches("[1-9]\\d{0,5}") && Integer.parseInt(given) <= offered.size()) {
      return Optional.of(offered.get(Integer.parseInt(given) - 1));
    }
    List<String> alike =
        offered.stream()
            .filter(key -> key.replaceFirst(", [^,:]*(?=: |$)", "").equalsIgnoreCase(given))
            .toList();
    return alike.size() == 1 ? Optional.of(alike.getFirst()) : Optional.empty();
  }
}
