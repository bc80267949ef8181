package org.ecoplatoon.tasks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ecoplatoon.api.ChoiceParameter;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Wording;

/**
 * The one declaration of an option, from which a terminal makes a flag and a window a field.
 *
 * @param usage its flags, and then what stands for its value unless it is a switch: "--out DIR"
 * @param usual its default in words, or empty
 */
public record Option(
    String usage,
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
    /** A window hides it while its offer is empty. */
    IF_OFFERED,
    TERMINAL_ONLY,
    WINDOW_ONLY
  }

  /**
   * Finds the values that suit an option, such as the controllers of the study that another names.
   *
   * @param sources the options whose answers {@code choices} is given; it may read their files
   */
  public record Offer(List<Option> sources, BiFunction<Answers, Host, List<Choice>> choices) {}

  public static Option of(String usage, String label, String help) {
    OptionType type = usage.contains(" ") ? OptionType.Plain.TEXT : OptionType.Plain.SWITCH;
    return new Option(usage, label, help, "", type, Set.of(), Optional.empty());
  }

  /**
   * For what a window does in its own way, such as changing a study or asking before it replaces.
   */
  public static Option inTerminal(String usage, String help) {
    return of(usage, "", help).is(Trait.TERMINAL_ONLY);
  }

  public Option as(OptionType other) {
    return new Option(usage, label, help, usual, other, traits, offer);
  }

  public Option number(double value, double min, double max, String unit) {
    return within(new NumberParameter(flag(), unit, value, min, max, help));
  }

  public Option whole(int value, int min, int max) {
    return within(new IntegerParameter(flag(), "", value, min, max, help));
  }

  private Option within(Parameter range) {
    return as(new OptionType.Bounded(range)).byDefault(range.defaultText());
  }

  public Option byDefault(String words) {
    return new Option(usage, label, help, words, type, traits, offer);
  }

  public Option is(Trait... more) {
    Set<Trait> all = Set.copyOf(Stream.concat(traits.stream(), Stream.of(more)).toList());
    return new Option(usage, label, help, usual, type, all, offer);
  }

  public Option offering(BiFunction<Answers, Host, List<Choice>> choices, Option... sources) {
    var found = new Offer(List.of(sources), choices);
    return new Option(usage, label, help, usual, type, traits, Optional.of(found));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public boolean takesMany() {
    return has(Trait.LIST) || has(Trait.REPEATED);
  }

  /** Any but the first are other names for it. */
  public List<String> flags() {
    return List.of(usage.split(" ")[0].split(","));
  }

  /** What it is known by. */
  public String flag() {
    return flags().getFirst();
  }

  public String placeholder() {
    return usage.substring(usage.indexOf(' ') + 1);
  }

  /** How a message names it. */
  public Mention mention() {
    return Mention.option(flag());
  }

  /** Whether a text lifts this limit. */
  public boolean isLiftedBy(String text) {
    return has(Trait.LIMIT) && List.of(NO_LIMIT, "Infinity").contains(text.strip());
  }

  /** The one spelling of a value. Throws InputException if it is not allowed. */
  String normalise(String text) {
    if (type instanceof OptionType.Bounded(Parameter range)) {
      return isLiftedBy(text)
          ? NO_LIMIT
          : range.normalise(text).orElseThrow(() -> refusal(text, range.allowed()));
    }
    if (type instanceof OptionType.OneOf words) {
      return new ChoiceParameter(flag(), words.values(), help)
          .normalise(text)
          .orElseThrow(
              () ->
                  new InputException(
                      "there is no ",
                      placeholder().toLowerCase(Locale.ROOT),
                      " " + Wording.quote(text) + ". " + Wording.suggest(text, words.values())));
    }
    return text;
  }

  /** For a value that is not such as {@code allowed} says. */
  public InputException refusal(String text, String allowed) {
    return new InputException(
        mention(), " is ", Wording.quote(text), ", but must be ", allowed, ".");
  }
}
