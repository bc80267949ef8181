package org.ecoplatoon.tasks.results;

import java.nio.file.Path;
import java.util.Optional;
import org.ecoplatoon.results.checking.Verdict;
import org.ecoplatoon.tasks.Host;

/**
 * What came of simulating stored runs again.
 *
 * @param text for a terminal, if there is more to say than the file holds
 * @param file that was written, if any
 * @param sound whether every run finished, and was the stored one
 */
public record Replayed(String text, Optional<Path> file, boolean sound) {
  /** Passes the verdict's warnings on. */
  static Replayed of(String text, Optional<Path> file, Verdict verdict, Host host) {
    verdict.warnings().forEach(host::warn);
    return new Replayed(text, file, verdict.isSound());
  }
}
