package org.ecoplatoon.tasks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Wording;

/**
 * The one declaration of an option, from which a terminal makes a flag and a window a field.
 *
 * @param name its flag, without the dashes
 * @param placeholder stands for its value in a terminal's help, such as "DIR"
 * @param usual its default in words, or empty
 */
public record Option(
    String name,
    String placeholder,
    String label,
    String help,
    String usual,
    OptionType type,
    Set<Trait> traits,
    Optional<Offer> offer) {
  /** The value of a {@link Trait#LIMIT} that limits nothing. */
  public static final String NO_LIMIT = "none";

  /** How an option is given, and where. */
  public enum Trait {
    /** In a terminal it has no flag. */
    POSITIONAL,
    /** A terminal refuses a command without it. */
    REQUIRED,
    /** Any number of values, none of which holds a comma. */
    LIST,
    /** Any number of values, each of which needs a flag of its own. */
    REPEATED,
    /** A number that may also be {@link #NO_LIMIT}. */
    LIMIT,
    /** A window folds it away at first. */
    ADVANCED,
    TERMINAL_ONLY,
    WINDOW_ONLY
  }

  public static Option text(String name, String placeholder, String label, String help) {
    return new Option(
        name, placeholder, label, help, "", OptionType.Plain.TEXT, Set.of(), Optional.empty());
  }

  public static Option toggle(String name, String label, String help) {
    return text(name, "", label, help).as(OptionType.Plain.SWITCH);
  }

  public static Option path(
      String name, String placeholder, String label, String help, OptionType type) {
    return text(name, placeholder, label, help).as(type);
  }

  public Option as(OptionType other) {
    return new Option(name, placeholder, label, help, usual, other, traits, offer);
  }

  public Option number(double value, double min, double max, String unit) {
    return within(new NumberParameter(name, unit, value, min, max, help));
  }

  public Option whole(int value, int min, int max) {
    return within(new IntegerParameter(name, "", value, min, max, help));
  }

  private Option within(Parameter range) {
    return as(new OptionType.Bounded(range)).byDefault(range.defaultText());
  }

  public Option byDefault(String words) {
    return new Option(name, placeholder, label, help, words, type, traits, offer);
  }

  public Option is(Trait... more) {
    Set<Trait> all =
        Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
    return new Option(name, placeholder, label, help, usual, type, all, offer);
  }

  public Option offering(BiFunction<Answers, Host, List<Choice>> choices, Option... sources) {
    var found = new Offer(List.of(sources), choices);
    return new Option(name, placeholder, label, help, usual, type, traits, Optional.of(found));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public boolean takesMany() {
    return has(Trait.LIST) || has(Trait.REPEATED);
  }

  public String flag() {
    return "--" + name;
  }

  /** How a message names it. */
  public Mention mention() {
    return Mention.option(name);
  }

  /** Whether a text lifts this limit. */
  public boolean isLiftedBy(String text) {
    return has(Trait.LIMIT) && List.of(NO_LIMIT, "Infinity").contains(text.strip());
  }

  /** The one spelling of a value. Throws InputException if it is not allowed. */
  String normalise(String text) {
    return switch (type) {
      case OptionType.Bounded(Parameter range) ->
          isLiftedBy(text)
              ? NO_LIMIT
              : range.normalise(text).orElseThrow(() -> refusal(text, range.allowed()));
      case OptionType.OneOf words ->
          words.values().stream()
              .filter(text::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "there is no ",
                          label.toLowerCase(Locale.ROOT),
                          " ",
                          Wording.quote(text),
                          ". ",
                          Wording.suggest(text, words.values())));
      default -> text;
    };
  }

  /** For a value that is not such as {@code allowed} says. */
  public InputException refusal(String text, String allowed) {
    return new InputException(
        mention(), " is ", Wording.quote(text), ", but must be ", allowed, ".");
  }
}
