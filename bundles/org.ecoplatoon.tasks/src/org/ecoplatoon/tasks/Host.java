package org.ecoplatoon.tasks;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.study.StudyPlan;

/** What a task needs from the product that runs it. */
public interface Host {
  Catalog catalog();

  /** The study of a file. A window gives what its editor holds, saved or not. */
  default StudyDocument study(Path file) {
    return StudyReader.read(file);
  }

  /** With the product's time limit. It may start no program. */
  default StudyPlan limited(StudyPlan plan) {
    return plan;
  }

  /**
   * The same, and free to start its programs. Throws InputException unless the user allows them.
   */
  StudyPlan trusted(StudyPlan plan);

  /** Throws InputException unless the user allows a task to start these programs of its own. */
  default void requireAllowed(Set<String> programs) {
    throw new InputException("This product cannot start " + String.join("; ", programs) + ".");
  }

  /**
   * Where to write. If the user has named no place, a window makes one from the name and extension.
   *
   * @throws InputException if the product does not write there
   */
  default Optional<Path> place(Optional<Path> named, String name, String extension) {
    return named;
  }

  /** A remark such as on how a file was understood, for a product that shows no account. */
  default void tell(String remark) {}

  /** From the pieces that {@link Message#of} takes. */
  void warn(Object... pieces);

  /** True once the user has changed the answers, so that a long check can stop. */
  default boolean isOutdated() {
    return false;
  }
}
