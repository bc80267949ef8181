package org.ecoplatoon.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;

/** The result folders that lie beside one, with which it may be compared. */
public final class NearbyResults {
  /** A result has no clock time, but its copy of the study was written when it began. */
  private record Dated(Path path, FileTime begun, String studyName) {
    private static final Comparator<Dated> IN_TURN =
        Comparator.comparing(Dated::begun)
            .thenComparing(each -> each.path.toString().length())
            .thenComparing(Dated::path);

    static Optional<Dated> of(Path path) {
      try {
        return Optional.of(
            new Dated(
                path,
                Files.getLastModifiedTime(path.resolve(ResultFolder.STUDY)),
                ResultFolder.open(path).manifest().name()));
      } catch (IOException | InputException damaged) {
        return Optional.empty();
      }
    }

    /** Without the number that tells further runs of a study apart. */
    String stem() {
      return String.valueOf(path.getFileName()).replaceFirst("-\\d+$", "");
    }
  }

  private NearbyResults() {}

  public static boolean areSame(Path one, Path other) {
    return whole(one).equals(whole(other));
  }

  private static Path whole(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /** This folder, and then the others by their names. */
  public static List<Path> withOwnFirst(Path own) {
    return Stream.concat(Stream.of(own), beside(own).stream()).toList();
  }

  private static List<Path> beside(Path own) {
    try (Stream<Path> paths = Files.list(whole(own).resolveSibling(""))) {
      return paths
          .filter(path -> !areSame(path, own) && ResultFolder.isOne(path))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  /**
   * The latest earlier run of the same study. A result does not know its study's file, so the study
   * counts as the same by its name. Folders whose names differ only by a number go first, and only
   * they count for a study without a name.
   */
  public static Optional<Path> previous(Path own) {
    return Dated.of(whole(own))
        .flatMap(
            self ->
                beside(own).stream()
                    .flatMap(path -> Dated.of(path).stream())
                    .filter(each -> Dated.IN_TURN.compare(each, self) < 0)
                    .filter(each -> each.studyName.equals(self.studyName))
                    .filter(each -> !self.studyName.isEmpty() || each.stem().equals(self.stem()))
                    .max(
                        Comparator.comparing((Dated each) -> each.stem().equals(self.stem()))
                            .thenComparing(Dated.IN_TURN)))
        .map(Dated::path);
  }
}
