package org.ecoplatoon.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoplatoon.data.DriverValues;
import org.ecoplatoon.data.PlatoonLogReader;
import org.ecoplatoon.data.SpeedLog;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.AxisValues;
import org.ecoplatoon.model.CaseValidator;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.RecordingSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.model.study.VehicleSpec;
import org.ecoplatoon.simulation.PlatoonLog;
import org.ecoplatoon.simulation.leader.LeaderGenerator;
import org.ecoplatoon.study.learning.CalibrationFolder;

/** A valid study with its inputs read: a numbered list of cases. Safe for use by many threads. */
public final class StudyPlan {
  /**
   * A file that the results depend on.
   *
   * @param understood how it was read, with any cropping and smoothing
   */
  public record Input(
      String role, String name, String sha256, String understood, List<String> warnings) {}

  private final StudyDocument document;
  private final Study study;
  private final Catalog catalog;
  private final Sweep sweep;
  private final List<String> labels;
  private final List<Input> inputs = new ArrayList<>();
  private final Optional<SpeedLog> leaderLog;
  private final Optional<PlatoonLog> recording;
  private final LeaderCache leaders = new LeaderCache();

  /**
   * Takes a copy, so later changes to the document do not matter.
   *
   * @throws InputException if the study is not valid, or a file that it names cannot be read
   */
  public StudyPlan(StudyDocument document, Catalog catalog) {
    document.requireValid(catalog);
    this.document = document;
    this.catalog = catalog;
    study = EcoreUtil.copy(document.study());
    labels = study.getControllers().stream().map(Elements::name).toList();
    inputs.add(
        new Input(
            "study",
            String.valueOf(document.file().getFileName()),
            document.sha256(),
            "",
            List.of()));
    leaderLog = Optional.of(study.getLeader()).filter(Elements::readsFile).map(this::readLeader);
    recording =
        Optional.of(study.getRecording()).filter(Elements::readsFile).map(this::readRecording);
    study.getAxes().stream()
        .filter(axis -> axis.isSetBins() && !axis.getFile().isEmpty())
        .forEach(this::drawDrivers);
    sweep = Sweep.of(study, catalog);
  }

  private void note(String role, Path file, String understood, List<String> warnings) {
    var input =
        new Input(
            role,
            String.valueOf(file.getFileName()),
            StudyFiles.sha256(file),
            understood,
            warnings);
    if (!inputs.contains(input)) {
      inputs.add(input);
    }
  }

  private SpeedLog readLeader(LeaderSpec leader) {
    Path file = StudyFiles.resolve(leader.getFile(), document.file());
    SpeedLog log = StudyFiles.leader(file, StudyFiles.options(leader));
    note("leader", file, log.understanding(), log.warnings());
    return log;
  }

  private PlatoonLog readRecording(RecordingSpec spec) {
    Path file = StudyFiles.resolve(spec.getFile(), document.file());
    PlatoonLogReader.Result read =
        StudyFiles.recording(
            file, StudyFiles.options(spec), study.getPlatoon().getVehicles().size());
    note("recording", file, read.understanding(), read.warnings());
    return read.log();
  }

  /** The axis becomes a list of values, so that the results need the calibration no more. */
  private void drawDrivers(SweepAxis axis) {
    Path named = StudyFiles.resolve(axis.getFile(), document.file());
    Path file = Files.isDirectory(named) ? named.resolve(CalibrationFolder.TABLE) : named;
    String parameter =
        ParameterPath.resolve(study, catalog, AxisValues.paths(axis).getFirst()).parameter().name();
    DriverValues drivers = DriverValues.read(file, parameter);
    List<String> drawn;
    try {
      drawn = AxisValues.drawnFrom(drivers.values(), axis, study.getSeed());
    } catch (InputException fault) {
      throw new InputException(file + ": " + fault.getMessage());
    }
    List<String> warnings =
        drivers.otherParameters().isEmpty()
            ? List.of()
            : List.of(
                "only "
                    + parameter
                    + " is drawn; the drivers' "
                    + Wording.list(drivers.otherParameters())
                    + " stay as the study has them");
    note(
        "drivers",
        file,
        drawn.size() + " of " + drivers.values().size() + " drivers drawn for their " + parameter,
        warnings);
    Elements.given(axis).keySet().stream()
        .filter(name -> !name.equals("parameter"))
        .forEach(name -> Elements.unset(axis, name));
    axis.setValues(String.join(" ", drawn));
  }

  /** As results call it, such as "HDV2". */
  public static String vehicleName(VehicleSpec vehicle) {
    return Elements.name(vehicle).toUpperCase(Locale.ROOT);
  }

  public int cases() {
    return (int) sweep.size();
  }

  public long runs() {
    return (long) cases() * labels.size();
  }

  public List<String> labels() {
    return labels;
  }

  public Sweep sweep() {
    return sweep;
  }

  public Catalog catalog() {
    return catalog;
  }

  /** The study first. */
  public List<Input> inputs() {
    return Collections.unmodifiableList(inputs);
  }

  /** Present if the leader comes from a file. */
  public Optional<SpeedLog> leaderLog() {
    return leaderLog;
  }

  /** Present if controllers learn from a recorded platoon. */
  public Optional<PlatoonLog> recording() {
    return recording;
  }

  /** In a few words, for the head of a report. */
  public synchronized String leaderDescription() {
    if (leaderLog.isPresent()) {
      return inputs.get(1).name()
          + leaderLog.get().treatments().stream()
              .map(each -> ", " + each.replaceFirst(", of .*", ""))
              .collect(Collectors.joining());
    }
    boolean swept =
        sweep.dimensions().stream().anyMatch(axis -> axis.paths().contains("leader.profile"));
    return "synthetic, " + (swept ? "several profiles" : study.getLeader().getProfile());
  }

  public synchronized Study copyOfStudy() {
    return EcoreUtil.copy(study);
  }

  /**
   * Builds a case; they count from 1.
   *
   * @throws InputException if its values do not go together
   */
  public synchronized Case caseAt(int number) {
    Study one = sweep.apply(study, catalog, sweep.values(number - 1));
    List<Problem> problems = CaseValidator.validate(one, catalog);
    if (!problems.isEmpty()) {
      throw new InputException(problems.getFirst().message());
    }
    var builder = new CaseBuilder(one, catalog);
    return builder.build(
        leaderLog.isPresent()
            ? leaderLog.get().profile()
            : leaders.generate(
                builder.configure(one.getLeader(), LeaderGenerator.class), one.getSeed()),
        recording);
  }
}
