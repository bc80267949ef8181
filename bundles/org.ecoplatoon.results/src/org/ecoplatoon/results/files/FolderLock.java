package org.ecoplatoon.results.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ecoplatoon.input.InputException;

/**
 * The right to write a folder. The system takes it back when a process dies, so none goes stale.
 */
public final class FolderLock implements AutoCloseable {
  private static final String FILE = ".lock";

  /** Closing any channel to a file drops this process's lock on it, so no second one is opened. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Makes the folder if need be. Throws InputException if it is being written, or cannot be. */
  public static FolderLock acquire(Path folder) {
    return tryAcquire(folder).orElseThrow(() -> busy(folder));
  }

  /**
   * The same for a folder that must pass a check. That is also made before locking, which would
   * leave a file in a folder that is not ours.
   */
  public static FolderLock acquire(Path folder, Runnable check) {
    requireIdle(folder);
    check.run();
    FolderLock lock = acquire(folder);
    try {
      check.run();
    } catch (RuntimeException fault) {
      lock.close();
      throw fault;
    }
    return lock;
  }

  /** Leaves no trace in a folder that never was locked. */
  public static void requireIdle(Path folder) {
    if (Files.exists(folder.resolve(FILE))) {
      acquire(folder).close();
    }
  }

  /**
   * Whether a run holds the lock. A lock file that is a link, or is not ours to write, is left
   * alone.
   */
  public static boolean isBusy(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || !Files.isWritable(file)) {
      return false;
    }
    Optional<FolderLock> free = tryAcquire(folder);
    free.ifPresent(FolderLock::close);
    return free.isEmpty();
  }

  private static InputException busy(Path folder) {
    return InputException.in(
        folder,
        "another run is writing to this folder. Wait for it, stop it, or choose another folder.");
  }

  /** Empty if it is being written. */
  public static Optional<FolderLock> tryAcquire(Path folder) {
    try {
      Path file = Files.createDirectories(folder).toRealPath().resolve(FILE);
      if (!HELD.add(file)) {
        return Optional.empty();
      }
      Optional<FolderLock> lock = Optional.empty();
      try {
        lock = lock(file);
      } finally {
        if (lock.isEmpty()) {
          HELD.remove(file);
        }
      }
      return lock;
    } catch (IOException fault) {
      throw InputException.cannot("write", folder, fault);
    }
  }

  private static Optional<FolderLock> lock(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if ("false".equals(System.getProperty("ecoplatoon.lock")) || channel.tryLock() != null) {
        return Optional.of(new FolderLock(file, channel));
      }
    } catch (IOException unsupported) {
      channel.close();
      throw InputException.in(
          file,
          "this file system cannot lock files ("
              + unsupported.getMessage()
              + "). Choose another, or do without the lock: JAVA_OPTS=-Decoplatoon.lock=false.");
    }
    channel.close();
    return Optional.empty();
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException fault) {
      throw InputException.cannot("write", file, fault);
    } finally {
      HELD.remove(file);
    }
  }
}
