package org.ecoplatoon.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.EnergyModel;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.api.LeaderProfile;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.CaseValidator;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.model.StudyValidator;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.Variants;
import org.ecoplatoon.model.file.LeaderFolders;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.PlatoonSpec;
import org.ecoplatoon.model.study.RecordingSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.model.study.VehicleSpec;
import org.ecoplatoon.simulation.PerformanceBound;
import org.ecoplatoon.simulation.PlatoonLog;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.sumo.SumoConfiguration;

/** A valid study with its inputs read: a numbered list of cases. Safe for use by many threads. */
public final class StudyPlan {
  /**
   * A file that the results depend on.
   *
   * @param understood how it was read, with any cropping and smoothing
   */
  public record Input(
      String role, String name, String sha256, String understood, List<String> warnings) {}

  /** The role of a file that a parameter names. */
  public static final String NAMED_FILE = "parameter";

  /** The role of a SUMO configuration. */
  public static final String SCENARIO = "scenario";

  private final StudyDocument document;
  private final Study study;
  private final Catalog catalog;
  private final StudyFiles files;
  private final NamedFiles namedFiles;
  private final Optional<SumoSetup> sumo;
  private final Sweep sweep;
  private final LookAheadUse lookAhead;
  private final List<String> labels;
  private final List<Input> inputs = new ArrayList<>();
  private final Map<String, SpeedLog> leaderLogs;
  private final List<Integer> leaderOrigins;
  private final Optional<PlatoonLog> recording;
  private final LeaderCache leaders = new LeaderCache();
  private final Set<String> programs = new LinkedHashSet<>();
  private volatile boolean programsAllowed;
  private volatile Timeout timeout = Timeout.USUAL;

  /**
   * Takes a copy, so later changes to the document do not matter.
   *
   * @throws InputException if the study is not valid, or a file that it names cannot be read
   */
  public StudyPlan(StudyDocument document, Catalog catalog) {
    this(document, catalog, new StudyFiles());
  }

  /** For planning again and again: {@code files} keeps what was slow to read. */
  public StudyPlan(StudyDocument document, Catalog catalog, StudyFiles files) {
    document.requireValid(catalog);
    this.document = document;
    this.files = files;
    study = EcoreUtil.copy(document.study());
    namedFiles = new NamedFiles(study, catalog, document.file());
    this.catalog = catalog.findingFiles(namedFiles::find);
    labels = study.getControllers().stream().map(Elements::name).toList();
    LeaderFolders.Expansion expansion = LeaderFolders.expand(study, document.file());
    var leaderFiles = new LeaderFiles(study, expansion.origins(), document, files);
    leaderOrigins = expansion.origins();
    leaderLogs = leaderFiles.logs();
    inputs.add(
        new Input(
            "study",
            String.valueOf(document.file().getFileName()),
            document.sha256(),
            "",
            Stream.concat(expansion.warnings().stream(), leaderFiles.twins().stream()).toList()));
    inputs.addAll(leaderFiles.inputs());
    recording =
        Optional.of(study.getRecording()).filter(Elements::readsFile).map(this::readRecording);
    study.getAxes().stream()
        .filter(axis -> axis.isSetBins() && !axis.getFile().isEmpty())
        .forEach(this::drawDrivers);
    study.getControllers().forEach(this::findPrograms);
    sumo =
        traffic() == TrafficChoice.SUMO
            ? Optional.of(new SumoSetup(study, catalog, document.file(), namedFiles))
            : Optional.empty();
    sumo.ifPresent(this::noteScenario);
    namedFiles
        .byName()
        .forEach(
            (name, file) ->
                inputs.add(new Input(NAMED_FILE, name, files.sha256(file), "", List.of())));
    sweep = Sweep.of(study, catalog);
    if (sweep.size() > Sweep.MOST_CASES) {
      throw new InputException(
          document.file()
              + ": with its "
              + study.getLeaders().size()
              + " leaders this has "
              + Decimals.format(sweep.size())
              + " cases, but the limit is "
              + Sweep.MOST_CASES
              + ". Use fewer leaders or values.");
    }
    if (sumo.isPresent()) {
      if (sweep.variations(study, catalog, "sumo.cavShare"::equals).stream()
          .allMatch(
              one -> one.getSumo().getCavShare() == 0 && one.getSumo().getCavTypes().isEmpty())) {
        warn(
            List.of(
                "no vehicle is automated, so all controllers give SUMO's own run. Set sumo.cavShare or sumo.cavTypes"));
      }
      // A scenario without an end is refused at once.
      sumo.get().clock(sweep.apply(study, catalog, sweep.values(0)));
    }
    MeasuredTimes.requireWithinRuns(this, document);
    if (leaderLogs.values().stream().anyMatch(log -> !log.profile().isLevel())) {
      warn(RoadCautions.of(study, this.catalog, sweep));
    }
    lookAhead = LookAheadUse.of(study, this.catalog, sweep);
    warn(lookAhead.cautions());
  }

