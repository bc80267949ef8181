package org.ecoplatoon.analysis.tuning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.checking.ResumeCheck;
import org.ecoplatoon.study.plugins.UsedCode;

/**
 * A tuning with its manifest, its trials and its copies of the studies. Its methods throw {@link
 * InputException} if it is damaged.
 */
public record TuningFolder(Path path, TuningManifest manifest) {
  public static final String MANIFEST = "tuning.json";
  public static final String FRONTIER = "frontier.csv";

  /** Where a tuning is written until it is whole, if it replaces another. */
  static final String DRAFT = "tuning.part";

  /** The folders of {@link TuningManifest#studies}. */
  static final List<String> COPIES = List.of("used-study", "used-training");

  public static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(MANIFEST));
  }

  /** Also true of a frontier without a manifest, which can be shown but not continued. */
  public static boolean holdsTuning(Path folder) {
    return isOne(folder)
        || isOne(folder.resolve(DRAFT))
        || Files.isRegularFile(folder.resolve(FRONTIER));
  }

  public static TuningFolder open(Path folder) {
    if (!isOne(folder)) {
      throw InputException.in(
          folder,
          "this has no " + MANIFEST + ", so its trials, options and study are not known. ",
          "Releases up to 0.2.0 kept none. Tune again, into another folder.");
    }
    return new TuningFolder(folder, TuningManifest.read(folder.resolve(MANIFEST)));
  }

  /** The one that was begun last: that which is to replace the folder's own, if there is such. */
  public static TuningFolder openLatest(Path folder) {
    return open(isOne(folder.resolve(DRAFT)) ? folder.resolve(DRAFT) : folder);
  }

  /** False only if the folder's manifest says so. */
  public static boolean isFinished(Path folder) {
    return !isOne(folder) || open(folder).manifest.complete();
  }

  /** Whether a tuning was begun there and has not ended. False if that cannot be read. */
  public static boolean canBeFinished(Path folder) {
    try {
      return isOne(folder.resolve(DRAFT)) || !isFinished(folder);
    } catch (InputException damaged) {
      return false;
    }
  }

  /** What must be said wherever the folder is shown, if there is something left to finish. */
  public static Optional<String> caution(Path folder) {
    if (!isFinished(folder)) {
      return Optional.of(
          "This tuning is UNFINISHED: it was stopped, or is still running. It holds "
              + Wording.count(openLatest(folder).trials().size(), "trial")
              + ", and only controllers whose search has ended are shown.");
    }
    return Optional.of(
            "This is the earlier tuning. The one that is to replace it is UNFINISHED: it was stopped, or is still running.")
        .filter(each -> isOne(folder.resolve(DRAFT)));
  }

  /** The same, with the command line that finishes it. */
  public static Optional<String> cautionWithCommand(Path folder) {
    return caution(folder)
        .map(text -> text + " To finish it: " + openLatest(folder).resumeCommand(folder));
  }

  /** Each as if it were a result without rows, in the order of {@link TuningManifest#studies}. */
  public List<ResultFolder> studies() {
    return IntStream.range(0, manifest.studies().size())
        .mapToObj(i -> new ResultFolder(path.resolve(COPIES.get(i)), manifest.studies().get(i)))
        .toList();
  }

  public List<TrialTable.Row> trials() {
    return TrialTable.read(path, manifest.complete());
  }

  /** {@code named} is the folder that the user knows, which for a draft is the one around it. */
  String resumeCommand(Path named) {
    ResultFolder tested = studies().getFirst();
    ResultFolder training = studies().getLast();
    var command = new StringBuilder("ecoplatoon tune " + Wording.forTerminal(named) + " --resume");
    command.append(tested.trustOptions(tested.path()));
    for (UsedCode plugin : training.manifest().plugins()) {
      if (!tested.manifest().plugins().contains(plugin)) {
        command.append(" --plugins ");
        command.append(
            Wording.forTerminal(
                training.path().resolve(ResultFolder.PLUGINS).resolve(plugin.bundle() + ".jar")));
      }
    }
    boolean onlyTraining =
        training.manifest().startsPrograms() && !tested.manifest().startsPrograms();
    return command + (onlyTraining ? " --allow-programs" : "");
  }

  /** Names what stands between this tuning and its continuation, one line for each change. */
  List<String> changesTo(TuningSnapshot now) {
    List<String> changes = new ArrayList<>();
    Stream.of(manifest, now.manifest())
        .flatMap(each -> each.options().keySet().stream())
        .distinct()
        .forEach(
            flag ->
                ResumeCheck.add(
                    changes, flag, option(manifest, flag), option(now.manifest(), flag)));
    if (manifest.studies().size() != now.studies().size()) {
      changes.add("the training study " + (now.studies().size() > 1 ? "is new" : "is missing"));
    }
    for (int i = 0; i < Math.min(manifest.studies().size(), now.studies().size()); i++) {
      Manifest before = manifest.studies().get(i);
      List<UsedCode> code = now.studies().get(i).manifest().code();
      String place = i == 0 ? "" : "in the training study, ";
      Stream.concat(
              ResumeCheck.between(studies().get(i), now.studies().get(i)).stream(),
              // Code without a fingerprint is left to the sample of trials.
              ResumeCheck.toProduct(before, code).stream()
                  .filter(each -> !before.code().equals(code)))
          .forEach(change -> changes.add(place + change));
    }
    return changes;
  }

  private static String option(TuningManifest manifest, String flag) {
    List<String> values = manifest.options().getOrDefault(flag, List.of());
    return values.isEmpty() ? "not given" : String.join(",", values);
  }
}
