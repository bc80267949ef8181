package org.ecoplatoon.data.format;

import java.util.function.LongFunction;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.InputException;

/**
 * How messages name a row of a file.
 *
 * @param part such as {@code sheet "Drive"}; empty if rows are the lines of the file
 * @param noun what is counted, such as "line" or "row"
 * @param naming turns a row's number into its place, such as "line 5"
 */
public record Places(ByteSource source, String part, String noun, LongFunction<String> naming) {
  public Places(ByteSource source, String part, String noun) {
    this(source, part, noun, number -> noun + " " + number);
  }

  public static Places lines(ByteSource source) {
    return new Places(source, "", "line");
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
        ? InputException.at(source, number, message)
        : InputException.in(source + ", " + part + ", " + name(number), message);
  }

  /** An error about the columns, whose header is or would be in that row. */
  public InputException atHeader(long number, Object... message) {
    return part.isEmpty() ? at(number, message) : InputException.in(source + ", " + part, message);
  }
}