  private void warn(List<String> cautions) {
    Input own = inputs.getFirst();
    inputs.set(
        0,
        new Input(
            own.role(),
            own.name(),
            own.sha256(),
            own.understood(),
            Stream.concat(own.warnings().stream(), cautions.stream()).toList()));
  }

  private void note(String role, Path file, String understood, List<String> warnings) {
    var input =
        new Input(
            role, String.valueOf(file.getFileName()), files.sha256(file), understood, warnings);
    if (!inputs.contains(input)) {
      inputs.add(input);
    }
  }

  private void noteScenario(SumoSetup setup) {
    SumoConfiguration scenario = setup.configuration();
    note(SCENARIO, scenario.file(), setup.understood(study), scenario.warnings());
    scenario.fixedFiles().forEach(file -> note("program", file, "", List.of()));
    programs.add(setup.commandLine());
  }

  public synchronized TrafficChoice traffic() {
    return TrafficChoice.of(study);
  }

  /** Whether SUMO moves its traffic. */
  public boolean usesSumo() {
    return sumo.isPresent();
  }

  private PlatoonLog readRecording(RecordingSpec spec) {
    Path file = StudyFiles.resolve(spec.getFile(), document.file());
    PlatoonLogReader.Result read =
        files.recording(
            file,
            StudyFiles.options(spec, document.study().getRecording(), document),
            Elements.followers(study.getPlatoon()));
    note("recording", file, read.understanding(), read.warnings());
    return read.log();
  }

  private void drawDrivers(SweepAxis axis) {
    DriverDraw draw = DriverDraw.into(axis, study, catalog, document.file());
    note("drivers", draw.file(), draw.understood(), draw.warnings());
    // Whole drivers bring values that no check has seen yet.
    List<Problem> problems =
        Variants.areIn(axis) ? StudyValidator.validate(study, catalog) : List.of();
    if (!problems.isEmpty()) {
      throw new InputException(
          draw.file() + ": with these drivers, " + problems.getFirst().message());
    }
  }

  /** Words that name a file beside the study become its full path, which the user is then shown. */
  private void findPrograms(ControllerSpec controller) {
    for (Parameter parameter : catalog.parametersOf(controller)) {
      if (parameter instanceof ProgramParameter) {
        List<String> words = new ArrayList<>();
        for (String word :
            ProgramParameter.words(
                Elements.settings(controller).getOrDefault(parameter.name(), ""))) {
          Path file = StudyFiles.resolve(word, document.file()).toAbsolutePath().normalize();
          boolean exists = Files.isRegularFile(file);
          if (exists) {
            note("program", file, "used by " + Elements.name(controller), List.of());
          }
          words.add(ProgramParameter.asWord(exists ? file.toString() : word));
        }
        Elements.set(controller, parameter.name(), String.join(" ", words));
        programs.add(String.join(" ", words));
      }
    }
  }

  /**
   * The command lines that its controllers want to start. They may only after {@link
   * #allowPrograms}.
   */
  public Set<String> programs() {
    return Collections.unmodifiableSet(programs);
  }

  /** Only on the user's explicit word. */
  public StudyPlan allowingPrograms() {
    programsAllowed = true;
    return this;
  }

  public StudyPlan withTimeout(Timeout limit) {
    timeout = limit;
    return this;
  }

  public void allowPrograms() {
    programsAllowed = true;
  }

  public Timeout timeout() {
    return timeout;
  }

  public void setTimeout(Timeout limit) {
    timeout = limit;
  }

  /**
   * Where a share decides which vehicles are CAVs, or the list repeats, they go by their place
   * alone.
   */
  static List<String> vehicleNames(PlatoonSpec platoon, boolean byPlace) {
    int followers = Elements.followers(platoon);
    return IntStream.range(0, followers)
        .mapToObj(
            i ->
                byPlace || followers > platoon.getVehicles().size()
                    ? "Car" + (i + 1)
                    : vehicleName(platoon.getVehicles().get(i)))
        .toList();
  }

