package org.ecoplatoon.study;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.ecoplatoon.api.Contribution;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.EnergyUnit;
import org.ecoplatoon.api.LeaderProfile;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.CaseValidator;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.FleetTypes;
import org.ecoplatoon.model.Leaders;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.model.Sweep;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.TrafficRules;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.study.ConfigurableElement;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.PlatoonSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.VehicleSpec;
import org.ecoplatoon.simulation.ConfiguredType;
import org.ecoplatoon.simulation.PerformanceBound;
import org.ecoplatoon.simulation.PlatoonLog;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.Scenario;

/**
 * A valid study with its inputs read: a numbered list of cases. Immutable, and safe for use by many
 * threads.
 */
public final class StudyPlan {
  /**
   * A file that the results depend on.
   *
   * @param understood how it was read, with any cropping and smoothing
   */
  public record Input(
      String role, String name, String sha256, String understood, List<Message> warnings) {}

  /** The role of a file that a parameter names. */
  public static final String NAMED_FILE = "parameter";

  /** The role of a SUMO configuration. */
  public static final String SCENARIO = "scenario";

  private final StudyInputs read;
  private final TrafficChoice traffic;
  private final Sweep sweep;
  private final List<String> labels;
  private final List<String> previewed;
  private final RoadListeners listeners;
  private final List<Input> inputs;
  private final LeaderCache leaders;
  private final boolean programsAllowed;
  private final Timeout timeout;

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
    SideStudy.check(document);
    read = new StudyInputs(document, catalog, files);
    Study study = read.study;

