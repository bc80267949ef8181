package org.ecoplatoon.sumo;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoplatoon.input.InputFiles;

/**
 * The outputs that we read, where the user's command asks for them too. Runs side by side would mix
 * their trips in one file, so each writes its own, and the user gets a copy.
 */
final class SharedOutputs {
  private static final Pattern OPTION =
      Pattern.compile("--(tripinfo|summary)(?:-output)?(?:=(.*))?");

  private final List<String> arguments = new ArrayList<>();
  private final Map<Path, Path> wantedByOwn = new LinkedHashMap<>();

  /** {@code folder} is the run's own. */
  SharedOutputs(List<String> given, Path folder) {
    for (Iterator<String> words = given.iterator(); words.hasNext(); ) {
      String word = words.next();
      Matcher option = OPTION.matcher(word);
      if (option.matches() && (option.group(2) != null || words.hasNext())) {
        String name = Objects.requireNonNullElseGet(option.group(2), words::next);
        Path wanted = InputFiles.namedFrom(folder, ScenarioFiles.expand(name));
        // The name's ending says whether it is packed.
        Path own = folder.resolve(option.group(1) + "-" + wanted.getFileName());
        wantedByOwn.put(own, wanted);
        arguments.addAll(List.of("--" + option.group(1), own.toString()));
      } else {
        arguments.add(word);
      }
    }
  }

  /** Those to start SUMO with. */
  List<String> arguments() {
    return arguments;
  }

  /** Once SUMO has ended. */
  void deliver() throws IOException {
    for (Map.Entry<Path, Path> each : wantedByOwn.entrySet()) {
      try (OutputStream copy = Files.newOutputStream(each.getValue())) {
        Files.copy(each.getKey(), copy);
      } catch (IOException fault) {
        throw new IOException(
            "could not write " + each.getValue() + ", which sumo.program names", fault);
      }
    }
  }
}