  public synchronized List<String> vehicleNames() {
    return sumo.isPresent()
        ? RunMetrics.CLASSES
        : vehicleNames(
            study.getPlatoon(), study.getPlatoon().getCavShare() > 0 || sweeps("platoon.cavShare"));
  }

  /** That of the energy model, or kJ if the study has several. */
  public synchronized EnergyUnit unit() {
    return sweeps("energy.model")
        ? EnergyUnit.KILOJOULE
        : ((EnergyModel) catalog.chosenBy(study.getEnergy()).orElseThrow().contribution()).unit();
  }

  private boolean sweeps(String path) {
    return sweep.dimensions().stream()
        .flatMap(axis -> axis.paths().stream())
        .anyMatch(path::equalsIgnoreCase);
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

  /**
   * The labels that stand for a {@link PerformanceBound}, and so for no controller that could be
   * built.
   */
  public synchronized List<String> bounds() {
    return study.getControllers().stream()
        .filter(
            each -> catalog.chosenBy(each).orElseThrow().contribution() instanceof PerformanceBound)
        .map(Elements::name)
        .toList();
  }

  /** The labels of the controllers that get a look-ahead in some case. */
  public List<String> previewed() {
    return lookAhead.labels();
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

  /** The files that parameters name, by the short names that its study has for them. */
  public Map<String, Path> namedFiles() {
    return namedFiles.byName();
  }

  /** The leaders that come from files, by their names and in order. */
  public Map<String, SpeedLog> leaderLogs() {
    return leaderLogs;
  }

  /** For each leader, the place in the document's list of itself or its folder. */
  public List<Integer> leaderOrigins() {
    return leaderOrigins;
  }

  /** Present if controllers learn from a recorded platoon. */
  public Optional<PlatoonLog> recording() {
    return recording;
  }

  /** In a few words, for the head of a report. */
  public synchronized String leaderDescription() {
    if (sumo.isPresent()) {
      return "none, in the SUMO scenario " + sumo.get().configuration().file().getFileName();
    }
    if (study.getPlatoon().getRingLength() > 0) {
      return "none, on a ring";
    }
    String treatments =
        leaderLogs.values().stream()
            .flatMap(log -> log.treatments().stream())
            .map(each -> ", " + each.replaceFirst(", of .*", ""))
            .distinct()
            .collect(Collectors.joining());
    int synthetic = study.getLeaders().size() - leaderLogs.size();
    if (study.getLeaders().size() > 1) {
      return leaderLogs.isEmpty()
          ? "synthetic, " + Wording.list(Leaders.names(study))
          : Wording.count(leaderLogs.size(), "file")
              + (synthetic > 0 ? " and " + synthetic + " synthetic" : "");
    }
    return synthetic == 0
        ? inputs.get(1).name() + treatments
        : "synthetic, "
            + (sweeps("leader.profile")
                ? "several profiles"
                : study.getLeaders().getFirst().getProfile());
  }

  public synchronized Study copyOfStudy() {
    return EcoreUtil.copy(study);
  }

  /**
   * Builds a case; they count from 1.
   *
   * @throws InputException if its values do not go together, or its leader profile fails
   */
  public Case caseAt(int number) {
    return caseAt(number, one -> {});
  }

  /**
   * A case, changed first in a copy of the study that holds its values. It can name no new file.
   */
  public synchronized Case caseAt(int number, Consumer<Study> change) {
    Study one = sweep.apply(study, catalog, sweep.values(number - 1));
    change.accept(one);
    List<Problem> problems = CaseValidator.validate(one, catalog);
    if (!problems.isEmpty()) {
      throw new InputException(problems.getFirst().message());
    }
    var builder = new CaseBuilder(one, catalog);
    LeaderSpec leader = one.getLeaders().getFirst();
    return builder.build(
        sumo.isPresent()
            ? sumo.get().clock(one)
            : Elements.readsFile(leader)
                ? Objects.requireNonNull(leaderLogs.get(Leaders.name(leader))).profile()
                : leaders.generate(
                    leader.getProfile(),
                    builder.configure(leader, LeaderProfile.class),
                    one.getSeed(),
                    timeout.seconds()),
        recording,
        programsAllowed ? programs() : Set.of(),
        sumo.map(setup -> setup.traffic(one, timeout)));
  }
}
