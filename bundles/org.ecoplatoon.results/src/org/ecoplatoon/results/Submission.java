package org.ecoplatoon.results;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.results.files.FolderLock;
import org.ecoplatoon.results.files.JsonFiles;

/**
 * How a result folder's study was split for a cluster. The shards lie in a folder inside it.
 *
 * @param clusters those that may have jobs of it; an empty name stands for the default one
 */
public record Submission(int format, int shards, List<String> clusters) {
  /** A shard's folder is this and its number. */
  public static final String SHARD_PREFIX = "shard-";

  private static final String FILE = ResultFolder.CLUSTER + "/submission.json";
  private static final int FORMAT = 1;

  public Submission {
    if (shards < 1 || shards > Shard.MOST) {
      throw new IllegalArgumentException("shards");
    }
  }

  public static boolean isIn(Path results) {
    return Files.isRegularFile(results.resolve(FILE));
  }

  public static Submission read(Path results) {
    return JsonFiles.read(
        results.resolve(FILE), Submission.class, FORMAT, Migrations::upgradeSubmission);
  }

  /** The submitted result folder that a shard's folder lies in. */
  public static Optional<Path> around(Path shard) {
    return Optional.of(shard.toAbsolutePath().resolve("../..").normalize())
        .filter(Submission::isIn);
  }

  public static Submission create(Path results, int shards) {
    return new Submission(FORMAT, shards, List.of()).save(results);
  }

  /** Notes where its jobs are, so that a later call asks those queues. */
  public void noteClusters(Path results, List<String> names) {
    new Submission(format, shards, names).save(results);
  }

  private Submission save(Path results) {
    AtomicFiles.write(results.resolve(FILE), JsonFiles.toText(this));
    return this;
  }

  /** Throws InputException if a job is writing one of the folder's shards. */
  public static void requireIdle(Path results) {
    File[] shards = results.resolve(ResultFolder.CLUSTER).toFile().listFiles();
    if (shards != null) {
      Stream.of(shards).sorted().forEach(shard -> FolderLock.requireIdle(shard.toPath()));
    }
  }

  /** The numbers of the shards that are absent, or have cases left to run. */
  public List<Integer> unfinished(Path results) {
    return IntStream.rangeClosed(1, shards)
        .filter(
            index -> {
              Path shard = results.resolve(ResultFolder.CLUSTER).resolve(SHARD_PREFIX + index);
              return !ResultFolder.isOne(shard) || !ResultFolder.open(shard).isFinished();
            })
        .boxed()
        .toList();
  }
}
