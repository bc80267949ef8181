package org.ecoplatoon.results.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;

/** Writes files so that a crash or a full disk leaves the old one or the new, never a part. */
public final class AtomicFiles {
  /** Fills a file. */
  public interface Content {
    void writeTo(Path draft) throws IOException;
  }

  private AtomicFiles() {}

  public static void write(Path file, byte[] bytes) {
    write(file, draft -> Files.write(draft, bytes));
  }

  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Makes its folder if need be. Throws InputException if it cannot be written. */
  public static void write(Path file, Content content) {
    Path draft = Path.of(file + ".part");
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      content.writeTo(draft);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException fault) {
      throw InputException.cannot("write", file, fault);
    } catch (UncheckedIOException fault) {
      throw InputException.cannot("write", file, Objects.requireNonNull(fault.getCause()));
    } finally {
      draft.toFile().delete();
    }
  }

  /** Those of the files, by their names in the folder, that it lacks. */
  public static void writeMissing(Path folder, Map<String, byte[]> files) {
    files.forEach(
        (name, bytes) -> {
          if (!Files.exists(folder.resolve(name))) {
            write(folder.resolve(name), bytes);
          }
        });
  }

  /** A file, or each file in a folder. */
  public static void copy(Path source, Path target) {
    try (Stream<Path> paths = Files.walk(source)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        write(
            target.resolve(source.relativize(file)),
            draft -> Files.copy(file, draft, StandardCopyOption.REPLACE_EXISTING));
      }
    } catch (IOException fault) {
      throw InputException.cannot("read", source, fault);
    }
  }

  /** A file, or a folder with all in it. Links are not followed, and it need not exist. */
  public static void delete(Path path) {
    if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try (Stream<Path> paths = Files.walk(path)) {
      for (Path each : paths.toList().reversed()) {
        Files.delete(each);
      }
    } catch (IOException fault) {
      throw InputException.cannot("delete", path, fault);
    } catch (UncheckedIOException fault) {
      throw InputException.cannot("delete", path, Objects.requireNonNull(fault.getCause()));
    }
  }
}
