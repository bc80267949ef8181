package org.ecoplatoon.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Opens users' files, with errors in words. */
public final class InputFiles {
  private InputFiles() {}

  /** The whole of a small file. */
  public static byte[] read(Path file, int mostMegabytes) {
    byte[] bytes = start(file, (mostMegabytes << 20) + 1);
    if (bytes.length > mostMegabytes << 20) {
      throw new InputException(
          file
              + ": this is larger than the limit of "
              + mostMegabytes
              + " MB. Check that it is the right file.");
    }
    return bytes;
  }

  /** Up to {@code length} bytes from the start. */
  public static byte[] start(Path file, int length) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder. Name a file in it.");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return stream.readNBytes(length);
    } catch (IOException fault) {
      throw InputException.cannot("read", file, fault);
    }
  }

  /** As sha256sum prints it. */
  public static String sha256(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      MessageDigest digest = sha256();
      byte[] buffer = new byte[1 << 16];
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        digest.update(buffer, 0, count);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException fault) {
      throw InputException.cannot("read", file, fault);
    }
  }

  public static String sha256(byte[] bytes) {
    return HexFormat.of().formatHex(sha256().digest(bytes));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java runtime has SHA-256", impossible);
    }
  }

  /** The file of a name that starts in a folder. */
  public static Path namedFrom(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException fault) {
      throw new InputException(Wording.quote(name) + " is no file name on this system.");
    }
  }

  /** The file that another names, relative to itself. */
  public static Path namedIn(String name, Path naming) {
    try {
      return naming.resolveSibling(name);
    } catch (InvalidPathException fault) {
      throw new InputException(
          naming + ": " + Wording.quote(name) + " is no file name on this system.");
    }
  }
}
