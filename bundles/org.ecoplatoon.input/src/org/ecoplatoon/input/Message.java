package org.ecoplatoon.input;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;

/**
 * An error or a warning: a place, and sentences about the cause in which options, settings and
 * cures stand as values. A product words it with its {@link Vocabulary}.
 */
public record Message(Place place, List<Part> parts) {
  public static final Message NONE = new Message(Place.NOWHERE, List.of());

  /** What a message is made of. */
  public sealed interface Part permits Words, Mention, Choice, Cure, Example, IfOffered, Unsaid {}

  private record Words(String text) implements Part {}

  private record Choice(Mention of, String value) implements Part {}

  private record Example(Cure form) implements Part {}

  private record IfOffered(Message advice) implements Part {}

  private record Unsaid(Part value) implements Part {}

  public Message {
    parts = List.copyOf(parts);
  }

  /**
   * Joins pieces, with nothing between them. A {@link Part} or a message stays a value, and all
   * else becomes text. A message that comes first also gives its place.
   */
  public static Message of(Object... pieces) {
    return NONE.plus(pieces);
  }

  /** Puts a separator between the pieces. */
  public static <T> Message join(String separator, List<@NonNull T> pieces) {
    Stream<Object> all = pieces.stream().flatMap(each -> Stream.of(separator, each));
    return of(all.skip(1).toArray());
  }

  /** With commas between them, and cut short as {@link Wording#list} does. */
  public static <T> Message list(List<@NonNull T> pieces) {
    return pieces.size() > Wording.LONGEST_LIST
        ? join(", ", pieces.subList(0, Wording.LONGEST_LIST)).plus(", ...")
        : join(", ", pieces);
  }

  /** Advice that a product leaves out if it lacks one of the options or settings in it. */
  public static Part ifOffered(Object... pieces) {
    return new IfOffered(of(pieces));
  }

  /** Worded as a cure, but with placeholders for its values, so that no program may apply it. */
  public static Part example(Cure form) {
    return new Example(form);
  }

  /** One of the values of an option or a setting, for which a window may have another name. */
  public static Part choice(Mention of, String value) {
    return new Choice(of, value);
  }

  public Message plus(Object... pieces) {
    Place start = place;
    List<Part> all = new ArrayList<>(parts);
    for (Object piece : pieces) {
      if (piece instanceof Message inner) {
        if (all.isEmpty() && start.equals(Place.NOWHERE)) {
          start = inner.place;
        } else {
          append(all, new Words(inner.place.prefix()));
        }
        inner.parts.forEach(part -> append(all, part));
      } else {
        append(all, piece instanceof Part part ? part : new Words(String.valueOf(piece)));
      }
    }
    return new Message(start, all);
  }

  /** Neighbouring words become one part, so that messages that say the same are equal. */
  private static void append(List<Part> parts, Part part) {
    if (!(part instanceof Words(String text))) {
      parts.add(part);
    } else if (!parts.isEmpty() && parts.getLast() instanceof Words(String before)) {
      parts.set(parts.size() - 1, new Words(before + text));
    } else if (!text.isEmpty()) {
      parts.add(part);
    }
  }

  /** Places it in a file as a whole. */
  public Message in(Object file) {
    return at(file, 0);
  }

  /** Places it in a line of a file. A file that it was placed in before is named after that. */
  public Message at(Object file, long line) {
    var where = new Place(file.toString(), line, place.element(), place.attribute());
    return new Message(where, of(place.prefix(), withoutPlace()).parts);
  }

  /** Notes which value of a study it is about. The words do not change. */
  public Message about(String element, String attribute) {
    return new Message(new Place(place.file(), place.line(), element, attribute), parts);
  }

  /** Notes a cure, an option or a setting that the words describe in their own way. */
  public Message implying(Part value) {
    return plus(new Unsaid(value));
  }

  public Message withoutPlace() {
    return new Message(Place.NOWHERE, parts);
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** The options and settings concerned, with those of its cures. */
  public List<Mention> mentions() {
    return values()
        .flatMap(
            part ->
                switch (part) {
                  case Mention mention -> Stream.of(mention);
                  case Choice choice -> Stream.of(choice.of());
                  case Cure cure -> cure.values().keySet().stream();
                  case Example(Cure form) -> form.values().keySet().stream();
                  default -> Stream.<Mention>empty();
                })
        .distinct()
        .toList();
  }

  /** Each is enough by itself, and the best comes first. */
  public List<Cure> cures() {
    return values()
        .filter(Cure.class::isInstance)
        .map(Cure.class::cast)
        .filter(cure -> !cure.isEmpty())
        .toList();
  }

  private Stream<Part> values() {
    return parts.stream()
        .flatMap(
            part ->
                switch (part) {
                  case IfOffered(Message advice) -> advice.values();
                  case Unsaid(Part value) -> Stream.of(value);
                  default -> Stream.of(part);
                });
  }

  /** With its file and line in front. */
  public String worded(Vocabulary words) {
    return parts.stream()
        .map(part -> word(part, words))
        .collect(Collectors.joining("", place.prefix(), ""));
  }

  private static String word(Part part, Vocabulary words) {
    return switch (part) {
      case Words(String text) -> text;
      case Mention mention -> words.name(mention);
      case Choice(Mention of, String value) -> words.choice(of, value);
      case Cure cure -> words.cure(cure);
      case Example(Cure form) -> words.cure(form);
      case IfOffered(Message advice) ->
          advice.mentions().stream().allMatch(words::offers) ? advice.worded(words) : "";
      case Unsaid unsaid -> "";
    };
  }

  /** In the terminal's words. */
  @Override
  public String toString() {
    return worded(Vocabulary.TERMINAL);
  }
}
