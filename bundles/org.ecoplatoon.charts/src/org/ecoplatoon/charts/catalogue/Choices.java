package org.ecoplatoon.charts.catalogue;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.statistics.Summary;
import org.ecoplatoon.results.statistics.WhyChoice;

/**
 * A reader's answers for one drawing of a chart. It notes what the chart asks, so that a window can
 * offer the same without knowing the chart.
 */
public final class Choices {
  /** {@code axis} is empty, except for {@link Choice#AT}. */
  public record Key(Choice choice, String axis) {
    public static Key of(Choice choice) {
      return new Key(choice, "");
    }
  }

  /**
   * What a chart asked, and what it got.
   *
   * @param offered for a case or a time, only the first and the last
   * @param labels what people call the offered values
   */
  public record Question(Key key, List<String> offered, List<String> labels, List<String> chosen) {}

  private final Map<Key, List<String>> answers;
  private final boolean strict;
  private final Map<Key, Question> asked = new LinkedHashMap<>();

  private Choices(Map<Key, List<String>> answers, boolean strict) {
    this.answers = Map.copyOf(answers);
    this.strict = strict;
  }

  /** Each chart's defaults. */
  public static Choices none() {
    return required(Map.of());
  }

  /** An answer that the chart does not offer makes it throw InputException. */
  public static Choices required(Map<Key, List<String>> answers) {
    return new Choices(answers, true);
  }

  /** Such an answer gives way to the default, as when a form's other fields have changed. */
  public static Choices preferred(Map<Key, List<String>> answers) {
    return new Choices(answers, false);
  }

  /** In the order of asking. */
  public List<Question> asked() {
    return List.copyOf(asked.values());
  }

  /** The place of a name among those known. Throws InputException, naming them, if it has none. */
  public static int placeOf(String name, List<String> known, String source) {
    if (!known.contains(name)) {
      throw unknown(name, known, source);
    }
    return known.indexOf(name);
  }

  public static InputException unknown(String name, List<String> known, String source) {
    return new InputException(
        source
            + ": "
            + Wording.quote(name)
            + " is not among the choices here. "
            + Wording.suggest(name, known));
  }

  /** The reader's own answer, for a chart whose defaults depend on it. It asks nothing. */
  public Optional<String> given(Choice choice, List<String> offered) {
    return valid(Key.of(choice), offered).stream().findFirst();
  }

  /** Throws InputException if an answer is required that would have no effect. */
  public void refuse(Choice choice, String reason) {
    if (strict && answers.containsKey(Key.of(choice))) {
      throw new InputException(choice.option() + " " + reason);
    }
  }

  private List<String> valid(Key key, List<String> offered) {
    List<String> given = answers.getOrDefault(key, List.of());
    if (strict) {
      given.forEach(each -> placeOf(each, offered, key.choice().option()));
    }
    return given.stream().filter(offered::contains).toList();
  }

  /** The place of the chosen one, or else {@code usual}. Something must be offered. */
  public int place(Choice choice, List<String> offered, int usual) {
    return place(choice, offered, offered, usual);
  }

  public int place(Choice choice, List<String> offered, List<String> labels, int usual) {
    int place = given(choice, offered).map(offered::indexOf).orElse(usual);
    note(Key.of(choice), offered, labels, List.of(offered.get(place)));
    return place;
  }

  /** The chosen ones in the offered order, or else all. */
  public List<String> some(Choice choice, List<String> offered) {
    List<String> given = valid(Key.of(choice), offered);
    List<String> chosen =
        offered.stream().filter(each -> given.isEmpty() || given.contains(each)).toList();
    note(Key.of(choice), offered, offered, chosen);
    return chosen;
  }

  /** From 1 to {@code cases}. {@code usual} is called only if the reader has chosen none. */
  public int caseNumber(int cases, IntSupplier usual) {
    return caseNumber(Choice.CASE, cases, usual);
  }

