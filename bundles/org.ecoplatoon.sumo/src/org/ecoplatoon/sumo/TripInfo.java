package org.ecoplatoon.sumo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.ecoplatoon.simulation.TripReport;
import org.xml.sax.Attributes;

/**
 * SUMO's own account of the trips. TraCI reports a removed vehicle as arrived, knows nothing of a
 * trip's time before a saved state, and never names one that is dropped as soon as it is due.
 */
final class TripInfo {
  static final String TRIPS = "tripinfo-output";
  static final String SUMMARY = "summary-output";

  /** In s: that of a study. */
  private static final double LONGEST_STEP = 1;

  private final double begin;
  private final double end;
  private final List<TripReport> trips = new ArrayList<>();
  private int dropped;

  /** SUMO's times at the run's start and as it ended, in s. */
  TripInfo(double begin, double end) {
    this.begin = begin;
    this.end = end;
  }

  /** Those that make SUMO write it into this folder. */
  static Map<String, String> options(SumoConfiguration scenario, Path folder) {
    Map<String, String> options = new LinkedHashMap<>();
    options.put(TRIPS, folder.resolve("trips.xml").toString());
    options.put(TRIPS + ".write-unfinished", "true");
    options.put(TRIPS + ".write-undeparted", "true");
    if (dropsAtOnce(scenario)) {
      options.put(SUMMARY, folder.resolve("summary.xml").toString());
    }
    return options;
  }

  /** Then SUMO may drop a vehicle in the step in which it is due. Only its summary counts those. */
  static boolean dropsAtOnce(SumoConfiguration scenario) {
    double delay = SumoTime.seconds(scenario.option("max-depart-delay").orElse("-1"));
    return delay >= 0 && delay < LONGEST_STEP || scenario.files().hasElement("vaporizer");
  }

  void readTrips(Path file) throws IOException {
    read(file, "tripinfo", trip -> trips.add(report(trip)));
  }

  void readSummary(Path file) throws IOException {
    read(
        file,
        "step",
        step -> {
          for (; dropped < number(step, "ended") - number(step, "arrived"); dropped++) {
            trips.add(TripReport.dropped(TripReport.UNNAMED, number(step, "time") - begin));
          }
        });
  }

  List<TripReport> trips() {
    return trips;
  }

  private static void read(Path file, String wanted, Consumer<Attributes> action)
      throws IOException {
    Optional<String> fault =
        ScenarioXml.forEachElement(
            file,
            (element, attributes) -> {
              if (element.equals(wanted)) {
                action.accept(attributes);
              }
            });
    if (fault.isPresent()) {
      throw new IOException(
          "left no whole account of its trips ("
              + fault.get()
              + "). Check that the disk has room, and that no two runs write the same file");
    }
  }

  private TripReport report(Attributes trip) {
    double entered = time(trip, "depart");
    double left = time(trip, "arrival");
    boolean hasEntered = !Double.isNaN(entered);
    return new TripReport(
        text(trip, "id"),
        (hasEntered ? entered : end) - number(trip, "departDelay") - begin,
        entered - begin,
        left - begin,
        !Double.isNaN(left) && !text(trip, "vaporized").isEmpty(),
        hasEntered ? number(trip, "waitingCount") : Double.NaN);
  }

  /** NaN for what has not happened. */
  private static double time(Attributes trip, String name) {
    double seconds = number(trip, name);
    return seconds == -1 ? Double.NaN : seconds;
  }

  private static double number(Attributes element, String name) {
    return SumoTime.seconds(text(element, name));
  }

  private static String text(Attributes element, String name) {
    return Objects.toString(element.getValue(name), "");
  }
}
