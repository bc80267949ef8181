package org.ecoplatoon.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.study.warnings.SoundStudy;

/** The example studies that the bundle carries, and new study files. */
public final class Examples {
  private Examples() {}

  public static String text(String name) {
    return file(name + Editors.STUDY_EXTENSION);
  }

  static String file(String name) {
    try (InputStream example = Examples.class.getResourceAsStream("/examples/" + name)) {
      return new String(example.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Without its comments, to be changed. */
  public static Study study(String name) {
    Study study = StudyReader.parse(text(name), Path.of(name)).study();
    Elements.all(study).forEach(element -> element.getComments().clear());
    return study;
  }

  /** Writes a draft as a {@link SoundStudy}, and opens it. Throws InputException if it cannot. */
  public static void createSound(WorkbenchState workbench, Path file, Study draft) {
    create(file, new SoundStudy(workbench.catalog(), workbench.studyFiles()).text(draft, file));
  }

  /** Writes a new file and opens it. Throws InputException if it exists or cannot be written. */
  public static void create(Path file, String text) {
    try {
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException fault) {
      throw InputException.cannot("write", file, fault);
    }
    Editors.open(file);
  }
}
