package org.ecoplatoon.data;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * What a user says about a file, by the names of a study's attributes. What is absent, empty, 0 or
 * "stated" is left to the file.
 *
 * <p>An option is honoured or refused, never ignored. Within {@link #honour}, taking an option's
 * value counts as using it, and what no reader took is refused. So a reader asks {@link #has} to
 * choose its way, and takes a value only to act on it.
 */
public final class ReadOptions {
  public static final ReadOptions NONE = new ReadOptions(Map.of());

  /** As a column: the file has none of that kind, whatever its names suggest. */
  public static final String NO_COLUMN = "none";

  private static final Set<String> NUMBERS =
      Set.of("from", "to", "smooth", "join", "sampleTime", "frameRate", "altitudeWindow");

  /** Release 0.1.0 passed over these where they did not apply or disagreed with the file. */
  private static final Set<String> ONCE_TOLERATED =
      Set.of("column", "idColumn", "timeColumn", "timeUnit", "sampleTime");

  /** Opening a table takes these, and refuses each that its format has no use for. */
  private static final Set<String> OF_FORMATS = Set.of("member", "sheet", "variable");

  private final Map<String, String> values;
  private final Set<String> saved;
  private final Consumer<String> taken;
  private final Consumer<String> warnings;

  public ReadOptions(Map<String, String> values) {
    this(values, Set.of(), name -> {}, warning -> {});
  }

  private ReadOptions(
      Map<String, String> values,
      Set<String> saved,
      Consumer<String> taken,
      Consumer<String> warnings) {
    this.values = Collections.unmodifiableMap(new TreeMap<>(values));
    this.saved = Set.copyOf(saved);
    this.taken = taken;
    this.warnings = warnings;
  }

  public ReadOptions with(String name, String value) {
    Map<String, String> changed = new HashMap<>(values);
    changed.put(name, value);
    return new ReadOptions(changed, saved, taken, warnings);
  }

  /**
   * Notes which options are left to a study's file, and not set by a command. A study that once ran
   * keeps running, with a warning in place of a refusal.
   */
  public ReadOptions savedAs(Set<String> names) {
    return new ReadOptions(values, names, taken, warnings);
  }

  /**
   * Reads a file, and then refuses each option that the reading did not take.
   *
   * @throws InputException naming the option
   */
  public <T> T honour(Path file, Consumer<String> warn, Function<ReadOptions, T> reading) {
    Set<String> used = new HashSet<>(OF_FORMATS);
    Set<String> said = new HashSet<>();
    var watched =
        new ReadOptions(
            values,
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
              option(name)
                  + " is "
                  + Wording.quote(text(name))
                  + ", but does not apply to this file",
              "Leave it out.");
        } catch (InputException unused) {

          throw new InputException(file + ": " + unused.getMessage());
        }
      }
    }
    return result;
  }

  /**
   * Refuses an option. If a saved study has it and release 0.1.0 let it pass, this warns and
   * returns.
   *
   * @throws InputException without a place
   */
  public void object(String name, String cause, String cure) {
    if (!saved.contains(name) || !ONCE_TOLERATED.contains(name)) {
      throw new InputException(cause + ". " + cure);
    }
    taken.accept(name);
    warn(cause + ". " + cure.replaceFirst("\\.$", ""));
  }

  /** Says something about an option's effect, once however often it is met. */
  public void warn(String warning) {
    warnings.accept(warning);
  }

  /** As they were given. This takes none. */
  public Map<String, String> values() {
    return values;
  }

  /** Takes the option. */
  public String text(String name) {
    taken.accept(name);
    return has(name) ? values.getOrDefault(name, "") : "";
  }

  /** Takes the option. 0 if it is not given. */
  public double seconds(String name) {
    return Decimals.parse(text(name)).orElse(0);
  }

  /** Whether it is given and is not the default. This does not take it. */
  public boolean has(String name) {
    String value = values.getOrDefault(name, "");
    boolean isDefault =
        name.endsWith("Unit") && value.equals("stated")
            || name.equals("gaps") && value.equals("refuse")
            || NUMBERS.contains(name) && Decimals.parse(value).orElse(1) == 0;
    return !value.isEmpty() && !isDefault;
  }

  /** Its value, without taking it. */
  public String peek(String name) {
    return values.getOrDefault(name, "");
  }

  /** Whether an option for a column says that there is none. Only then is it taken. */
  public boolean declines(String name) {
    return peek(name).equalsIgnoreCase(NO_COLUMN) && !text(name).isEmpty();
  }

  /** On the command line: "speedUnit" is "--speed-unit". */
  public static String flag(String name) {
    return "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  /** How errors name an option, for the command line and for a study. */
  public static String option(String name) {
    return flag(name) + " (in a study: " + name + ")";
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
