package org.ecoplatoon.charts.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All charts of a folder.
 *
 * @param general those that the reader can adapt
 * @param reported those that the report writes, each as its id with {@link #FILE_ENDING}
 * @param unlisted those that a report may write, but that only a replay or an option tells of
 */
public record Catalogue(List<Chart> general, List<Chart> reported, List<Chart> unlisted) {
  public static final String FILE_ENDING = ".svg";

  public static Catalogue of(List<Chart> general) {
    return new Catalogue(general, List.of(), List.of());
  }

  public Catalogue and(Catalogue other) {
    return new Catalogue(
        join(general, other.general),
        join(reported, other.reported),
        join(unlisted, other.unlisted));
  }

  private static List<Chart> join(List<Chart> first, List<Chart> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Those that this folder can give, in the order of a list. */
  public List<Chart> listed() {
    return join(general, reported).stream().filter(Chart::isPossible).toList();
  }

  public boolean has(Chart chart) {
    return general.contains(chart) || reported.contains(chart) || unlisted.contains(chart);
  }

  /** Its id, or its file's name where a general chart has the same id. */
  public String nameOf(Chart chart) {
    return named(chart.id()).equals(Optional.of(chart)) ? chart.id() : chart.id() + FILE_ENDING;
  }

  /** By its id or its file's name. A file's name means the report's chart before a general one. */
  public Optional<Chart> named(String name) {
    List<Chart> files = join(reported, unlisted);
    return Stream.concat(
            join(general, files).stream().filter(each -> name.equals(each.id())),
            join(files, general).stream().filter(each -> name.equals(each.id() + FILE_ENDING)))
        .findFirst();
  }
}
