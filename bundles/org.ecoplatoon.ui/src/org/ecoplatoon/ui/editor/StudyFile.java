package org.ecoplatoon.ui.editor;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** A study's file as it was last read or written. */
record StudyFile(Path path, byte[] bytes, String text, boolean decodable) {
  static StudyFile read(Path path) {
    return of(path, StudyReader.bytes(path));
  }

  /** Bytes that are no text in the file's encoding are shown as Windows-1252. */
  static StudyFile of(Path path, byte[] bytes) {
    try {
      return new StudyFile(path, bytes, StudyReader.decode(bytes, path), true);
    } catch (InputException undecodable) {
      return new StudyFile(path, bytes, new String(bytes, Charset.forName("windows-1252")), false);
    }
  }

  /** What is there now, if it differs from this. A file that is gone or locked has no news. */
  Optional<StudyFile> changedOnDisk() {
    try {
      StudyFile now = read(path);
      return Arrays.equals(now.bytes, bytes) ? Optional.empty() : Optional.of(now);
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /** Text that was not edited keeps its bytes. A failed write leaves the old file whole. */
  StudyFile save(Path target, String newText) {
    byte[] newBytes = decodable && newText.equals(text) ? bytes : encode(newText, target);
    try {
      boolean replaces = Files.exists(target);
      Path real = replaces ? target.toRealPath() : target;
      if (replaces && !Files.isWritable(real)) {
        throw new AccessDeniedException(real.toString());
      }
      Path draft =
          WorkbenchState.freeName(real.resolveSibling(""), "." + real.getFileName(), ".part");
      try {
        if (replaces) {
          Files.copy(real, draft, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.write(draft, newBytes);
        Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException fault) {
      throw InputException.cannot("write", target, fault);
    }
    return new StudyFile(target, newBytes, newText, true);
  }

  private static byte[] encode(String text, Path target) {
    Charset declared = StudyReader.encoding(text.getBytes(StandardCharsets.UTF_8));
    if (!declared.canEncode() || !declared.newEncoder().canEncode(text)) {
      throw new InputException(
          target
              + ": the first line declares "
              + declared
              + ", which lacks some of these characters. Declare UTF-8.");
    }
    return text.getBytes(declared);
  }
}
