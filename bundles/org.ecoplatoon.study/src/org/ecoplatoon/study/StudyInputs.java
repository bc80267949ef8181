package org.ecoplatoon.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.format.Readers;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.model.StudyValidator;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.TrafficRules;
import org.ecoplatoon.model.Variants;
import org.ecoplatoon.model.file.LeaderFolders;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.TypeFiles;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.RecordingSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.simulation.PlatoonLog;
import org.ecoplatoon.study.StudyPlan.Input;
import org.ecoplatoon.sumo.SumoConfiguration;

/**
 * A copy of a study, with the files that it names read and noted. Nothing changes once it is made.
 * The model is not safe even for reading by several threads, so lock this to use its study.
 */
final class StudyInputs {
  final Study study;
  final Catalog catalog;
  final NamedFiles namedFiles;
  final Map<String, SpeedLog> leaderLogs;
  final List<Integer> leaderOrigins;
  final Optional<PlatoonLog> recording;
  final Optional<SumoSetup> sumo;

  /** The bundles of the plug-ins that read its files. */
  final Set<String> readerPlugins = new HashSet<>();

  private final StudyDocument document;
  private final StudyFiles files;
  private final List<String> ownWarnings;
  private final List<Input> inputs = new ArrayList<>();
  private final Set<String> programs = new LinkedHashSet<>();

  StudyInputs(StudyDocument document, Catalog catalog, StudyFiles files) {
    this.document = document;
    this.files = files;
    study = EcoreUtil.copy(document.study());
    List<TypeFiles.Inlined> typeFiles = inlineTypes(study, document.file(), catalog);
    namedFiles = new NamedFiles(study, catalog, document.file());
    this.catalog = catalog.findingFiles(namedFiles::find);
    LeaderFolders.Expansion expansion = LeaderFolders.expand(study, document.file());
    var leaderFiles = new LeaderFiles(study, expansion.origins(), document, files);
    leaderOrigins = expansion.origins();
    leaderLogs = leaderFiles.logs();
    ownWarnings =
        Stream.concat(expansion.warnings().stream(), leaderFiles.twins().stream()).toList();
    inputs.addAll(leaderFiles.inputs());
    readerPlugins.addAll(leaderFiles.readerPlugins());
    for (TypeFiles.Inlined each : typeFiles) {
      inputs.add(
          new Input(
              "vehicle type",
              String.valueOf(each.file().getFileName()),
              each.sha256(),
              "the type " + each.type(),
              List.of()));
    }
    recording =
        Optional.of(study.getRecording()).filter(Elements::readsFile).map(this::readRecording);
    study.getAxes().stream()
        .filter(axis -> axis.isSetBins() && !axis.getFile().isEmpty())
        .forEach(this::drawDrivers);
    study.getControllers().forEach(this::findPrograms);
    if (TrafficChoice.of(study).offers(Need.TRIPS)) {
      TrafficRules.makeLocal(study, this.catalog);
    }
    sumo =
        TrafficChoice.of(study) == TrafficChoice.SUMO
            ? Optional.of(new SumoSetup(study, this.catalog, document.file(), namedFiles))
            : Optional.empty();
    sumo.ifPresent(this::noteScenario);
    namedFiles
        .byName()
        .forEach(
            (name, file) ->
                inputs.add(
                    new Input(StudyPlan.NAMED_FILE, name, files.sha256(file), "", List.of())));
  }

  private static List<TypeFiles.Inlined> inlineTypes(Study study, Path studyFile, Catalog catalog) {
    List<TypeFiles.Inlined> inlined = TypeFiles.inline(study, studyFile, catalog);
    // A file may have changed since the study was checked.
    List<Problem> problems =
        inlined.isEmpty()
            ? List.of()
            : StudyValidator.validate(
                study, catalog.findingFiles(name -> StudyFiles.resolve(name, studyFile)));
    if (!problems.isEmpty()) {
      throw InputException.in(
          studyFile, "with the files of its vehicle types, ", problems.getFirst().message());
    }
    return inlined;
  }

  /** The study first, with these cautions among its warnings. */
  List<Input> list(List<Message> cautions) {
    var own =
        new Input(
            "study",
            String.valueOf(document.file().getFileName()),
            document.sha256(),
            "",
            Stream.concat(ownWarnings.stream().map(Message::of), cautions.stream()).toList());
    return Stream.concat(Stream.of(own), inputs.stream()).toList();
  }

  Set<String> programs() {
    return Collections.unmodifiableSet(programs);
  }

  private void note(String role, Path file, String understood, List<Message> warnings) {
    var input =
        new Input(
            role, String.valueOf(file.getFileName()), files.sha256(file), understood, warnings);
    if (!inputs.contains(input)) {
      inputs.add(input);
    }
  }

  private void noteScenario(SumoSetup setup) {
    SumoConfiguration scenario = setup.configuration();
    note(
        StudyPlan.SCENARIO,
        scenario.file(),
        setup.understood(study),
        scenario.warnings().stream().map(Message::of).toList());
    scenario.fixedFiles().forEach(file -> note("program", file, "", List.of()));
    programs.add(setup.commandLine());
  }

  private PlatoonLog readRecording(RecordingSpec spec) {
    Path file = StudyFiles.resolve(spec.getFile(), document.file());
    PlatoonLogReader.Result read =
        files.recording(
            file,
            StudyFiles.options(spec, document.study().getRecording(), document),
            Elements.followers(study.getPlatoon()));
    note("recording", file, read.understanding(), read.warnings());
    Readers.pluginOf(file, StudyFiles.options(spec)).ifPresent(readerPlugins::add);
    return read.log();
  }

  private void drawDrivers(SweepAxis axis) {
    DriverDraw draw = DriverDraw.into(axis, study, catalog, document.file());
    note("drivers", draw.file(), draw.understood(), draw.warnings());
    Readers.pluginOf(draw.file(), ReadOptions.NONE).ifPresent(readerPlugins::add);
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
}
