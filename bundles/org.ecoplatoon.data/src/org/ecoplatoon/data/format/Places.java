package org.ecoplatoon.data.format;

import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import org.ecoplatoon.api.reading.DataFile;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * How messages name a row of a file.
 *
 * @param part such as {@code sheet "Drive"}; empty if rows are the lines of the file
 * @param noun what is counted, such as "line" or "row"
 * @param naming turns a row's number into its place, such as "line 5"
 * @param lineOf turns it into its line, if rows are lines
 */
public record Places(
    DataFile source,
    String part,
    String noun,
    LongFunction<String> naming,
    LongUnaryOperator lineOf) {
  public Places(DataFile source, String part, String noun) {
    this(source, part, noun, number -> noun + " " + number);
  }

  Places(DataFile source, String part, String noun, LongFunction<String> naming) {
    this(source, part, noun, naming, number -> number);
  }

  static Places lines(DataFile source, LongUnaryOperator lineOf) {
    return new Places(source, "", "line", number -> "line " + lineOf.applyAsLong(number), lineOf);
  }

  public static Places lines(DataFile source) {
    return new Places(source, "", "line");
  }

  static Places ofSheet(DataFile source, String name) {
    return new Places(source, "sheet " + Wording.quote(name), "row");
  }

  /** Such as "line 5" or "row 5". */
  public String name(long number) {
    return naming.apply(number);
  }

  /** Such as "on line 5" or "at sample 5". */
  public String where(long number) {
    return (noun.equals("sample") ? "at " : "on ") + name(number);
  }

  /** An error about one row. */
  public InputException at(long number, Object... message) {
    return part.isEmpty()
        ? InputException.at(source, lineOf.applyAsLong(number), message)
        : InputException.in(source + ", " + part + ", " + name(number), message);
  }

  /** An error about the columns, whose header is or would be in that row. */
  public InputException atHeader(long number, Object... message) {
    return part.isEmpty() ? at(number, message) : InputException.in(source + ", " + part, message);
  }
}
