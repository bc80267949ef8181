package org.ecoplatoon.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.results.files.AtomicFiles;

/** The folder that an export goes to. Only the files of an earlier export are ever replaced. */
public record ExportFolder(Path path) {
  static final String MAKEFILE = "Makefile";
  static final String README = "README.md";
  static final String RUN = "run.csv";
  static final List<String> HOST = List.of("host/signals.h", "host/replay.c", "host/external.c");

  /** Programs that were built from an earlier export must not pass for the new one's. */
  private static final List<String> BUILT =
      List.of("build/replay-double", "build/replay-single", "build/external");

  private static final Pattern MARK =
      Pattern.compile(
          "# Written by EcoPlatoon's export\\..*\\RPREFIX_OF_NAMES = ("
              + CodeOptions.PREFIX
              + ")_\\R");

  public boolean holdsExport() {
    return earlierPrefix().isPresent();
  }

  private Optional<String> earlierPrefix() {
    Path makefile = path.resolve(MAKEFILE);
    if (!Files.isRegularFile(makefile)) {
      return Optional.empty();
    }
    Matcher mark =
        MARK.matcher(new String(InputFiles.start(makefile, 256), StandardCharsets.UTF_8));
    return mark.lookingAt() ? Optional.ofNullable(mark.group(1)) : Optional.empty();
  }

  /** The Makefile comes last, so that a folder that is being cleared stays marked as ours. */
  private List<Path> filesOf(String prefix) {
    return Stream.of(
            List.of(CSource.HEADER, CSource.SOURCE, Fmu.FILE, README, RUN),
            HOST,
            BUILT,
            List.of(MAKEFILE))
        .flatMap(List::stream)
        .map(name -> path.resolve(new Templates(prefix).rename(name)))
        .toList();
  }

  private List<Path> earlierFiles() {
    return earlierPrefix().map(this::filesOf).orElse(List.of());
  }

  /** Throws InputException if an export would replace a file that no export has written. */
  public void requireRoomFor(CodeOptions options) {
    List<Path> earlier = earlierFiles();
    for (Path file : filesOf(options.prefix())) {
      if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)
          || Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !earlier.contains(file)) {
        throw new InputException(file + ": the export would replace this. Choose another folder.");
      }
    }
  }

  void clearFor(CodeOptions options) {
    requireRoomFor(options);
    earlierFiles().stream().filter(Files::isRegularFile).forEach(AtomicFiles::delete);
  }
}
