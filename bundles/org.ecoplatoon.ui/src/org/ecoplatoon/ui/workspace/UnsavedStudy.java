package org.ecoplatoon.ui.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;

/**
 * A study as its editor has it at one moment, where that is not what its file holds.
 *
 * @param typos what is wrong with the fields whose text the study did not take
 */
public record UnsavedStudy(Path file, String text, List<String> typos) {
  /** An editor that may have one. */
  public interface Holder {
    Optional<UnsavedStudy> unsaved();
  }

  /** Those of all editors. For the UI thread only. */
  public static List<UnsavedStudy> all() {
    return Editors.all().stream()
        .filter(Holder.class::isInstance)
        .flatMap(each -> ((Holder) each).unsaved().stream())
        .toList();
  }

  /** Also by another path, such as through a link. */
  public boolean isOf(Path other) {
    try {
      return Files.isSameFile(file, other);
    } catch (IOException missing) {
      return false;
    }
  }

  /** Throws InputException while a field is mistyped, since the study has an earlier value. */
  public StudyDocument read() {
    if (!typos.isEmpty()) {
      throw InputException.in(file, "correct this in its editor first: ", typos.getFirst());
    }
    return StudyReader.parse(text, file);
  }
}
