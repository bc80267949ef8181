package org.ecoplatoon.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.FileParameter;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.api.TextParameter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * The text of a sweep's {@code values}: a list, in which MATLAB's ranges such as 1:0.5:2 may stand.
 */
final class ValueLists {
  private static final int MOST_VALUES = 100_000;
  private static final String NUMBER =
      "[+-]?(?:\\d{1,18}\\.?\\d{0,18}|\\.\\d{1,18})(?:[eE][+-]?\\d{1,2})?";
  private static final Pattern RANGE =
      Pattern.compile("(" + NUMBER + "):(?:(" + NUMBER + "):)?(" + NUMBER + ")");
  private static final Pattern SPAN =
      Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:\\.{2,3}|\u2026|-|to) ?(\\d+(?:\\.\\d+)?)");
  private static final Pattern CALL =
      Pattern.compile(
          "(?:np\\.|numpy\\.)?linspace ?\\( ?(" + NUMBER + ") ?, ?(" + NUMBER + ") ?, ?(\\d+)");

  private ValueLists() {}

  /**
   * The single values, not yet checked against the parameter.
   *
   * @throws InputException without a place, showing the right spelling
   */
  static List<String> of(String text, Parameter parameter) {
    if (parameter instanceof NumberParameter || parameter instanceof IntegerParameter) {
      return numbers(text, parameter);
    }
    if (parameter instanceof TextParameter || parameter instanceof FileParameter) {
      return words(text);
    }
    List<String> asWritten = List.of(text.split("[,;]?\\s+"));
    // A choice of followers, such as 1,4-6, is one value.
    boolean stands =
        parameter == FollowerChoice.NAMED
            || asWritten.stream().allMatch(each -> parameter.normalise(each).isPresent());
    return stands
        ? asWritten
        : Stream.of(Spelling.tidy(text).split("[,; ]+")).map(Spelling::tidy).toList();
  }

  /** Nothing is tidied, since any character may be meant. */
  private static List<String> words(String text) {
    if (text.chars().filter(each -> each == '"').count() % 2 != 0) {
      throw refusal(text, "which has a double quote without its partner");
    }
    return ProgramParameter.words(text);
  }

  private static List<String> numbers(String text, Parameter parameter) {
    String tidy = Spelling.tidy(text).replaceAll(" ?: ?", ":");
    requireNoOtherRange(text, tidy);
    List<String> words =
        List.of(
            tidy.replaceAll("(?<=\\d) (?=" + Spelling.ANY_UNIT + "([ ,;]|$))", "")
                .split(" ?; ?| ?, | ,| "));
    List<String> values = new ArrayList<>();
    for (String word : words) {
      for (String item : splitAtCommas(word, text, words, parameter)) {
        values.addAll(item.contains(":") ? range(item) : List.of(item));
        if (values.size() > MOST_VALUES) {
          throw tooMany(text);
        }
      }
    }
    requirePlain(text, values, parameter);
    return values;
  }

  private static void requireNoOtherRange(String text, String tidy) {
    Matcher span = SPAN.matcher(tidy);
    Matcher call = CALL.matcher(tidy);
    if (span.matches()) {
      throw refusal(
          text,
          "which gives no step. Write values=\""
              + span.group(1)
              + ":STEP:"
              + span.group(2)
              + "\" with your step, or list the values");
    }
    if (call.matches()) {
      throw refusal(
          text,
          "but functions are not read. In its place, write from=\""
              + call.group(1)
              + "\" to=\""
              + call.group(2)
              + "\" steps=\""
              + call.group(3)
              + "\"");
    }
  }

  /** A comma separates unless it could also mark decimals or thousands. */
  private static List<String> splitAtCommas(
      String word, String text, List<String> words, Parameter parameter) {
    List<String> parts = List.of(word.split(","));
    if (parts.size() < 2 || word.contains(".") || !word.matches("[-+\\d,]+")) {
      return word.matches("[+-]?\\d*,\\d+[^\\d,.:]+")
              || word.matches("[^.]*,[^.]*:[^.,]*|[^.,]*:[^.]*,[^.]*")
          ? List.of(word)
          : parts;
    }
    boolean grouped =
        parts.stream().skip(1).anyMatch(part -> part.matches("0\\d+"))
            || word.matches("[1-9]\\d{0,2}(,\\d{3})+")
                && parts.getFirst().length() < 3
                && parts.size() == 2;
    List<Double> numbers = parts.stream().map(part -> Decimals.parse(part).orElse(0)).toList();
    List<Double> sorted = numbers.stream().sorted().distinct().toList();
    boolean pairs =
        parts.size() == 2
            || parts.size() % 2 == 0
                && !numbers.equals(sorted)
                && !numbers.equals(sorted.reversed());
    if (!grouped && (parameter instanceof IntegerParameter || !pairs)) {
      return parts;
    }
    if (words.size() > 1 && !word.matches("[1-9]\\d{0,2},\\d{3}") && parts.size() == 2) {
      return List.of(word);
    }
    String all = String.join(" ", words);
    String joined =
        parameter instanceof IntegerParameter
            ? all.replaceAll(",(?=\\d{3}\\b)", "").replace(',', ' ')
            : all.replaceAll("(\\d+),(\\d+)", "$1.$2").replace(',', ' ');
    String other =
        grouped && parameter instanceof NumberParameter && all.matches(".*[1-9]\\d*,\\d{3}\\b.*")
            ? all.replaceAll(",(?=\\d{3}\\b)", "").replace(',', ' ')
            : all.replace(',', ' ');
    throw refusal(
        text,
        "which can be read in two ways. Write "
            + Wording.quote(joined)
            + " or "
            + Wording.quote(other));
  }

  private static List<String> range(String item) {
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      throw refusal(
          item,
          "but a range is FIRST:STEP:LAST with decimal points and no units. Write it like \"1:0.5:2\"");
    }
    BigDecimal first = new BigDecimal(range.group(1));
    BigDecimal last = new BigDecimal(range.group(3));
    BigDecimal step = new BigDecimal(Objects.toString(range.group(2), "1"));
    if (range.group(2) == null && last.subtract(first).stripTrailingZeros().scale() > 0) {
      throw refusal(
          item,
          "which gives no step. Write \""
              + range.group(1)
              + ":STEP:"
              + range.group(3)
              + "\" with your step");
    }
    BigDecimal steps =
        step.signum() == 0 ? BigDecimal.ZERO : last.subtract(first).divideToIntegralValue(step);
    if (steps.signum() <= 0) {
      // Python puts the step last.
      boolean swapped =
          range.group(2) != null && last.signum() > 0 && step.subtract(first).compareTo(last) >= 0;
      throw refusal(
          item,
          "but a range is FIRST:STEP:LAST, and this step does not lead from the first value to a second. Write "
              + (swapped
                  ? Wording.quote(range.group(1) + ":" + range.group(3) + ":" + range.group(2))
                  : "it like \"1:0.5:2\""));
    }
    if (steps.compareTo(BigDecimal.valueOf(MOST_VALUES)) >= 0) {
      throw tooMany(item);
    }
    return IntStream.rangeClosed(0, steps.intValue())
        .mapToObj(
            i ->
                first
                    .add(step.multiply(BigDecimal.valueOf(i)))
                    .stripTrailingZeros()
                    .toPlainString())
        .toList();
  }

  /**
   * Units and decimal commas get the whole list respelt. A unit at the end may be meant for all.
   */
  private static void requirePlain(String text, List<String> values, Parameter parameter) {
    if (values.stream().allMatch(each -> Decimals.parse(each).isPresent())) {
      return;
    }
    List<String> plain =
        withUnitOfLast(values).stream()
            .flatMap(each -> Spelling.plain(each, parameter).stream())
            .toList();
    if (plain.size() == values.size()) {
      throw refusal(
          text,
          "but must be plain numbers with decimal points"
              + (parameter.unit().isEmpty() ? "" : ", in " + parameter.unit())
              + ". Write values=\""
              + String.join(" ", plain)
              + "\"");
    }
  }

  private static List<String> withUnitOfLast(List<String> values) {
    boolean onlyLast =
        values.subList(0, values.size() - 1).stream().allMatch(each -> each.matches("[-+\\d.,]+"));
    String unit = values.getLast().replaceFirst("^[-+\\d.,]+", "");
    return onlyLast && unit.matches(Spelling.ANY_UNIT)
        ? values.stream().map(each -> each.endsWith(unit) ? each : each + unit).toList()
        : values;
  }

  private static InputException tooMany(String text) {
    return refusal(
        text, "which is more than the limit of " + MOST_VALUES + " values. Use a longer step");
  }

  private static InputException refusal(String text, String rest) {
    return new InputException("values is " + Wording.quote(text) + ", " + rest + ".");
  }
}
