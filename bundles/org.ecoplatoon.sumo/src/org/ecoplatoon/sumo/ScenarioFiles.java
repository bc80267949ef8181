package org.ecoplatoon.sumo;

import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Wording;

/** Finds every file that a scenario reads, and the names that would lead out of a copy of it. */
final class ScenarioFiles {
  /** SUMO's name for writing nothing. */
  static final String NOWHERE = "NUL";

  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(.+?)}|^~(?=[/\\\\])");
  private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})+");
  private static final Pattern LEAVES_FOLDER =
      Pattern.compile("^([A-Za-z]:)?[/\\\\]|\\.\\.[/\\\\]");
  private static final Set<String> DEMAND =
      Set.of("vType", "vTypeDistribution", "vehicle", "trip", "flow");

  private final ScenarioFile configuration;
  private final Map<Path, ScenarioFile> byPlace = new LinkedHashMap<>();

  /** With the names of the elements in each. */
  private final Map<ScenarioFile, Set<String>> searched = new LinkedHashMap<>();

  private final Set<ScenarioFile> edited = new HashSet<>();
  private final Map<Reference, Path> renamed = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private record Reference(ScenarioFile naming, String name) {}

  ScenarioFiles(ScenarioFile configuration) {
    this.configuration = configuration;
    byPlace.put(configuration.place(), configuration);
  }

  /** Takes a name that stands in a file, and all that the named file names in turn. */
  void add(FileRole role, String name, ScenarioFile naming) {
    switch (role) {
      case OUTPUT -> {
        if (!name.equals(NOWHERE)) {
          edited.add(naming);
        }
      }
      case DECORATION -> {
        Path source = find(name, naming).source();
        if (Files.exists(source)) {
          rename(name, naming, source);
        }
        if (Files.isDirectory(source)) {
          warnings.add(
              "the results keep no copy of the folder "
                  + Wording.quote(name)
                  + ", so they can be run again only from the study itself");
        }
      }
      case XML, PLAIN -> addInput(role, name, naming);
      case OTHER -> {
        // An option of a later SUMO may read the file or write it. Either is safe in the copy.
        String path = expand(name);
        if (LEAVES_FOLDER.matcher(path).find()
            || new File(naming.source().toFile().getParentFile(), path).isFile()) {
          addInput(role, name, naming);
        }
      }
    }
  }

  private void addInput(FileRole role, String name, ScenarioFile naming) {
    ScenarioFile file = find(name, naming);
    // SUMO looks for some lists in the folder in which it runs.
    if (role == FileRole.PLAIN && !file.exists()) {
      file = find(name, configuration);
    }
    // Through a link, two names with the same place can stand for two files.
    if (!byPlace.getOrDefault(file.place(), file).source().equals(file.source())) {
      file = new ScenarioFile(file.source(), file.source(), true);
    }
    if (!isDirect(name, naming, file)) {
      rename(name, naming, file.place());
    }
    if (!file.exists()) {
      if (role != FileRole.OTHER) {
        warnings.add("the file " + Wording.quote(name) + " is not there");
      }
      return;
    }
    if (file.isFixed()) {
      warnings.add(
          Wording.quote(name)
              + " is reached by an absolute path, so the results keep no copy of it. Name it relative to the configuration");
    }
    byPlace.merge(file.place(), file, (first, again) -> first.isFixed() ? again : first);
    if (role == FileRole.XML && !searched.containsKey(file)) {
      search(file);
    }
  }

  /** Whether the name leads to the file in a copy too, with no other folder needed on the way. */
  private static boolean isDirect(String name, ScenarioFile naming, ScenarioFile file) {
    return !file.isFixed()
        && InputFiles.namedFrom(Path.of(""), name)
            .equals(naming.place().resolveSibling("").relativize(file.place()));
  }

  private void rename(String name, ScenarioFile naming, Path target) {
    renamed.put(new Reference(naming, name), target);
    edited.add(naming);
  }

  private void search(ScenarioFile file) {
    Set<String> elements = new HashSet<>();
    searched.put(file, elements);
    ScenarioXml.forEachElement(
            file.source(),
            (element, attributes) -> {
              elements.add(element);
              for (int i = 0; i < attributes.getLength(); i++) {
                FileRole role = FileRole.ofAttribute(element, attributes, i);
                if (role != FileRole.OTHER && !attributes.getValue(i).isBlank()) {
                  add(role, attributes.getValue(i), file);
                }
              }
            })
        .ifPresent(
            fault -> {
              edited.add(file);
              warnings.add(
                  Wording.quote(String.valueOf(file.place().getFileName()))
                      + " is not well-formed XML, so a run fails if it gets that far ("
                      + fault
                      + ")");
            });
  }

  /** SUMO takes ${NAME} from the environment, and ~ for the home folder. */
  static String expand(String name) {
    return VARIABLE
        .matcher(name)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Objects.toString(System.getenv(Objects.toString(found.group(1), "HOME")), "")));
  }

  static ScenarioFile find(String written, ScenarioFile naming) {
    String name = expand(written);
    ScenarioFile file = naming.named(name);
    if (file.exists()) {
      return file;
    }
    // SUMO's own editor writes a blank as %20.
    ScenarioFile decoded =
        naming.named(
            ESCAPES
                .matcher(name)
                .replaceAll(
                    found ->
                        Matcher.quoteReplacement(
                            URLDecoder.decode(found.group(), StandardCharsets.UTF_8))));
    return decoded.exists() ? decoded : file;
  }

  /** The configuration is the first. */
  Collection<ScenarioFile> all() {
    return byPlace.values();
  }

  List<Path> demandFiles() {
    return searched.entrySet().stream()
        .filter(each -> !Collections.disjoint(each.getValue(), DEMAND))
        .map(each -> each.getKey().source())
        .distinct()
        .toList();
  }

  boolean hasElement(String name) {
    return searched.values().stream().anyMatch(elements -> elements.contains(name));
  }

  /** Whether its copy must differ from it. */
  boolean needsEdit(ScenarioFile file) {
    return edited.contains(file);
  }

  /** The place that a name stands for, unless the name can stay as it is in a copy. */
  Optional<Path> target(String name, ScenarioFile naming) {
    return Optional.ofNullable(renamed.get(new Reference(naming, name)));
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
