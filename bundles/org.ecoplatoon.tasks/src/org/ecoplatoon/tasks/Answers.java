package org.ecoplatoon.tasks;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.input.InputException;

/**
 * What the user has given for a task's options. An option that is left out has its default.
 *
 * @param given the values by the options' flags
 * @param reading how the task's file of data is to be read
 */
public record Answers(Map<String, List<String>> given, ReadOptions reading) {
  public static final Answers NONE = new Answers(Map.of(), ReadOptions.NONE);

  /** No mistake of the user's: something that is needed has not been given yet. */
  public static final class Unanswered extends InputException {
    private static final long serialVersionUID = 1;

    public Unanswered(Object... pieces) {
      super(pieces);
    }
  }

  /** Throws InputException if a value is not of the option's type, or not in its range. */
  public Answers with(Option option, List<String> values) {
    Map<String, List<String>> all = new HashMap<>(given);
    all.put(option.flag(), values.stream().map(option::normalise).toList());
    all.values().removeIf(List::isEmpty);
    return new Answers(Map.copyOf(all), reading);
  }

  public boolean has(Option option) {
    return given.containsKey(option.flag());
  }

  public List<String> texts(Option option) {
    return given.getOrDefault(option.flag(), List.of());
  }

  public Optional<String> text(Option option) {
    return texts(option).stream().findFirst();
  }

  public String required(Option option) {
    return text(option).orElseThrow(() -> new Unanswered("Fill in ", option.mention(), "."));
  }

  public Optional<Path> path(Option option) {
    return text(option).map(Path::of);
  }

  public Path requiredPath(Option option) {
    return Path.of(required(option));
  }

  /** Infinite for no limit. */
  public double number(Option option) {
    String text =
        text(option)
            .orElse(
                option.isLiftedBy(option.usual())
                    ? Option.NO_LIMIT
                    : ((OptionType.Bounded) option.type()).range().defaultText());
    return text.equals(Option.NO_LIMIT) ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
  }

  public int whole(Option option) {
    return (int) number(option);
  }

  public List<Integer> wholes(Option option) {
    return texts(option).stream().map(Integer::valueOf).distinct().toList();
  }
}
