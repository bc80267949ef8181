package org.ecoplatoon.sumo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.RoadMap;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What we must know of a .sumocfg: its times, and the files that it reads. SUMO judges the rest.
 */
public final class SumoConfiguration {
  /** It goes on from the word "SUMO". */
  static final String MESOSCOPIC =
      "moves vehicles in queues in its mesoscopic mode, with no gaps or accelerations to control or to measure";

  private static final String EMISSION_TABLES = "PHEMlight";

  private final ScenarioFile file;
  private final Map<String, String> options = new LinkedHashMap<>();
  private final ScenarioFiles files;
  private final DeclaredTypes types;

  /** The time and the type of the state that it loads. */
  private final Map<String, String> state = new HashMap<>();

  /** Throws InputException if it cannot be read as XML. */
  public SumoConfiguration(Path named) {
    InputFiles.start(named, 1);
    file = ScenarioFile.at(named.toAbsolutePath());
    Optional<String> fault = ScenarioXml.read(named, new OptionReader());
    if (fault.isPresent()) {
      throw InputException.in(
          named,
          "this cannot be read as XML: " + fault.get() + ". Name a .sumocfg file that SUMO runs.");
    }
    // SUMO's default, which it looks for in the folder in which it runs.
    if (Files.isDirectory(file.named(EMISSION_TABLES).source())) {
      options.putIfAbsent("phemlight-path", EMISSION_TABLES);
    }
    files = new ScenarioFiles(file);
    options.forEach(
        (option, value) ->
            names(value).forEach(name -> files.add(FileRole.ofOption(option), name, file)));
    types = new DeclaredTypes(files.demandFiles());
    option("load-state").ifPresent(name -> readState(ScenarioFiles.find(name, file).source()));
  }

  /** An option's value is its attribute or its text. */
  private final class OptionReader extends DefaultHandler {
    private final StringBuilder text = new StringBuilder();

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String local, String name, Attributes attributes) {
      text.setLength(0);
      Stream.of("value", "v")
          .forEach(each -> take(name, Objects.toString(attributes.getValue(each), "")));
    }

    @Override
    @NonNullByDefault({})
    public void characters(char[] more, int start, int length) {
      text.append(more, start, length);
    }

    @Override
    @NonNullByDefault({})
    public void endElement(String uri, String local, String name) {
      take(name, text.toString());
      text.setLength(0);
    }

    private void take(String option, String value) {
      if (!value.isBlank()) {
        options.put(option, value.strip());
      }
    }
  }

  private void readState(Path saved) {
    ScenarioXml.forEachElement(
        saved,
        (element, attributes) -> {
          for (int i = 0; element.equals("snapshot") && i < attributes.getLength(); i++) {
            state.put(attributes.getQName(i), attributes.getValue(i));
          }
        });
  }

  static boolean isOn(String value) {
    return ScenarioFiles.expand(value).matches("(?i)1|yes|true|on|x|t");
  }

  /** The items of an option's value. */
  static List<String> names(String value) {
    return Stream.of(value.split("[,;]"))
        .map(String::strip)
        .filter(each -> !each.isEmpty())
        .toList();
  }

  /** As the scenario gives it under this name. */
  Optional<String> option(String name) {
    return Optional.ofNullable(options.get(name));
  }

  Map<String, String> options() {
    return Collections.unmodifiableMap(options);
  }

  ScenarioFile asFile() {
    return file;
  }

  ScenarioFiles files() {
    return files;
  }

  public Path file() {
    return file.place();
  }

  /**
   * Itself, and the files that work from a copy as long as they keep their places to each other.
   */
  public List<ScenarioFile> movableFiles() {
    return files.all().stream().filter(each -> !each.isFixed()).toList();
  }

  /** The others that it reads. */
  public List<Path> fixedFiles() {
    return files.all().stream().filter(ScenarioFile::isFixed).map(ScenarioFile::source).toList();
  }

  /** Reads its network each time. Throws InputException if that fails. */
  public RoadMap map() {
    String name =
        option("net-file")
            .or(() -> option("net"))
            .or(() -> option("n"))
            .orElseThrow(
                () -> InputException.in(file(), "this names no network. Give it a net-file."));
    return NetworkFile.read(ScenarioFiles.find(name, file).source());
  }

  DeclaredTypes types() {
    return types;
  }

  /** Whether the class of any of its motor vehicles makes that something else than a car. */
  public boolean hasOtherClasses() {
    return types.inUse().stream()
        .anyMatch(
            type ->
                VehicleClasses.typeOf(types.classOf(type)).isPresent()
                    || VehicleClasses.lacksType(types.classOf(type), types.isElectric(type)));
  }

  /** Each without a full stop. */
  public List<String> warnings() {
    return files.warnings();
  }

  /** Throws InputException if it puts SUMO into a mode in which no CAV can be driven. */
  public void requireMicroscopic() {
    if (isOn(option("mesosim").orElse(""))) {
      throw InputException.in(
          file(), "mesosim is on. SUMO " + MESOSCOPIC + ". Remove that option.");
    }
    if ("meso".equals(state.get("type"))) {
      throw InputException.in(
          file(),
          "the state of load-state was saved with mesosim. SUMO "
              + MESOSCOPIC
              + ". Save it again without that option.");
    }
  }

  /** In s, from its begin to its end, if it has an end. A saved state's time is the usual begin. */
  public OptionalDouble duration() {
    double end = seconds("end", "e", "-1");
    return end < 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(end - seconds("begin", "b", state.getOrDefault("time", "0")));
  }

  public double timeStep() {
    return seconds("step-length", "step-length", "1");
  }

  private double seconds(String option, String synonym, String usual) {
    String text = ScenarioFiles.expand(option(option).or(() -> option(synonym)).orElse(usual));
    double seconds = SumoTime.seconds(text);
    if (Double.isNaN(seconds)) {
      throw InputException.in(
          file(),
          option + " is " + Wording.quote(text) + ". Write seconds, or hours:minutes:seconds.");
    }
    return seconds;
  }
}
