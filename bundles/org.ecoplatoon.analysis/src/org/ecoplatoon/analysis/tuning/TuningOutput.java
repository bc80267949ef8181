package org.ecoplatoon.analysis.tuning;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.results.ChangeList;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.results.files.FolderLock;
import org.ecoplatoon.results.files.JsonFiles;
import org.ecoplatoon.results.writing.OutputFolder;
import org.ecoplatoon.results.writing.OverwritePolicy;

/**
 * A tuning that this process alone is writing. As in a result folder, the manifest is written first
 * and marked complete last. A tuning that replaces another is written as a draft inside the folder,
 * and the draft stays until all of it has been copied. So whenever the process dies, one of the two
 * is there in full.
 */
public final class TuningOutput implements AutoCloseable {
  private final Path path;
  private final Path draft;
  private final List<String> reportFiles;
  private final FolderLock lock;

  private TuningOutput(Path path, List<String> reportFiles, FolderLock lock) {
    this.path = path;
    this.reportFiles = reportFiles;
    this.lock = lock;
    draft = path.resolve(TuningFolder.DRAFT);
  }

  /**
   * Locks the folder, and gives it the manifest and the copies of the inputs.
   *
   * @param reportFiles the names of the tables and charts that the caller may write
   * @throws InputException with the folder as it was, if it is in use or holds something else
   */
  public static TuningOutput claim(
      Path path, TuningSnapshot snapshot, OverwritePolicy policy, List<String> reportFiles) {
    var output =
        new TuningOutput(
            path, reportFiles, FolderLock.acquire(path, () -> check(path, snapshot, policy)));
    try {
      output.prepare(snapshot, policy);
    } catch (RuntimeException fault) {
      output.close();
      throw fault;
    }
    return output;
  }

  /** Throws InputException as {@link #claim} would for the folder's content. It writes nothing. */
  public static void check(Path path, TuningSnapshot snapshot, OverwritePolicy policy) {
    if (TuningFolder.holdsTuning(path) && policy == OverwritePolicy.REFUSE) {
      throw new InputException(OutputFolder.occupied(!TuningFolder.canBeFinished(path)).in(path));
    }
    if (TuningFolder.holdsTuning(path) && policy == OverwritePolicy.CONTINUE) {
      requireSame(path, snapshot);
    }
    // A manifest that cannot be read may be another program's, unless our copies lie beside it.
    boolean isDamaged =
        manifestIn(path).isEmpty()
            && TuningFolder.isOne(path)
            && Files.isDirectory(path.resolve(TuningFolder.COPIES.getFirst()));
    List<String> names = namesOf(snapshot.manifest());
    names.add(TuningFolder.MANIFEST);
    manifestIn(path)
        .or(() -> Optional.of(snapshot.manifest()).filter(each -> isDamaged))
        .ifPresent(
            earlier -> {
              names.removeAll(namesOf(earlier));
              names.remove(TuningFolder.MANIFEST);
            });
    OutputFolder.requireAbsent(path, names);
  }

  private static void requireSame(Path path, TuningSnapshot snapshot) {
    TuningFolder begun = TuningFolder.openLatest(path);
    ChangeList.refuse(
        path,
        "this tuning cannot be continued, since it was begun differently.",
        begun.changesTo(snapshot),
        "Undo that, choose another folder, or start again",
        Message.ifOffered(" with ", Cure.of(Mention.option("overwrite"), "")),
        ".",
        begun.manifest().complete()
            ? ""
            : "\nWith the same code, this finishes it from the folder's own copies: "
                + begun.resumeCommand(path));
  }

  private static Optional<TuningManifest> manifestIn(Path folder) {
    try {
      return Optional.of(TuningFolder.open(folder).manifest());
    } catch (InputException absentOrDamaged) {
      return Optional.empty();
    }
  }

  /** Those that such a tuning takes, beside its manifest and its report. */
  private static List<String> namesOf(TuningManifest manifest) {
    List<String> names = new ArrayList<>(manifest.tunedStudies());
    names.addAll(TuningFolder.COPIES.subList(0, manifest.studies().size()));
    names.add(TrialTable.FILE);
    return names;
  }

  private void prepare(TuningSnapshot snapshot, OverwritePolicy policy) {
    boolean isNew = policy != OverwritePolicy.CONTINUE || !TuningFolder.holdsTuning(path);
    if (isNew && manifestIn(draft).filter(TuningManifest::complete).isPresent()) {
      adoptDraft();
    }
    if (isNew || !TuningFolder.isOne(draft)) {
      deleteDraft();
    }
    if (isNew) {
      write(snapshot.manifest(), TuningFolder.holdsTuning(path) ? draft : path);
    }
    AtomicFiles.writeMissing(folder().path(), snapshot.files());
  }

  /** Where the trials and the report go. */
  public TuningFolder folder() {
    return TuningFolder.openLatest(path);
  }

  /** Only once every file is on the disk. */
  public void finish() {
    TuningFolder written = folder();
    if (!written.manifest().complete()) {
      write(written.manifest().withComplete(true), written.path());
    }
    if (TuningFolder.isOne(draft)) {
      adoptDraft();
    }
  }

  /** It can be done again from its start, wherever it was broken off. */
  private void adoptDraft() {
    TuningManifest whole = TuningFolder.open(draft).manifest();
    TuningManifest old = manifestIn(path).orElse(whole);
    // The old files go while the old manifest stands, so that none is left without an owner.
    write(old.withComplete(false), path);
    reportFiles.forEach(name -> AtomicFiles.delete(path.resolve(name)));
    namesOf(old).forEach(name -> AtomicFiles.delete(path.resolve(name)));
    write(whole.withComplete(false), path);
    // The frontier comes last of the report, since readers take it for a sign of the charts.
    List<String> names = namesOf(whole);
    names.addAll(reportFiles);
    for (String name : names) {
      if (Files.exists(draft.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        AtomicFiles.copy(draft.resolve(name), path.resolve(name));
      }
    }
    write(whole, path);
    deleteDraft();
  }

  /** Its manifest first, so that what is left of it passes for nothing. */
  private void deleteDraft() {
    if (TuningFolder.isOne(draft)) {
      AtomicFiles.delete(draft.resolve(TuningFolder.MANIFEST));
    }
    AtomicFiles.delete(draft);
  }

  private static void write(TuningManifest manifest, Path folder) {
    AtomicFiles.write(folder.resolve(TuningFolder.MANIFEST), JsonFiles.toText(manifest));
  }

  @Override
  public void close() {
    lock.close();
  }
}
