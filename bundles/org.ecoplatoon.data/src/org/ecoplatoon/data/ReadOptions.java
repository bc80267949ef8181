package org.ecoplatoon.data;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/**
 * What a user says about a file, by the names of a study's attributes. What is absent or empty is
 * left to the file.
 *
 * <p>An option is honoured or refused, never ignored. Within {@link #honour}, taking an option's
 * value counts as using it, and what no reader took is refused. So a reader asks {@link #has} to
 * choose its way, and takes a value only to act on it.
 */
public final class ReadOptions {
  public static final ReadOptions NONE = new ReadOptions(Map.of());

  /** As a column: the file has none of that kind, whatever its names suggest. */
  public static final String NO_COLUMN = "none";

  /** Release 0.1.0 passed over these where they did not apply or disagreed with the file. */
  private static final Set<String> ONCE_TOLERATED =
      Set.of("column", "idColumn", "timeColumn", "timeUnit", "sampleTime");

  private final Map<String, String> values;
  private final Set<String> atDefault;
  private final Set<String> saved;
  private final Consumer<String> taken;
  private final Warnings warnings;

  public ReadOptions(Map<String, String> values) {
    this(values, Set.of());
  }

  /**
   * Those that are {@code atDefault} are left to the file too, although the user has given them.
   */
  public ReadOptions(Map<String, String> values, Set<String> atDefault) {
    this(values, atDefault, Set.of(), name -> {}, warning -> {});
  }

  private ReadOptions(
      Map<String, String> values,
      Set<String> atDefault,
      Set<String> saved,
      Consumer<String> taken,
      Warnings warnings) {
    this.values = Collections.unmodifiableMap(new TreeMap<>(values));
    this.atDefault = Set.copyOf(atDefault);
    this.saved = Set.copyOf(saved);
    this.taken = taken;
    this.warnings = warnings;
  }

  public ReadOptions with(String name, String value) {
    Map<String, String> changed = new HashMap<>(values);
    changed.put(name, value);
    Set<String> others = new HashSet<>(atDefault);
    others.remove(name);
    return new ReadOptions(changed, others, saved, taken, warnings);
  }

  /**
   * Notes which options are left to a study's file, and not set by a command. A study that once ran
   * keeps running, with a warning in place of a refusal.
   */
  public ReadOptions savedAs(Set<String> names) {
    return new ReadOptions(values, atDefault, names, taken, warnings);
  }

  /**
   * Reads a file, and then refuses each option that the reading did not take.
   *
   * @throws InputException naming the option
   */
  public <T> T honour(Path file, Warnings warn, Function<ReadOptions, T> reading) {
    Set<String> used = new HashSet<>();
    Set<Message> said = new HashSet<>();
    var watched =
        new ReadOptions(
            values,
            atDefault,
            saved,
            taken.andThen(used::add),
            warning -> {
              if (said.add(warning)) {
                warn.accept(warning);
              }
            });
    T result = reading.apply(watched);
    for (String name : values.keySet()) {
      if (has(name) && !used.contains(name)) {
        try {
          watched.object(
              name,
              option(name),
              " is "
                  + Wording.quote(text(name))
                  + ", but does not apply to this file. Leave it out");
        } catch (InputException unused) {
          throw InputException.in(file, unused.message());
        }
      }
    }
    return result;
  }

  /**
   * Refuses an option. If a saved study has it and release 0.1.0 let it pass, this warns and
   * returns.
   *
   * @param objection the cause and the cure, without the last full stop
   * @throws InputException without a place
   */
  public void object(String name, Object... objection) {
    if (!saved.contains(name) || !ONCE_TOLERATED.contains(name)) {
      throw new InputException(Message.of(objection), ".");
    }
    taken.accept(name);
    warn(objection);
  }

  /** Says something about the reading, once however often it is met. */
  public void warn(Object... warning) {
    warnings.say(warning);
  }

  /** As they were given. This takes none. */
  public Map<String, String> values() {
    return values;
  }

  /** Takes the option. */
  public String text(String name) {
    taken.accept(name);
    return peek(name);
  }

  /** Takes the option. 0 if it is not given. */
  public double seconds(String name) {
    return Decimals.parse(text(name)).orElse(0);
  }

  /** Whether it is given. This does not take it. */
  public boolean has(String name) {
    return !peek(name).isEmpty();
  }

  /** Its value, without taking it. */
  public String peek(String name) {
    return atDefault.contains(name) ? "" : values.getOrDefault(name, "");
  }

  /** Whether an option for a column says that there is none. Only then is it taken. */
  public boolean declines(String name) {
    return peek(name).equalsIgnoreCase(NO_COLUMN) && !text(name).isEmpty();
  }

  /** How messages name an option that a study has too. */
  public static Mention option(String name) {
    return Mention.option(name).inStudyAs(name);
  }

  /** Such as "mps or fps", where only the user knows which. */
  public static Message choices(String name, String... words) {
    List<Message.Part> all =
        Stream.of(words).map(word -> Message.choice(option(name), word)).toList();
    return Message.join(", ", all.subList(0, all.size() - 1)).plus(" or ", all.getLast());
  }

  /** A value in a sentence that advises it, as a cure that a program can apply. */
  public static Message advised(String name, String word) {
    return Message.of(Message.choice(option(name), word)).implying(Cure.of(option(name), word));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions that
        && values.equals(that.values)
        && saved.equals(that.saved);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
