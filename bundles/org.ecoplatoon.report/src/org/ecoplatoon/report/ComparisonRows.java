package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.statistics.ControllerSummary;
import org.ecoplatoon.results.statistics.Summary;

/**
 * The comparison's table as it grows. The anchor has the first column. Each other controller has a
 * column of values and one of savings.
 */
final class ComparisonRows {
  private final Summary summary;
  private final Signs signs;
  private final List<Integer> order;
  private final List<List<String>> rows = new ArrayList<>();

  ComparisonRows(Summary summary, Signs signs) {
    this.signs = signs;
    this.summary = summary;
    int anchor = summary.pairing().anchor();
    order =
        IntStream.concat(
                IntStream.of(anchor),
                IntStream.range(0, summary.controllers().size()).filter(i -> i != anchor))
            .boxed()
            .toList();
    add("", summary.manifest().controllers()::get, new SavingHeadings(summary)::ofPair);
  }

  Signs signs() {
    return signs;
  }

  /** The functions take a controller's place in the study. */
  void add(String name, IntFunction<String> value, IntFunction<String> saving) {
    List<String> row = new ArrayList<>(List.of(Wording.printable(name)));
    for (int controller : order) {
      row.add(value.apply(controller));
      if (controller != order.getFirst()) {
        row.add(saving.apply(controller));
      }
    }
    rows.add(row);
  }

  void add(String name, IntFunction<String> value) {
    add(name, value, i -> "");
  }

  void addOverAllCases(String name, Function<ControllerSummary, String> value) {
    add(name, i -> value.apply(summary.controllers().get(i)));
  }

  /** Begins a group of rows, whose names are indented. */
  void heading(String name) {
    add(name, i -> "");
  }

  void separate() {
    rows.add(List.of());
  }

  List<List<String>> rows() {
    return List.copyOf(rows);
  }
}