    labels = study.getControllers().stream().map(Elements::name).toList();
    leaders = new LeaderCache();
    programsAllowed = false;
    timeout = Timeout.USUAL;
    sweep = Sweep.of(study, catalog);
    if (sweep.size() > Sweep.MOST_CASES) {
      throw InputException.in(
          document.file(),
          "with its "
              + study.getLeaders().size()
              + " leaders this has "
              + Decimals.format(sweep.size())
              + " cases, but the limit is "
              + Sweep.MOST_CASES
              + ". Use fewer leaders or values.");
    }
    traffic = TrafficChoice.ofAllCases(study, read.catalog, sweep);
    TrafficFigures.requireFreeLabels(study, traffic, document.file());
    List<Message> cautions = new ArrayList<>();
    read.sumo.ifPresent(
        setup ->
            setup.check(study, sweep, document).forEach(each -> cautions.add(Message.of(each))));
    MeasuredTimes.requireWithinRuns(this, document);
    if (read.leaderLogs.values().stream().anyMatch(log -> !log.profile().isLevel())) {
      RoadCautions.of(study, read.catalog, sweep).forEach(each -> cautions.add(Message.of(each)));
    }
    cautions.addAll(FleetCautions.of(study, read.catalog, sweep));
    cautions.addAll(LaneCautions.of(study, read.catalog, sweep, traffic));
    var lookAhead = new LookAheadUse(study, read.catalog, sweep);
    previewed = lookAhead.previewed();
    listeners = lookAhead.listeners();
    cautions.addAll(lookAhead.cautions());
    inputs = read.list(cautions);
  }

  private StudyPlan(StudyPlan original, boolean programsAllowed, Timeout timeout) {
    this.programsAllowed = programsAllowed;
    this.timeout = timeout;
    read = original.read;
    traffic = original.traffic;
    sweep = original.sweep;
    labels = original.labels;
    previewed = original.previewed;
    listeners = original.listeners;
    inputs = original.inputs;
    leaders = original.leaders;
  }

  /** What all its cases offer. */
  public TrafficChoice traffic() {
    return traffic;
  }

  /**
   * The command lines that its controllers want to start. They may only in a plan from {@link
   * #allowingPrograms}.
   */
  public Set<String> programs() {
    return read.programs();
  }

  /** Only on the user's explicit word. */
  public StudyPlan allowingPrograms() {
    return new StudyPlan(this, true, timeout);
  }

  public StudyPlan withTimeout(Timeout limit) {
    return new StudyPlan(this, programsAllowed, limit);
  }

  public Timeout timeout() {
    return timeout;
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

  /** Those of the rows that each run has in the results. */
  public List<String> vehicleNames() {
    synchronized (read) {
      PlatoonSpec platoon = read.study.getPlatoon();
      return traffic.offers(Need.FIXED_PLATOON)
          ? vehicleNames(platoon, platoon.getCavShare() > 0 || sweeps("platoon.cavShare"))
          : RunMetrics.CLASSES;
    }
  }

  /** That of the energy models of all vehicles in all cases, or kJ if they have several. */
  public EnergyUnit unit() {
    synchronized (read) {
      if (sweeps("energy.model")) {
        return EnergyUnit.KILOJOULE;
      }
      List<EnergyUnit> units =
          sweep
              .combinations(
                  read.study,
                  read.catalog,
                  path ->
                      FleetCautions.choosesTypes(path)
                          || path.matches("(?i)(vehicleType\\..*\\.)?energy\\.[^.]*"))
              .flatMap(this::typesIn)
              .map(ConfiguredType::unit)
              .distinct()
              .limit(2)
              .toList();
      return units.size() == 1 ? units.getFirst() : EnergyUnit.KILOJOULE;
    }
  }

  /** They do not depend on the seed, which only decides where they drive. */
  private Stream<ConfiguredType> typesIn(Study one) {
    if (!TrafficChoice.of(one).offers(Need.FIXED_PLATOON)) {
      Scenario scenario = build(one, read.catalog, read.sumo).scenario();
      return scenario.simulator().orElseThrow().types(scenario).stream();
    }
    return FleetTypes.of(one, read.catalog).names().stream()
        .distinct()
        .map(new ConfiguredTypes(one, read.catalog)::named);
  }

  private Contribution chosenBy(ConfigurableElement element) {
    return read.catalog.chosenBy(element).orElseThrow().contribution();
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
  public List<String> bounds() {
    synchronized (read) {
      return read.study.getControllers().stream()
          .filter(each -> chosenBy(each) instanceof PerformanceBound)
          .map(Elements::name)
          .toList();
    }
  }

  /** The labels of the controllers that get a look-ahead in some case. */
  public List<String> previewed() {
    return previewed;
  }

  public RoadListeners listeners() {
    return listeners;
  }

  public Sweep sweep() {
    return sweep;
  }

  public Catalog catalog() {
    return read.catalog;
  }

  /** The study first. */
  public List<Input> inputs() {
    return inputs;
  }

  /** The bundles of the plug-ins that read its files. */
  public Set<String> readerPlugins() {
    return Set.copyOf(read.readerPlugins);
  }

  /** The files that parameters name, by the short names that its study has for them. */
  public Map<String, Path> namedFiles() {
    return read.namedFiles.byName();
  }

  /** The leaders that come from files, by their names and in order. */
  public Map<String, SpeedLog> leaderLogs() {
    return read.leaderLogs;
  }

  /** For each leader, the place in the document's list of itself or its folder. */
  public List<Integer> leaderOrigins() {
    return read.leaderOrigins;
  }

  /** Present if controllers learn from a recorded platoon. */
  public Optional<PlatoonLog> recording() {
    return read.recording;
  }

  /** In a few words, for the head of a report. */
  public String leaderDescription() {
    synchronized (read) {
      return read.sumo
          .map(setup -> "none, in the SUMO scenario " + setup.configuration().file().getFileName())
          .orElseGet(() -> describe(read.study, read.leaderLogs));
    }
  }

  private String describe(Study study, Map<String, SpeedLog> leaderLogs) {
    if (study.getPlatoon().getRingLength() > 0) {
      return "none, on a ring";
    }
    if (traffic == TrafficChoice.CORRIDOR) {
      return "none, on a road with " + Wording.count(study.getRoad().getLights().size(), "light");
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

  public Study copyOfStudy() {
    synchronized (read) {
      return EcoreUtil.copy(read.study);
    }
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
  public Case caseAt(int number, Consumer<Study> change) {
    synchronized (read) {
      Study one = sweep.apply(read.study, read.catalog, sweep.values(number - 1));
      change.accept(one);
      return build(one, read.catalog, read.sumo).in(sweep);
    }
  }

  /** The plan of a study that was made from this one, with the same trust and time limit. */
  public StudyPlan derived(StudyDocument document) {
    return new StudyPlan(new StudyPlan(document, catalog()), programsAllowed, timeout);
  }

  private Case build(Study one, Catalog catalog, Optional<SumoSetup> sumo) {
    List<Problem> problems = CaseValidator.validate(one, catalog);
    if (!problems.isEmpty()) {
      throw new InputException(problems.getFirst().message());
    }
    if (!TrafficChoice.of(one).offers(Need.FIXED_PLATOON)) {
      TrafficRules.makeLocal(one, catalog);
    }
    var builder = new CaseBuilder(one, catalog);
    return builder.build(
        sumo.isPresent() ? sumo.get().clock(one) : leaderOf(one, builder),
        read.recording,
        programsAllowed ? programs() : Set.of(),
        sumo.map(setup -> setup.traffic(one, timeout)));
  }

  private SpeedProfile leaderOf(Study one, CaseBuilder builder) {
    if (TrafficChoice.of(one) == TrafficChoice.CORRIDOR) {
      return CaseBuilder.clock(one.getRoad().getDuration());
    }
    LeaderSpec leader = one.getLeaders().getFirst();
    return Elements.readsFile(leader)
        ? Objects.requireNonNull(read.leaderLogs.get(Leaders.name(leader))).profile()
        : leaders.generate(
            leader.getProfile(),
            builder.configure(leader, LeaderProfile.class),
            one.getSeed(),
            timeout.seconds());
  }
}