  /** The same for any choice that {@link Choice#isCase is one of a case}. */
  public int caseNumber(Choice choice, int cases, IntSupplier usual) {
    Key key = Key.of(choice);
    Optional<String> given = answer(choice);
    Optional<Integer> known =
        given
            .filter(text -> text.matches("\\+?\\d{1,9}"))
            .map(Integer::valueOf)
            .filter(number -> number >= 1 && number <= cases);
    if (strict && given.isPresent() && known.isEmpty()) {
      throw new InputException(
          choice.option()
              + " is "
              + Wording.printable(given.get())
              + ", but must be from 1 to "
              + cases
              + ".");
    }
    int number = known.isPresent() ? known.get() : usual.getAsInt();
    note(key, List.of("1", Integer.toString(cases)), List.of(), List.of(Integer.toString(number)));
    return number;
  }

  /** In s, from 0 to {@code end}, and by default a whole number in the middle. */
  public double time(double end) {
    Optional<String> given = answer(Choice.TIME);
    double time = given.map(text -> Decimals.parse(text).orElse(Double.NaN)).orElse(Double.NaN);
    if (!(time >= 0 && time <= end + 1e-9)) {
      if (strict && given.isPresent()) {
        throw new InputException(
            Choice.TIME.option()
                + " is "
                + Wording.printable(given.get())
                + ", but must be from 0 to "
                + Decimals.format(end, 1)
                + " s.");
      }
      time = Math.floor(end / 2);
    }
    note(
        Key.of(Choice.TIME),
        List.of("0", Integer.toString((int) end)),
        List.of(),
        List.of(Integer.toString((int) time)));
    return time;
  }

  /** Any that the reader has named, or else the first of those offered. */
  public Path folder(Choice choice, List<Path> offered) {
    Path chosen = answer(choice).map(Path::of).orElse(offered.getFirst());
    note(
        Key.of(choice),
        offered.stream().map(Path::toString).toList(),
        offered.stream().map(each -> String.valueOf(each.getFileName())).toList(),
        List.of(chosen.toString()));
    return chosen;
  }

  public boolean has(Choice choice) {
    return answer(choice).isPresent();
  }

  private Optional<String> answer(Choice choice) {
    return answers.getOrDefault(Key.of(choice), List.of()).stream().findFirst();
  }

  /**
   * Subject and baseline, by default those of the report. Both are the same if there is no other.
   * Only those of the two that {@code shown} names are asked.
   */
  public WhyChoice pair(Summary summary, Choice... shown) {
    List<String> labels = summary.manifest().controllers();
    Optional<String> subject = given(Choice.SUBJECT, labels);
    Optional<String> baseline = given(Choice.BASELINE, labels);
    if (subject.isPresent() && subject.equals(baseline)) {
      if (strict) {
        throw new InputException(
            Mention.option("subject"),
            " and ",
            Mention.option("baseline"),
            " are the same controller. Name two to compare.");
      }
      baseline = Optional.empty();
    }
    WhyChoice pair = WhyChoice.of(summary).with(subject.stream().toList(), baseline);
    for (Choice each : shown) {
      String label = each == Choice.SUBJECT ? pair.subject() : pair.baseline();
      note(Key.of(each), labels, labels, List.of(label));
    }
    return pair;
  }

  /** One of the offered values for each of these axes, by default its first. 2.0 stands for 2. */
  public List<String> held(List<String> axes, List<List<String>> offered) {
    if (strict) {
      answers.keySet().stream()
          .filter(key -> key.choice() == Choice.AT)
          .map(Key::axis)
          .sorted()
          .forEach(axis -> placeOf(axis, axes, Choice.AT.option()));
    }
    return IntStream.range(0, axes.size())
        .mapToObj(i -> held(new Key(Choice.AT, axes.get(i)), offered.get(i)))
        .toList();
  }

  private String held(Key key, List<String> known) {
    String wanted = answers.getOrDefault(key, known).getFirst();
    OptionalDouble number = Decimals.parse(wanted);
    String value =
        known.stream()
            .filter(each -> number.isPresent() && Decimals.parse(each).equals(number))
            .findFirst()
            .or(() -> valid(key, known).stream().findFirst())
            .orElse(known.getFirst());
    note(key, known, known, List.of(value));
    return value;
  }

  private void note(Key key, List<String> offered, List<String> labels, List<String> chosen) {
    asked.put(key, new Question(key, offered, labels, chosen));
  }
}
