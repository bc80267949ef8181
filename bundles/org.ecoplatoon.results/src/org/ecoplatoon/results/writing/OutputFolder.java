package org.ecoplatoon.results.writing;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.results.ChangeList;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.RunLogs;
import org.ecoplatoon.results.Shard;
import org.ecoplatoon.results.SideFolder;
import org.ecoplatoon.results.Software;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.results.Submission;
import org.ecoplatoon.results.checking.ResumeCheck;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.results.files.FolderLock;
import org.ecoplatoon.study.NamedFiles;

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
          ResultFolder.CONSUMPTION,
          ResultFolder.TIMING,
          ResultFolder.WARNINGS);

  private static final Cure RESUME = Cure.of(Mention.option("resume"), "");
  private static final Cure OVERWRITE = Cure.of(Mention.option("overwrite"), "");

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
  public static OutputFolder claim(Path path, StudySnapshot snapshot, OverwritePolicy policy) {
    var output =
        new OutputFolder(path, FolderLock.acquire(path, () -> check(path, snapshot, policy)));
    try {
      output.prepare(snapshot, policy);
    } catch (RuntimeException fault) {
      output.close();
      throw fault;
    }
    return output;
  }

  private static void check(Path path, StudySnapshot snapshot, OverwritePolicy policy) {
    if (policy == OverwritePolicy.REPLACE) {
      Submission.requireIdle(path);
    }
    boolean holdsResults = ResultFolder.isOne(path);
    if (holdsResults && policy == OverwritePolicy.CONTINUE) {
      requireSame(ResultFolder.open(path), snapshot);
      return;
    }
    Set<String> ours = holdsResults ? writtenEarlier(path) : Set.of();
    if (!ours.isEmpty() && policy == OverwritePolicy.REFUSE) {
      throw new InputException(occupied(path, snapshot.manifest().shard()).in(path));
    }
    List<String> names = new ArrayList<>(List.of(ResultFolder.MANIFEST));
    names.addAll(MADE_FROM_RUNS);
    names.addAll(snapshot.files().keySet());
    names.removeAll(ours);
    requireAbsent(path, names);
  }

  /** Throws InputException if the folder has one of these, which is then not ours to replace. */
  public static void requireAbsent(Path path, List<String> names) {
    for (String name : names) {
      if (Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw InputException.in(
            path.resolve(name), "the results would replace this file. Choose another folder.");
      }
    }
  }

  private static Message occupied(Path path, Shard wanted) {
    Optional<Manifest> manifest = manifestIn(path);
    if (!wanted.isWhole() && manifest.filter(each -> !each.shard().equals(wanted)).isPresent()) {
      return Message.of(
          "this folder holds ", manifest.get().shard(), ". Give each shard a folder of its own.");
    }
    return occupied(manifest.map(Manifest::complete).orElse(true));
  }

  /** Why results are not written where there are some already. */
  public static Message occupied(boolean complete) {
    return !complete
        ? Message.of(
            "this folder holds incomplete results. Choose another",
            Message.ifOffered(
                ", or add ", RESUME, " to finish them or ", OVERWRITE, " to start again"),
            ".")
        : Message.of(
            "this folder holds results already. Choose another",
            Message.ifOffered(", or add ", OVERWRITE),
            ".");
  }

  private static void requireSame(ResultFolder folder, StudySnapshot snapshot) {
    List<String> changes = ResumeCheck.between(folder, snapshot);
    if (!folder.manifest().shard().equals(snapshot.manifest().shard())) {
      changes.addFirst(
          "it holds " + folder.manifest().shard() + ", not " + snapshot.manifest().shard());
    }
    boolean canGoOnAlone = !folder.manifest().complete() && !folder.manifest().code().isEmpty();
    ChangeList.refuse(
        folder.path(),
        "these results cannot be continued, since they were begun differently.",
        changes,
        "Undo that, choose another folder, or start again",
        Message.ifOffered(" with ", OVERWRITE),
        ".",
        (canGoOnAlone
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

  private void prepare(StudySnapshot snapshot, OverwritePolicy policy) {
    if (policy != OverwritePolicy.CONTINUE || !ResultFolder.isOne(path)) {
      // The old rows go while the old manifest stands, so that none can pass for the new study's.
      manifestIn(path).ifPresent(old -> write(old.withComplete(false)));
      manifestIn(path).ifPresent(old -> SideFolder.deleteAll(new ResultFolder(path, old)));
      writtenEarlier(path).stream()
          .filter(name -> !name.equals(ResultFolder.MANIFEST) && !holdsAlready(name, snapshot))
          .forEach(name -> AtomicFiles.delete(path.resolve(name)));
      new RunLogs(path).delete();
      // This only removes empty folders.
      Stream.of(ResultFolder.PLUGINS, ResultFolder.LEADERS, NamedFiles.COPIES)
          .forEach(name -> path.resolve(name).toFile().delete());
      write(snapshot.manifest().withSoftware(Software.NONE));
    }
    AtomicFiles.writeMissing(path, snapshot.files());
  }

  /** Such a copy stays, since it may be the only one: a folder can be redone from itself. */
  private boolean holdsAlready(String name, StudySnapshot snapshot) {
    byte[] wanted = snapshot.files().get(name);
    Path file = path.resolve(name);
    return wanted != null
        && Files.isRegularFile(file)
        && InputFiles.sha256(file).equals(InputFiles.sha256(wanted));
  }

  /** Deletes the shards and job scripts of an earlier submission. */
  public void dropSubmission() {
    if (Submission.isIn(path)) {
      AtomicFiles.delete(path.resolve(ResultFolder.CLUSTER));
    }
  }

  public ResultFolder results() {
    return ResultFolder.open(path);
  }

  /** Before rows are written: marks the folder incomplete, and says what makes its rows. */
  void begin(Manifest manifest) {
    write(manifest.withComplete(false));
  }

  /** Only once every row is on the disk. */
  ResultFolder finish() {
    // Any report is of the incomplete results.
    AtomicFiles.delete(path.resolve(ResultFolder.REPORT));
    AtomicFiles.delete(path.resolve(ResultFolder.REPORT_FILES));
    write(results().manifest().withComplete(true));
    return results();
  }

  private void write(Manifest manifest) {
    AtomicFiles.write(path.resolve(ResultFolder.MANIFEST), manifest.toJson());
  }

  @Override
  public void close() {
    lock.close();
  }
}
