package org.ecoplatoon.data.format;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.input.Wording;

/** Finds the sheet that a user means. */
final class SheetChoice {
  private SheetChoice() {}

  /**
   * {@code wanted} is a name, a number from 1, or empty for the only sheet with content. Returns
   * its position.
   */
  static int choose(ByteSource file, List<String> names, String wanted, IntPredicate hasContent) {
    if (names.isEmpty()) {
      throw file.refusal("this file holds no table. Save the times and the speeds as CSV.");
    }
    if (names.size() == 1 && wanted.isEmpty()) {
      return 0;
    }
    List<Integer> fitting =
        IntStream.range(0, names.size())
            .filter(wanted.isEmpty() ? hasContent : i -> names.get(i).equalsIgnoreCase(wanted))
            .boxed()
            .toList();
    if (fitting.size() == 1 || fitting.isEmpty() && wanted.isEmpty()) {
      return fitting.isEmpty() ? 0 : fitting.getFirst();
    }
    if (wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= names.size()) {
      return Integer.parseInt(wanted) - 1;
    }
    throw file.refusal(
        (wanted.isEmpty()
                ? "it is not clear which sheet is meant"
                : "there is no sheet " + Wording.quote(wanted))
            + ". Set ",
        ReadOptions.option("sheet"),
        " to one of: "
            + Wording.list(wanted.isEmpty() ? fitting.stream().map(names::get).toList() : names)
            + ".");
  }
}
