package org.ecoplatoon.study;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.VehicleTypes;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.study.MapSpec;
import org.ecoplatoon.model.study.PlatoonSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.SumoSpec;
import org.ecoplatoon.sumo.CavChoice;
import org.ecoplatoon.sumo.ScenarioFile;
import org.ecoplatoon.sumo.SumoConfiguration;
import org.ecoplatoon.sumo.SumoTraffic;
import org.ecoplatoon.sumo.TypeCheck;
import org.ecoplatoon.sumo.TypeChoice;

/** A study's SUMO scenario, read once for all its cases. */
final class SumoSetup {
  /** Where its files stand among the {@link NamedFiles}. */
  private static final String FOLDER = "sumo/";

  private final SumoConfiguration configuration;
  private final String program;
  private final Catalog catalog;

  /** Puts the name of the scenario's copy into the study. */
  SumoSetup(Study study, Catalog catalog, Path studyFile, NamedFiles files) {
    this.catalog = catalog;
    SumoSpec spec = study.getSumo();
    configuration = new SumoConfiguration(StudyFiles.resolve(spec.getFile(), studyFile));

    program = findProgram(spec.getProgram(), studyFile);
    if (!spec.getProgram().isEmpty()) {
      spec.setProgram(program);
    }
    Path root =
        commonFolder(configuration.movableFiles().stream().map(ScenarioFile::place).toList());
    for (ScenarioFile file : configuration.movableFiles()) {
      String name =
          FOLDER + root.relativize(file.place()).toString().replace(File.separatorChar, '/');
      files.addExactly(name, file.source());
      if (file.place().equals(configuration.file())) {
        spec.setFile(NamedFiles.COPIES + name);
      }
    }
  }

  /** A path to the program starts at the study. Its options stay as they are. */
  private static String findProgram(String given, Path studyFile) {
    List<String> words = new ArrayList<>(ProgramParameter.words(given.isBlank() ? "sumo" : given));
    if (words.getFirst().matches(".*[/\\\\].*")) {
      words.set(
          0,
          StudyFiles.resolve(words.getFirst(), studyFile).toAbsolutePath().normalize().toString());
    }
    return words.stream().map(ProgramParameter::asWord).collect(Collectors.joining(" "));
  }

  private static Path commonFolder(List<Path> files) {
    Path folder = files.getFirst().resolveSibling("");
    for (Path file : files) {
      while (!file.startsWith(folder)) {
        folder = Objects.requireNonNull(folder.getParent());
      }
    }
    return folder;
  }

  SumoConfiguration configuration() {
    return configuration;
  }

  String commandLine() {
    return SumoTraffic.commandLine(program, configuration);
  }

  /** How the study changes the scenario, for the user. */
  String understood(Study study) {
    double own = configuration.timeStep();
    return "SUMO runs it with the study's seed"
        + (own == study.getStep()
            ? ""
            : ", and with its step of "
                + Decimals.format(study.getStep())
                + " s in place of "
                + Decimals.format(own)
                + " s")
        + ". The scenario's own output files are not kept";
  }

  /**
   * Returns cautions, each without a full stop. A scenario that cannot be driven is refused at
   * once.
   */
  List<String> check(Study study, Sweep sweep, StudyDocument document) {
    configuration.requireMicroscopic();
    clock(sweep.apply(study, catalog, sweep.values(0)));
    List<Study> variations =
        sweep.variations(study, catalog, path -> path.matches("(?i)(sumo|map|platoon)\\..*"));
    List<String> cautions = new ArrayList<>(typeCheck(variations.getFirst()).cautions());
    for (Study one : variations) {
      document.require(typeProblems(one, document.study().getSumo()));
      cautions.retainAll(typeCheck(one).cautions());
    }
    if (variations.stream()
        .allMatch(
            one -> one.getSumo().getCavShare() == 0 && one.getSumo().getCavTypes().isEmpty())) {
      cautions.add(
          "no vehicle is automated, so all controllers give SUMO's own run. Set sumo.cavShare or sumo.cavTypes");
    }
    return cautions;
  }

  /** At their places in {@code written}, of which the case's element is a copy. */
  private List<Problem> typeProblems(Study one, SumoSpec written) {
    TypeCheck check = typeCheck(one);
    List<Problem> problems = new ArrayList<>();
    for (int i = 0; i < written.getMaps().size(); i++) {
      MapSpec map = one.getSumo().getMaps().get(i);
      MapSpec place = written.getMaps().get(i);
      boolean ofClass = map.getVType().isEmpty();
      (ofClass ? check.faultOfClass(map.getVClass()) : check.faultOfVType(map.getVType()))
          .ifPresent(
              fault -> problems.add(new Problem(place, ofClass ? "vClass" : "vType", fault)));
    }
    check
        .faultOfCavTypes()
        .ifPresent(fault -> problems.add(new Problem(written, "cavTypes", fault)));
    return problems;
  }

  private TypeCheck typeCheck(Study one) {
    return new TypeCheck(configuration, typeChoice(one), cavChoice(one));
  }

  /**
   * A standing leader, whose drive only gives the run's length. Throws InputException if that is
   * unknown.
   */
  SpeedProfile clock(Study one) {
    double given = one.getSumo().getDuration();
    double duration = given > 0 ? given : configuration.duration().orElse(0);
    if (duration < one.getStep()) {
      throw InputException.in(
          configuration.file(),
          "this has no end that is at least a step after its begin. Give it one, or set ",
          Mention.setting("sumo.duration"),
          ".");
    }
    return CaseBuilder.clock(duration);
  }

  SumoTraffic traffic(Study one, Timeout timeout) {
    SumoSpec spec = one.getSumo();
    TypeChoice choice = typeChoice(one);
    var types = new ConfiguredTypes(one, catalog);
    return new SumoTraffic(
        configuration,
        program,
        cavChoice(one),
        choice,
        choice.names().stream().collect(Collectors.toUnmodifiableMap(name -> name, types::named)),
        SumoOutline.ids(spec.getOpenLanes()),
        spec.getRange(),
        spec.isDawdling(),
        timeout.seconds());
  }

  private static CavChoice cavChoice(Study one) {
    return new CavChoice(
        SumoOutline.ids(one.getSumo().getCavTypes()), one.getSumo().getCavShare(), one.getSeed());
  }

  private static TypeChoice typeChoice(Study one) {
    Map<String, String> ofVTypes = new LinkedHashMap<>();
    Map<String, String> ofClasses = new LinkedHashMap<>();
    for (MapSpec map : one.getSumo().getMaps()) {
      if (map.getVType().isEmpty()) {
        ofClasses.put(map.getVClass(), typeName(map.getVehicleType()));
      } else {
        ofVTypes.put(map.getVType(), typeName(map.getVehicleType()));
      }
    }
    PlatoonSpec platoon = one.getPlatoon();
    return new TypeChoice(
        one.getSumo().isClassTypes(),
        ofVTypes,
        ofClasses,
        typeName(platoon.getVehicleType()),
        Optional.of(platoon.getCavVehicleType())
            .filter(name -> !name.isEmpty())
            .map(SumoSetup::typeName));
  }

  private static String typeName(String given) {
    return given.equals(VehicleTypes.NONE) ? "" : given;
  }
}
