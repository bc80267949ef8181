package org.ecoplatoon.results.writing;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.ChangeList;
import org.ecoplatoon.results.EarlierVersion;
import org.ecoplatoon.results.Findings;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.ResultTable;
import org.ecoplatoon.results.RunLogs;
import org.ecoplatoon.results.Shard;
import org.ecoplatoon.results.Software;
import org.ecoplatoon.results.StudySnapshot;
import org.ecoplatoon.results.Submission;
import org.ecoplatoon.results.TableBytes;
import org.ecoplatoon.results.checking.ResumeCheck;
import org.ecoplatoon.results.checking.UpgradeCheck;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.study.plugins.UsedCode;

/** Joins shards into the result that one process would have written. */
public final class ShardMerger {
  private ShardMerger() {}

  /**
   * Checks all shards before it writes anything.
   *
   * @param places shards, folders of shards, or submitted result folders
   * @param checker is asked only if the shards come from several versions of EcoPlatoon
   * @throws InputException naming every shard that is missing, incomplete or of another study
   */
  public static ResultFolder merge(
      List<Path> places,
      Path folder,
      OverwritePolicy policy,
      Function<ResultFolder, UpgradeCheck> checker) {
    List<ResultFolder> shards = shardsOf(places);
    StudySnapshot snapshot = StudySnapshot.of(mostUsual(shards));
    try {
      Path target = Files.exists(folder) ? folder.toRealPath() : folder;
      boolean shardsInside = false;
      for (ResultFolder shard : shards) {
        requireIntact(shard);
        if (shard.path().toRealPath().equals(target)) {
          throw InputException.in(
              folder, "this is one of the shards. Choose another folder for the whole.");
        }
        shardsInside |= shard.path().toRealPath().startsWith(target);
      }
      Manifest merged = withVersions(snapshot.only(Shard.WHOLE), shards, checker);
      try (OutputFolder output = OutputFolder.claim(folder, snapshot.only(Shard.WHOLE), policy)) {
        if (policy == OverwritePolicy.REPLACE && !shardsInside) {
          output.dropSubmission();
        }
        if (output.results().isFinished()) {
          return output.results();
        }
        output.begin(merged);
        for (ResultTable table : ResultTable.values()) {
          if (table != ResultTable.CONSUMPTION || shards.stream().noneMatch(table::isAbsentFrom)) {
            AtomicFiles.write(table.in(folder), draft -> join(table, shards, draft));
          }
        }
        shards.forEach(shard -> new RunLogs(folder).copyFrom(new RunLogs(shard.path())));
        return output.finish();
      }
    } catch (IOException fault) {
      throw InputException.cannot("read", places.getFirst(), fault);
    }
  }

  /**
   * In their order.
   *
   * @throws InputException naming every shard that is missing, incomplete or of another study
   */
  public static List<ResultFolder> shardsOf(List<Path> places) {
    List<ResultFolder> shards =
        places.stream()
            .flatMap(ShardMerger::shardsIn)
            .map(ResultFolder::open)
            .sorted(Comparator.comparingInt(each -> each.manifest().shard().index()))
            .toList();
    List<String> faults = faults(shards, StudySnapshot.of(mostUsual(shards)));
    if (!faults.isEmpty()) {
      throw new InputException("these shards cannot be merged.\n" + String.join("\n", faults));
    }
    return shards;
  }

  /** Shards of several versions may be joined if this version gives the results of each. */
  private static Manifest withVersions(
      StudySnapshot whole,
      List<ResultFolder> shards,
      Function<ResultFolder, UpgradeCheck> checker) {
    List<EarlierVersion> earlier = new ArrayList<>();
    Map<List<UsedCode>, List<ResultFolder>> byCode = new LinkedHashMap<>();
    for (ResultFolder shard : shards) {
      earlier.addAll(shard.manifest().earlierVersions());
      byCode.computeIfAbsent(shard.manifest().code(), code -> new ArrayList<>()).add(shard);
    }
    Manifest maker = whole.manifest();
    if (byCode.size() > 1) {
      UpgradeCheck check = checker.apply(shards.getFirst());
      ResumeCheck.requireSameTools(shards.getFirst(), check.plan());
      maker = whole.madeNow(check.plan()).manifest();
      byCode.remove(maker.code());
      byCode.values().forEach(group -> check.afterUpgrade(group).ifPresent(earlier::add));
    }
    var software =
        new Software(shards.stream().flatMap(each -> each.manifest().software().stream()).toList());
    return whole.manifest().madeBy(maker, EarlierVersion.joined(earlier)).withSoftware(software);
  }

