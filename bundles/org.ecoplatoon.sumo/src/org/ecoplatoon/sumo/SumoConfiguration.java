package org.ecoplatoon.sumo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Wording;

/**
 * What we must know of a .sumocfg: its times, and the files that it reads. SUMO judges the rest.
 */
public final class SumoConfiguration {
  /** With SUMO's synonyms. */
  private static final Set<String> INPUTS =
      Set.of(
          "net-file",
          "net",
          "n",
          "route-files",
          "routes",
          "r",
          "additional-files",
          "additional",
          "a",
          "weight-files",
          "weights",
          "w",
          "load-state",
          "gui-settings-file",
          "g");

  private static final Set<String> ELEMENTS_THAT_READ =
      Set.of("include", "variableSpeedSign", "rerouter", "calibrator");
  private static final Set<String> FILE_ATTRIBUTES = Set.of("href", "file", "output", "dest");

  /** A larger file is a network or a list of trips, and is not searched for the names of others. */
  private static final long LARGEST_SEARCHED = 5 << 20;

  private final Path file;
  private final Map<String, String> options = new LinkedHashMap<>();
  private final Set<Path> movable = new LinkedHashSet<>();
  private final Set<Path> fixed = new LinkedHashSet<>();
  private final Set<Path> outputFolders = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();

  /** Throws InputException if it cannot be read as XML. */
  public SumoConfiguration(Path named) {
    InputFiles.start(named, 1);
    file = named.toAbsolutePath().normalize();
    try {
      forEachValue(file, this::takeOption);
    } catch (XMLStreamException | IOException fault) {
      throw InputException.in(
          named,
          "this cannot be read as XML: "
              + String.valueOf(fault.getMessage()).replaceAll("\\s+", " ")
              + " Name a .sumocfg file that SUMO runs.");
    }
    movable.add(file);
    options.forEach(
        (option, value) -> {
          if (INPUTS.contains(option)) {
            Stream.of(value.split("[,;]"))
                .filter(name -> !name.isBlank())
                .forEach(name -> addInput(name.strip(), file));
          } else {
            addOutput(value, file);
          }
        });
  }

  /** An attribute of an element, or its text under the name "value". */
  private record Value(String element, String attribute, String text) {}

  private static void forEachValue(Path xml, Consumer<Value> action)
      throws XMLStreamException, IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    try (InputStream stream = Files.newInputStream(xml)) {
      XMLStreamReader reader = factory.createXMLStreamReader(stream);
      String element = "";
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          element = reader.getLocalName();
          for (int i = 0; i < reader.getAttributeCount(); i++) {
            action.accept(
                new Value(element, reader.getAttributeLocalName(i), reader.getAttributeValue(i)));
          }
        } else if (event == XMLStreamConstants.CHARACTERS && !reader.getText().isBlank()) {
          action.accept(new Value(element, "value", reader.getText()));
        }
      }
    }
  }

  private void takeOption(Value value) {
    if (value.attribute().equals("value") || value.attribute().equals("v")) {
      options.put(value.element(), value.text().strip());
    }
  }

  private void addInput(String name, Path naming) {
    Path input = InputFiles.namedIn(name, naming).normalize();
    if (!Files.isRegularFile(input)) {
      // SUMO's own editor writes a blank as %20.
      if (name.contains("%20")) {
        addInput(name.replace("%20", " "), naming);
      } else {
        warnings.add("the file " + Wording.quote(name) + " is not there");
      }
      return;
    }
    boolean stays = Path.of(name).isAbsolute() || fixed.contains(naming);
    if (stays) {
      warnings.add(
          Wording.quote(name)
              + " is reached by an absolute path, so the results keep no copy of it. Name it relative to the configuration");
    }
    if ((stays ? fixed : movable).add(input) && input.toFile().length() < LARGEST_SEARCHED) {
      search(input);
    }
  }

  private void search(Path input) {
    try {
      forEachValue(
          input,
          value -> {
            if (ELEMENTS_THAT_READ.contains(value.element())
                && Set.of("href", "file").contains(value.attribute())) {
              addInput(value.text(), input);
            } else if (FILE_ATTRIBUTES.contains(value.attribute())) {
              addOutput(value.text(), input);
            }
          });
    } catch (XMLStreamException | IOException packedOrFaulty) {
      // SUMO unpacks the one, and says what is wrong with the other.
      return;
    }
  }

  private void addOutput(String name, Path naming) {
    if (name.matches("[^:*?\"<>|\\p{Cc}]*/[^:*?\"<>|\\p{Cc}]*") && !name.startsWith("/")) {
      outputFolders.add(InputFiles.namedIn(name + "x", naming).resolveSibling("").normalize());
    }
  }

  public Path file() {
    return file;
  }

  /**
   * Itself, and the files that work from a copy as long as they keep their places to each other.
   */
  public List<Path> movableFiles() {
    return List.copyOf(movable);
  }

  /** The others that it reads. */
  public List<Path> fixedFiles() {
    return List.copyOf(fixed);
  }

  /** Those in which SUMO may want to write. */
  Set<Path> outputFolders() {
    return outputFolders;
  }

  /** Each without a full stop. */
  public List<String> warnings() {
    return warnings.stream().distinct().toList();
  }

  /** In s, from its begin to its end, if it has an end. */
  public OptionalDouble duration() {
    double end = seconds("end", "e", -1);
    return end < 0 ? OptionalDouble.empty() : OptionalDouble.of(end - seconds("begin", "b", 0));
  }

  public double timeStep() {
    return seconds("step-length", "step-length", 1);
  }

  /** SUMO takes seconds, h:m:s and d:h:m:s. */
  private double seconds(String option, String synonym, double usual) {
    String text =
        options.getOrDefault(option, options.getOrDefault(synonym, Decimals.format(usual)));
    List<String> parts = List.of(text.split(":", -1)).reversed();
    double[] units = {1, 60, 3600, 86_400};
    double seconds = parts.size() == 2 || parts.size() > units.length ? Double.NaN : 0;
    for (int i = 0; i < Math.min(parts.size(), units.length); i++) {
      seconds += units[i] * Decimals.parse(parts.get(i)).orElse(Double.NaN);
    }
    if (Double.isNaN(seconds)) {
      throw InputException.in(
          file,
          option + " is " + Wording.quote(text) + ". Write seconds, or hours:minutes:seconds.");
    }
    return seconds;
  }
}
