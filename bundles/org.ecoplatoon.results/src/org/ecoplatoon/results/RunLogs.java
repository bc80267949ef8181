package org.ecoplatoon.results;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.study.run.CaseResult;

/** The files in which a result folder keeps what its runs printed. A silent run has none. */
public record RunLogs(Path resultFolder) {
  private static final Pattern NAME = Pattern.compile("case-\\d+-controller-\\d+\\.log");

  public Path folder() {
    return resultFolder.resolve("run-logs");
  }

  /** Controllers go by their place from 1, since a label need not suit a file. */
  private Path file(int caseNumber, int controller) {
    return folder().resolve("case-" + caseNumber + "-controller-" + (controller + 1) + ".log");
  }

  /** In place of any that an earlier attempt at this case left. */
  public void write(CaseResult result) {
    boolean anyEarlier = Files.exists(folder());
    for (int i = 0; i < result.runs().size(); i++) {
      String text = result.runs().get(i).log();
      if (!text.isEmpty()) {
        AtomicFiles.write(file(result.number(), i), text);
      } else if (anyEarlier) {
        AtomicFiles.delete(file(result.number(), i));
      }
    }
  }

  public List<Path> files() {
    File[] found = folder().toFile().listFiles((parent, name) -> NAME.matcher(name).matches());
    return found == null ? List.of() : Stream.of(found).map(File::toPath).toList();
  }

  public void copyFrom(RunLogs shard) {
    shard
        .files()
        .forEach(
            file ->
                AtomicFiles.write(
                    folder().resolve(file.getFileName()), InputFiles.read(file, 100)));
  }

  /** Leaves any other file in their folder. */
  public void delete() {
    files().forEach(AtomicFiles::delete);
    if (Files.isDirectory(folder())) {
      folder().toFile().delete();
    }
  }
}
