package org.ecoplatoon.sumo;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ecoplatoon.input.Markup;
import org.xml.sax.Attributes;

/**
 * A scenario's files in a temporary folder, without its outputs, and with no name that leads out of
 * that folder. Runs must neither disturb each other nor replace the user's files.
 */
final class ScenarioCopy implements AutoCloseable {
  /** These would keep SUMO's account of the trips from being whole and exact. */
  private static final Set<String> LEFT_OUT =
      Set.of("human-readable-time", "H", "device.tripinfo.explicit", "device.tripinfo.knownveh");

  private final SumoConfiguration scenario;
  private final Path folder;

  /** {@code options} replace the scenario's, and yield to those of the command line. */
  ScenarioCopy(SumoConfiguration scenario, Map<String, String> options) throws IOException {
    this.scenario = scenario;
    folder = Files.createTempDirectory("ecoplatoon-sumo").toAbsolutePath();
    try {
      for (ScenarioFile file : scenario.files().all()) {
        Path copy = placeOf(file.place());
        Files.createDirectories(copy.resolveSibling(""));
        if (file.place().equals(scenario.file())) {
          writeConfiguration(options);
        } else if (scenario.files().needsEdit(file)) {
          ScenarioXml.copy(file.source(), copy, (element, all, i) -> edit(file, element, all, i));
        } else {
          Files.copy(file.source(), copy);
        }
      }
    } catch (IOException fault) {
      close();
      throw fault;
    }
  }

  private void writeConfiguration(Map<String, String> ours) throws IOException {
    Map<String, String> options = new LinkedHashMap<>();
    scenario
        .options()
        .forEach(
            (option, value) -> {
              FileRole role = FileRole.ofOption(option);
              if (role != FileRole.OUTPUT && !LEFT_OUT.contains(option)) {
                options.put(option, editList(role, value));
              }
            });
    // Its draw stays, since the draws of the other devices follow it.
    options.computeIfPresent(
        "device.tripinfo.probability", (option, share) -> share.startsWith("-") ? share : "1");
    options.computeIfPresent(
        "precision", (option, places) -> places.matches("[01]") ? "2" : places);
    // Otherwise each vehicle with that device writes a file of its own.
    options.put("device.ssm.file", ScenarioFiles.NOWHERE);
    options.putAll(TripInfo.options(scenario, folder));
    options.putAll(ours);
    var text = new StringBuilder("<configuration>\n");
    options.forEach(
        (option, value) ->
            text.append("<" + option + " value=\"" + Markup.escape(value) + "\"/>\n"));
    Files.writeString(configuration(), text.append("</configuration>\n"));
  }

  private String editList(FileRole role, String value) {
    List<String> names = SumoConfiguration.names(value);
    List<String> edited = names.stream().map(name -> edit(role, name, scenario.asFile())).toList();
    return edited.equals(names) ? value : String.join(",", edited);
  }

  private String edit(ScenarioFile file, String element, Attributes attributes, int index) {
    FileRole role = FileRole.ofAttribute(element, attributes, index);
    String value = attributes.getValue(index);
    return role == FileRole.OTHER || value.isBlank() ? value : edit(role, value, file);
  }

  private String edit(FileRole role, String name, ScenarioFile naming) {
    return role == FileRole.OUTPUT
        ? ScenarioFiles.NOWHERE
        : scenario
            .files()
            .target(name, naming)
            .map(target -> role == FileRole.DECORATION ? target : placeOf(target))
            .map(Path::toString)
            .orElse(name);
  }

  /** With its whole path, so that any relative name stays within the folder. */
  private Path placeOf(Path file) {
    return folder.resolve("files").resolve(Objects.requireNonNull(file.getRoot()).relativize(file));
  }

  SumoConfiguration scenario() {
    return scenario;
  }

  Path folder() {
    return folder;
  }

  Path configuration() {
    return placeOf(scenario.file());
  }

  /** The same text whenever and wherever it ran. */
  String withoutPlaces(String text) {
    return text.replace(configuration().resolveSibling("") + File.separator, "")
        .replace(folder.resolve("files").toString(), "");
  }

  @Override
  public void close() {
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.toList().reversed().forEach(each -> each.toFile().delete());
    } catch (IOException | UncheckedIOException gone) {
      // What is left lies in the temporary folder.
      return;
    }
  }
}
