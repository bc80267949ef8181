package org.ecoplatoon.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ecoplatoon.results.statistics.Summary;

/**
 * A result on one screen of a terminal: the finding, the key figures, and a line for each warning.
 */
public record Briefing(Summary summary, List<SideReport> sides) {
  /** In characters. */
  public static final int WIDTH = 100;

  /** Ends with a blank line. */
  public String toText() {
    var notes = new ComparisonNotes(summary);
    List<String> remarks = new ArrayList<>();
    notes.essential().forEach(note -> remarks.addAll(wrapped(note)));
    for (SideReport side : sides) {
      if (side.hasRun()) {
        side.brief().forEach(sentence -> remarks.addAll(wrapped(sentence)));
      } else {
        // A command that is broken into lines could not be pasted.
        remarks.add(side.explanation());
      }
    }

    var text = new StringBuilder();
    Stream.of(
            wrapped(new Headline(summary).text()),
            Stream.concat(wrapped(new Comparison(summary).title()).stream(), table()).toList(),
            remarks,
            notes.warningLines(WIDTH))
        .filter(lines -> !lines.isEmpty())
        .forEach(lines -> text.append(String.join("\n", lines)).append("\n\n"));
    return text.toString();
  }

  /** A row for each controller loses its last columns until it fits, but never its saving. */
  private Stream<String> table() {
    List<List<String>> rows = new KeyFigures(summary, Signs.PLAIN).rows();
    while (!summary.isVaried() && rows.getFirst().size() > 3 && isTooWide(rows)) {
      rows = rows.stream().map(row -> row.subList(0, row.size() - 1)).toList();
    }
    return TextTable.format(rows).lines();
  }

  private static boolean isTooWide(List<List<String>> rows) {
    return TextTable.format(rows).lines().anyMatch(line -> line.length() > WIDTH);
  }

  /** No line for an empty text. A word that is longer than a line stays whole. */
  public static List<String> wrapped(String text) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isEmpty() ? new String[0] : text.split(" ")) {
      if (lines.isEmpty() || lines.getLast().length() + 1 + word.length() > WIDTH) {
        lines.add(word);
      } else {
        lines.add(lines.removeLast() + " " + word);
      }
    }
    return lines;
  }
}
