package org.ecoplatoon.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.study.StudyPlan;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A study file, and the options that change it. */
public final class StudyOptions {
  @Parameters(
      paramLabel = "STUDY",
      arity = "0..1",
      description = "A .study file, or a result folder for the study in it.")
  private Optional<Path> source = Optional.empty();

  @Option(
      names = "--lead",
      paramLabel = "FILE|DIR",
      description =
          "Take the leader's speeds from a table. With a folder, or repeated, each file is a leader.")
  private List<Path> leads = new ArrayList<>();

  private final FileOptions leadFile = new FileOptions();

  @Option(
      names = "--drivers",
      paramLabel = "DIR",
      description = "Draw the sweep's drivers from a calibration.")
  private @Nullable Path drivers;

  @Option(
      names = "--whole-drivers",
      description = "Drawn drivers bring all their fitted values, not only the swept one.")
  private boolean wholeDrivers;

  @Option(
      names = "--recording",
      paramLabel = "FILE",
      description = "Train data-driven controllers on a recorded platoon.")
  private @Nullable Path recording;

  @Option(
      names = "--controllers",
      paramLabel = "LABEL",
      split = ",",
      description =
          "Run these only: labels from the study, or ids. The first is compared with the rest.")
  private List<String> controllers = new ArrayList<>();

  @Option(
      names = "--add-controllers",
      paramLabel = "ID",
      split = ",",
      description = "Run these too, with their defaults, beside the study's own.")
  private List<String> addedControllers = new ArrayList<>();

  @Option(
      names = "--metrics",
      paramLabel = "ID",
      split = ",",
      description = "Also record these metrics of plug-ins, each as a column.")
  private List<String> metrics = new ArrayList<>();

  @Option(
      names = "--headways",
      paramLabel = "S",
      split = ",",
      description = "One case with these human headways, instead of the sweep over drivers.")
  private List<String> headways = new ArrayList<>();

  @Option(names = "--noise", paramLabel = "X", description = "Largest measurement error.")
  private @Nullable String noise;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of everything random.")
  private @Nullable String seed;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Set any parameter, such as d3pc.horizon=60 or guard.enabled=false.")
  private List<String> assignments = new ArrayList<>();

  @Mixin private ForeignCodeOptions foreignCode = new ForeignCodeOptions();

  /** Reads, changes and checks the study, and says how its files were understood. */
  public StudyPlan plan() {
    Catalog catalog = foreignCode.loadCatalog();
    Path file =
        source.orElseThrow(
            () ->
                new InputException(
                    "no study is named. Name a .study file, such as examples/quickstart.study."));
    StudyDocument document = StudyReader.read(ResultFolder.studyIn(file));
    apply(new Overrides(document, catalog));
    var plan = new StudyPlan(document, catalog);
    InputAccount.print(plan.inputs());
    return plan;
  }

  /** Present if a result folder is named in place of a study. */
  public Optional<Path> resultFolder() {
    return source.filter(ResultFolder::isOne);
  }

  /** {@code unfinished} is the folder whose study to take if none is named. */
  public PreparedStudy prepare(Optional<Path> unfinished) {
    Optional<Path> folder = source.or(() -> unfinished).filter(ResultFolder::isOne);
    if (folder.isEmpty()) {
      return PreparedStudy.of(plan());
    }
    if (Stream.<@Nullable Object>of(drivers, recording, noise, seed).anyMatch(Objects::nonNull)
        || !leadFile.isEmpty()
        || wholeDrivers
        || !Stream.of(leads, controllers, addedControllers, metrics, headways, assignments)
            .allMatch(List::isEmpty)) {
      throw new InputException(
          folder.get()
              + ": a result folder is run as it is. Leave out the options that change the study, or name "
              + folder.get().resolve(ResultFolder.STUDY)
              + ".");
    }
    return PreparedStudy.of(ResultFolder.open(folder.get()), foreignCode.loadCatalog());
  }

  private void apply(Overrides overrides) {
    if (!leads.isEmpty()) {
      overrides.leadFrom(leads.toArray(Path[]::new));
    }
    leadFile.applyTo(overrides);
    if (recording != null) {
      overrides.trainOn(recording);
    }
    if (drivers != null) {
      overrides.drawDriversFrom("--drivers", drivers);
    }
    if (wholeDrivers) {
      overrides.drawWholeDrivers("--whole-drivers");
    }
    List<String> labels = controllers.stream().map(String::strip).toList();
    overrides.addControllers("--controllers", labels);
    List<String> added = addedControllers.stream().map(String::strip).toList();
    overrides.addControllers("--add-controllers", added);
    overrides.addMetrics("--metrics", metrics.stream().map(String::strip).toList());
    if (!headways.isEmpty()) {
      overrides.headways("--headways", headways);
    }
    if (noise != null) {
      overrides.set("--noise", "noise", noise);
    }
    if (seed != null) {
      overrides.set("--seed", "seed", seed);
    }
    for (String assignment : assignments) {
      int equals = overrides.equalsSignIn(assignment);
      if (equals < 1) {
        throw new InputException(
            "--set " + Wording.quote(assignment) + ": write NAME=VALUE, such as d3pc.horizon=60.");
      }
      overrides.set(
          "--set", assignment.substring(0, equals), assignment.substring(equals + 1), Path.of(""));
    }
    if (!labels.isEmpty()) {
      overrides.keepControllers(Stream.concat(labels.stream(), added.stream()).toList());
    }
  }

  public ForeignCodeOptions foreignCode() {
    return foreignCode;
  }

  public FileOptions leadFile() {
    return leadFile;
  }
}
