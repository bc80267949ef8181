package org.ecoplatoon.sumo;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.simulation.TripReport;
import org.xml.sax.Attributes;

/**
 * SUMO's own account of the trips. TraCI reports a removed vehicle as arrived, and knows nothing of
 * a trip's time before a saved state.
 */
final class TripInfo {
  static final String OPTION = "tripinfo-output";

  /** They add the trips that have not ended. */
  static final Map<String, String> SETTINGS =
      Map.of(OPTION + ".write-unfinished", "true", OPTION + ".write-undeparted", "true");

  private static final Pattern IN_COMMAND = Pattern.compile("--tripinfo(-output)?(=(.*))?");

  private final List<String> arguments = new ArrayList<>();
  private Optional<Path> wanted = Optional.empty();

  /**
   * The user's command may ask for this output too. Runs side by side would mix their trips in that
   * file, so each writes its own in {@code folder}, and the user gets a copy.
   */
  TripInfo(List<String> given, Path folder) {
    for (Iterator<String> words = given.iterator(); words.hasNext(); ) {
      String word = words.next();
      Matcher option = IN_COMMAND.matcher(word);
      if (option.matches() && (option.group(3) != null || words.hasNext())) {
        Path file =
            InputFiles.namedFrom(
                folder, Objects.requireNonNullElseGet(option.group(3), words::next));
        wanted = Optional.of(file);
        arguments.addAll(
            List.of("--" + OPTION, folder.resolve("trips-" + file.getFileName()).toString()));
      } else {
        arguments.add(word);
      }
    }
  }

  /** Those to start SUMO with. */
  List<String> arguments() {
    return arguments;
  }

  /**
   * @param begin SUMO's time at the run's start, in s
   * @param end its time when it wrote the file
   */
  List<TripReport> read(Path file, double begin, double end) throws IOException {
    List<TripReport> trips = new ArrayList<>();
    Optional<String> fault =
        ScenarioXml.forEachElement(
            file,
            (element, attributes) -> {
              if (element.equals("tripinfo")) {
                trips.add(trip(attributes, begin, end));
              }
            });
    if (fault.isPresent()) {
      throw new IOException(
          "left no whole account of its trips ("
              + fault.get()
              + "). Check that the disk has room, and that no two runs write the same "
              + OPTION);
    }
    if (wanted.isPresent()) {
      try (OutputStream copy = Files.newOutputStream(wanted.get())) {
        Files.copy(file, copy);
      }
    }
    return trips;
  }

  private static TripReport trip(Attributes trip, double begin, double end) {
    double entered = time(trip, "depart");
    double left = time(trip, "arrival");
    boolean hasEntered = !Double.isNaN(entered);
    return new TripReport(
        text(trip, "id"),
        (hasEntered ? entered : end) - SumoTime.seconds(text(trip, "departDelay")) - begin,
        entered - begin,
        left - begin,
        !Double.isNaN(left) && !text(trip, "vaporized").isEmpty(),
        hasEntered ? SumoTime.seconds(text(trip, "waitingCount")) : Double.NaN);
  }

  /** NaN for what has not happened. */
  private static double time(Attributes trip, String name) {
    double seconds = SumoTime.seconds(text(trip, name));
    return seconds == -1 ? Double.NaN : seconds;
  }

  private static String text(Attributes trip, String name) {
    return Objects.toString(trip.getValue(name), "");
  }
}