  private static Stream<Path> shardsIn(Path place) {
    boolean submitted = Submission.isIn(place);
    if (ResultFolder.isOne(place) && !submitted) {
      return Stream.of(place);
    }
    Path parent = submitted ? place.resolve(ResultFolder.CLUSTER) : place;
    try (Stream<Path> children = Files.list(parent)) {
      // A whole result among them is an earlier merge, unless the study was not split at all.
      List<Path> found =
          children
              .filter(ResultFolder::isOne)
              .filter(each -> submitted || !ResultFolder.open(each).manifest().shard().isWhole())
              .sorted()
              .toList();
      if (found.isEmpty()) {
        throw InputException.in(
            parent,
            "there is no shard in here. "
                + (submitted
                    ? "No job has started; see its logs, and submit it again."
                    : "Name the folders that run --shard wrote."));
      }
      return found.stream();
    } catch (NotDirectoryException file) {
      throw InputException.in(parent, "this is a file. Name the folders that run --shard wrote.");
    } catch (IOException fault) {
      throw InputException.cannot("read", parent, fault);
    }
  }

  /** One that agrees with the most others, so that the odd one is the one that gets named. */
  private static ResultFolder mostUsual(List<ResultFolder> shards) {
    Map<List<Object>, List<ResultFolder>> alike = new LinkedHashMap<>();
    for (ResultFolder shard : shards) {
      Manifest manifest = shard.manifest();
      List<Object> key =
          List.of(
              manifest.files(), manifest.inputs(), manifest.plugins(), manifest.shard().count());
      alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(shard);
    }
    return alike.values().stream()
        .max(Comparator.comparingInt(List::size))
        .orElseThrow()
        .getFirst();
  }

  private static List<String> faults(List<ResultFolder> shards, StudySnapshot usual) {
    int count = usual.manifest().shard().count();
    List<String> faults = new ArrayList<>();
    Map<Integer, ResultFolder> seen = new HashMap<>();
    for (ResultFolder folder : shards) {
      Shard shard = folder.manifest().shard();
      String subject = folder.path() + ": " + shard;
      if (shard.count() != count) {
        faults.add(subject + " does not belong to a split into " + count + ". Leave it out.");
        continue;
      }
      ResultFolder twin = seen.computeIfAbsent(shard.index(), index -> folder);
      List<String> changes = ResumeCheck.between(folder, usual);
      if (!changes.isEmpty()) {
        faults.add(
            subject
                + " does not match "
                + usual.manifest().shard()
                + ". Run it again. From it to that one:\n"
                + ChangeList.indented(changes));
      } else if (twin != folder) {
        faults.add(subject + " is also in " + twin.path() + ". Leave one out.");
      } else if (!folder.manifest().complete()) {
        faults.add(
            subject
                + " is incomplete, with "
                + folder.wholeCases()
                + " of "
                + Wording.count(folder.manifest().cases(), "case")
                + (Submission.around(folder.path()).isPresent()
                    ? ". Submit the study again."
                    : ". Finish it: " + folder.resumeCommand()));
      }
    }
    List<Integer> missing =
        IntStream.rangeClosed(1, count).filter(index -> !seen.containsKey(index)).boxed().toList();
    if (!missing.isEmpty()) {
      faults.add(
          (missing.size() == 1 ? "shard " : "shards ")
              + Shard.ranges(missing)
              + " of "
              + count
              + (missing.size() == 1 ? " is" : " are")
              + " missing. Run or submit what is missing, and merge again.");
    }
    return faults;
  }

  private static void requireIntact(ResultFolder shard) throws IOException {
    // Reading every row finds those that are absent or out of place.
    shard.wholeCases();
    Findings.of(shard);
    for (ResultTable table : ResultTable.values()) {
      Path file = table.in(shard.path());
      if (!table.isAbsentFrom(shard)) {
        table.storedHeader(shard);
        if (TableBytes.lengthThrough(file, shard.manifest().lastCase()) != Files.size(file)) {
          throw TableBytes.changed(file);
        }
      }
    }
  }

  /**
   * With the columns that all shards have, since an empty cell would pass for a run without
   * warnings.
   */
  private static void join(ResultTable table, List<ResultFolder> shards, Path target)
      throws IOException {
    List<ResultFolder> holders = shards.stream().filter(each -> !table.isAbsentFrom(each)).toList();
    List<String> columns = table.header(shards.getFirst().manifest());
    for (ResultFolder shard : holders) {
      columns = columns.subList(0, Math.min(columns.size(), table.storedHeader(shard).size()));
    }
    try (OutputStream joined = new BufferedOutputStream(Files.newOutputStream(target))) {
      joined.write(TableBytes.of(List.of(columns)));
      for (ResultFolder shard : holders) {
        TableBytes.copyRows(table.in(shard.path()), columns.size(), joined);
      }
    }
  }
}
