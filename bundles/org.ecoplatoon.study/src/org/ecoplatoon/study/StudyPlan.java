package org.ecoplatoon.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoplatoon.data.SpeedLog;
import org.ecoplatoon.data.SpeedLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.model.CaseValidator;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.VehicleSpec;
import org.ecoplatoon.simulation.leader.LeaderGenerator;

/** A valid study with its inputs read: a numbered list of cases. Safe for use by many threads. */
public final class StudyPlan {
  /** A file that the results depend on. */
  public record Input(String role, String name, String sha256) {}

  private final Study study;
  private final Catalog catalog;
  private final Sweep sweep;
  private final List<String> labels;
  private final List<Input> inputs = new ArrayList<>();
  private final Optional<SpeedLog> leaderLog;
  private final Leaders leaders = new Leaders();

  /**
   * Takes a copy, so later changes to the document do not matter.
   *
   * @throws InputException if the study is not valid, or its leader cannot be read
   */
  public StudyPlan(StudyDocument document, Catalog catalog) {
    document.requireValid(catalog);
    this.catalog = catalog;
    study = EcoreUtil.copy(document.study());
    sweep = Sweep.of(study, catalog);
    labels = study.getControllers().stream().map(Elements::name).toList();
    inputs.add(
        new Input("study", String.valueOf(document.file().getFileName()), document.sha256()));
    if (Elements.readsFile(study.getLeader())) {
      Path file = Leaders.file(study.getLeader(), document.file());
      leaderLog = Optional.of(SpeedLogReader.read(file, Leaders.readOptions(study.getLeader())));
      inputs.add(new Input("leader", String.valueOf(file.getFileName()), InputFiles.sha256(file)));
    } else {
      leaderLog = Optional.empty();
    }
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

  public List<Input> inputs() {
    return Collections.unmodifiableList(inputs);
  }

  /** Present if the leader comes from a file. */
  public Optional<SpeedLog> leaderLog() {
    return leaderLog;
  }

  /** In a few words, for the head of a report. */
  public synchronized String leaderDescription() {
    if (leaderLog.isPresent()) {
      return inputs.getLast().name();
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
                builder.configure(one.getLeader(), LeaderGenerator.class), one.getSeed()));
  }
}
