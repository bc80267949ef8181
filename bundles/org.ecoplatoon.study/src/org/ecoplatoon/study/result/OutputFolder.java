package org.ecoplatoon.study.result;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.input.InputException;

/**
 * A result folder that this process alone is writing. The manifest is written first and marked
 * complete last, so whenever the process dies, the folder says what it holds.
 */
public final class OutputFolder implements AutoCloseable {
  private static final List<String> MADE_FROM_RUNS =
      List.of(
          ResultFolder.REPORT,
          ResultFolder.REPORT_FILES,
          ResultFolder.RUNS,
          ResultFolder.VEHICLES,
          ResultFolder.TIMING);

  private final Path path;
  private final FolderLock lock;

  private OutputFolder(Path path, FolderLock lock) {
    this.path = path;
    this.lock = lock;
  }

  /**
   * Locks the folder, and gives it the manifest and the copies of the inputs.
   *
   * @throws InputException with the folder as it was, if it is in use or holds something else
   */
  public static OutputFolder claim(Path path, Recipe recipe, Existing existing) {
    // Also before locking, which would leave a file in a folder that is not ours.
    FolderLock.requireIdle(path);
    if (existing == Existing.REPLACE) {
      Submission.requireIdle(path);
    }
    check(path, recipe, existing);
    var output = new OutputFolder(path, FolderLock.acquire(path));
    try {
      check(path, recipe, existing);
      output.prepare(recipe, existing);
    } catch (RuntimeException fault) {
      output.close();
      throw fault;
    }
    return output;
  }

  private static void check(Path path, Recipe recipe, Existing existing) {
    boolean holdsResults = ResultFolder.isOne(path);
    if (holdsResults && existing == Existing.CONTINUE) {
      requireSame(ResultFolder.open(path), recipe);
      return;
    }
    Set<String> ours = holdsResults ? writtenEarlier(path) : Set.of();
    if (!ours.isEmpty() && existing == Existing.REFUSE) {
      throw new InputException(path + ": " + occupied(path, recipe.manifest().shard()));
    }
    List<String> names = new ArrayList<>(List.of(ResultFolder.MANIFEST));
    names.addAll(MADE_FROM_RUNS);
    names.addAll(recipe.files().keySet());
    for (String name : names) {
      if (!ours.contains(name) && Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            path.resolve(name) + ": the results would replace this file. Choose another folder.");
      }
    }
  }

  private static String occupied(Path path, Shard wanted) {
    Optional<Manifest> manifest = manifestIn(path);
    if (!wanted.isWhole() && manifest.filter(each -> !each.shard().equals(wanted)).isPresent()) {
      return "this folder holds "
          + manifest.get().shard()
          + ". Give each shard a folder of its own.";
    }
    return manifest.filter(each -> !each.complete()).isPresent()
        ? "this folder holds incomplete results. Add --resume to finish them or --overwrite to start again, or choose another."
        : "this folder holds results already. Choose another, or add --overwrite.";
  }

  private static void requireSame(ResultFolder folder, Recipe recipe) {
    List<String> changes = Changes.between(folder, recipe);
    if (!folder.manifest().shard().equals(recipe.manifest().shard())) {
      changes.addFirst(
          "it holds " + folder.manifest().shard() + ", not " + recipe.manifest().shard());
    }
    boolean canGoOnAlone = !folder.manifest().complete() && !folder.manifest().code().isEmpty();
    Changes.refuse(
        folder.path() + ": these results cannot be continued, since they were begun differently.",
        changes,
        "Undo that, choose another folder, or start again with --overwrite."
            + (canGoOnAlone
                ? "\nTo finish them from the folder's own copies: " + folder.resumeCommand()
                : ""));
  }

  private static Optional<Manifest> manifestIn(Path path) {
    try {
      return Optional.of(ResultFolder.open(path).manifest());
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  /** The names that an earlier run took. None if the result.json there is another program's. */
  private static Set<String> writtenEarlier(Path path) {
    Optional<Manifest> manifest = manifestIn(path);
    Set<String> names = new LinkedHashSet<>();
    if (manifest.isPresent() || Files.exists(path.resolve(ResultFolder.STUDY))) {
      names.addAll(MADE_FROM_RUNS);
      names.addAll(manifest.map(Manifest::inputFiles).orElse(List.of(ResultFolder.STUDY)));
      names.add(ResultFolder.MANIFEST);
    }
    return names;
  }

  private void prepare(Recipe recipe, Existing existing) {
    if (existing != Existing.CONTINUE || !ResultFolder.isOne(path)) {
      // The old rows go while the old manifest stands, so that none can pass for the new study's.
      manifestIn(path).ifPresent(old -> write(old.withComplete(false)));
      writtenEarlier(path).stream()
          .filter(name -> !name.equals(ResultFolder.MANIFEST))
          .forEach(name -> WholeFiles.delete(path.resolve(name)));
      // This only removes an empty folder.
      path.resolve(ResultFolder.PLUGINS).toFile().delete();
      write(recipe.manifest());
    }
    recipe
        .files()
        .forEach(
            (name, bytes) -> {
              if (!Files.exists(path.resolve(name))) {
                WholeFiles.write(path.resolve(name), bytes);
              }
            });
  }

  /** Deletes the shards and job scripts of an earlier submission. */
  public void dropSubmission() {
    if (Submission.isIn(path)) {
      WholeFiles.delete(path.resolve(ResultFolder.CLUSTER));
    }
  }

  public ResultFolder results() {
    return ResultFolder.open(path);
  }

  /** Only once every row is on the disk. */
  ResultFolder finish() {
    // Any report is of the incomplete results.
    WholeFiles.delete(path.resolve(ResultFolder.REPORT));
    WholeFiles.delete(path.resolve(ResultFolder.REPORT_FILES));
    write(results().manifest().withComplete(true));
    return results();
  }

  private void write(Manifest manifest) {
    WholeFiles.write(path.resolve(ResultFolder.MANIFEST), manifest.toJson());
  }

  @Override
  public void close() {
    lock.close();
  }
}
