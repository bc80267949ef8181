package org.ecoplatoon.tasks;

import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.Parameter;

/**
 * A value that is offered for an option.
 *
 * @param name what a window shows for it
 * @param usual whether it is chosen at first
 * @param span for a parameter that is given a range
 */
public record Choice(String value, String name, boolean usual, Optional<Span> span) {
  /** A parameter's present value, and the range that it gets unless the user gives another. */
  public record Span(Parameter parameter, String now, double lowest, double highest) {}

  public static Choice of(String value, String name) {
    return new Choice(value, name, true, Optional.empty());
  }

  public static Choice of(String parameter, boolean usual, Span span) {
    return new Choice(parameter, parameter, usual, Optional.of(span));
  }

  public static List<Choice> each(List<String> values) {
    return values.stream().map(value -> of(value, value)).toList();
  }
}
