package org.ecoplatoon.data.format;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjLongConsumer;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.reading.DataFile;
import org.ecoplatoon.api.reading.DataReader;
import org.ecoplatoon.api.reading.FormatException;
import org.ecoplatoon.api.reading.Rows;

/**
 * The tracks of a GPX file, with a row for each point. Its speeds are passed on only if they are
 * usable throughout.
 */
public final class GpxReader implements DataReader {
  /**
   * Receivers leave out the speed of a poor fix. With fewer than this share, positions are the
   * better source.
   */
  private static final double LEAST_SHARE = 0.8;

  /**
   * Speeds whose distance differs from that of the positions by this factor are in another unit, or
   * placeholders.
   */
  private static final double MISMATCH = 1.4;

  private static final double METRES_PER_DEGREE = 111_200;

  /**
   * In s. Over so long, the noise of positions adds little to their distance, and bends take little
   * from it.
   */
  private static final int COMPARED_OVER = 8;

  private static final List<String> NAMES =
      List.of("trk", "time", "lat", "lon", "ele [m]", "speed [m/s]");
  private static final int TRACK = 0;
  private static final int TIME = 1;
  private static final int LATITUDE = 2;
  private static final int LONGITUDE = 3;
  private static final int ELEVATION = 4;
  private static final int SPEED = 5;

  @Override
  public boolean recognises(DataFile file) {
    return XmlElements.root(file).equals("gpx");
  }

  @Override
  public void read(DataFile file, Rows rows) throws IOException {
    var survey = new Survey();
    forEachPoint(file, (cells, line) -> survey.add(cells));
    if (survey.points == 0) {
      throw new FormatException(
          0,
          "this GPX file has no track points. Routes and waypoints are plans, not drives; export a recorded track.");
    }
    if (survey.times == 0) {
      throw new FormatException(
          0,
          "the points of this GPX track have no times, so they give no speeds. Export the recorded track with its times.");
    }
    String objection = survey.objectionToSpeeds();
    int width = survey.speeds > 0 && objection.isEmpty() ? NAMES.size() : SPEED;
    rows.describe(objection.isEmpty() ? "GPX" : "GPX, without its speeds, which " + objection);
    rows.columns(NAMES.subList(0, width));
    forEachPoint(file, (cells, line) -> rows.add(line, cells.subList(0, width)));
  }

  /**
   * What the whole file has, and the distances that its speeds and its positions give while it
   * moves.
   */
  private static final class Survey {
    private record Fix(double time, double latitude, double longitude, double speed) {}

    private final List<Fix> leg = new ArrayList<>();
    private long points;
    private long times;
    private long speeds;
    private double bySpeeds;
    private double byPositions;

    void add(List<String> cells) {
      IntToDoubleFunction number = column -> Decimals.parse(cells.get(column)).orElse(Double.NaN);
      var fix =
          new Fix(
              seconds(cells.get(TIME)),
              number.applyAsDouble(LATITUDE),
              number.applyAsDouble(LONGITUDE),
              number.applyAsDouble(SPEED));
      points++;
      times += cells.get(TIME).isEmpty() ? 0 : 1;
      speeds += cells.get(SPEED).isEmpty() ? 0 : 1;
      if (Double.isNaN(fix.time() + fix.latitude() + fix.longitude() + fix.speed())) {
        return;
      }
      if (!leg.isEmpty()
          && (fix.time() <= leg.getLast().time()
              || fix.time() - leg.getLast().time() > 2 * COMPARED_OVER)) {
        leg.clear();
      }
      leg.add(fix);
      if (fix.time() - leg.getFirst().time() >= COMPARED_OVER) {
        compare();
        leg.clear();
      }
    }

    private void compare() {
      Fix from = leg.getFirst();
      Fix to = leg.getLast();
      double distance =
          METRES_PER_DEGREE
              * StrictMath.hypot(
                  to.latitude() - from.latitude(),
                  (to.longitude() - from.longitude())
                      * StrictMath.cos(Math.toRadians(to.latitude())));
      double speed = distance / (to.time() - from.time());
      // Slower is the drift of a standing receiver, and faster is a lost fix.
      if (speed > 3 && speed < 70) {
        byPositions += distance;
        bySpeeds +=
            (to.time() - from.time())
                * leg.stream().mapToDouble(Fix::speed).average().orElseThrow();
      }
    }

    private static double seconds(String time) {
      try {
        return LocalDateTime.from(DateTimeFormatter.ISO_DATE_TIME.parse(time))
                .toInstant(ZoneOffset.UTC)
                .toEpochMilli()
            / 1e3;
      } catch (DateTimeException | ArithmeticException reportedByReading) {
        return Double.NaN;
      }
    }

    /** Empty if there is none. */
    String objectionToSpeeds() {
      if (speeds > 0 && speeds < LEAST_SHARE * points) {
        return "only " + speeds + " of " + points + " points have";
      }
      boolean mismatched = bySpeeds > MISMATCH * byPositions || byPositions > MISMATCH * bySpeeds;
      return mismatched
          ? "in m/s give "
              + Decimals.format(bySpeeds / byPositions, 1)
              + " times the distance of its positions"
          : "";
    }
  }

  private static void forEachPoint(DataFile file, ObjLongConsumer<List<String>> action)
      throws IOException {
    try (var xml = new XmlElements(file)) {
      int track = 0;
      while (xml.advance()) {
        if (xml.isStart() && xml.name().equals("trk")) {
          track++;
        } else if (xml.isStart() && xml.name().equals("trkpt")) {
          long line = xml.line();
          action.accept(point(xml, track), line);
        }
      }
    }
  }

  private static List<String> point(XmlElements xml, int track) throws IOException {
    List<String> cells = new ArrayList<>(Collections.nCopies(NAMES.size(), ""));
    cells.set(TRACK, Integer.toString(track));
    cells.set(LATITUDE, xml.attribute("lat"));
    cells.set(LONGITUDE, xml.attribute("lon"));
    while (xml.advance() && (xml.isStart() || !xml.name().equals("trkpt"))) {
      // GPX 1.0 has an element for the speed. In 1.1, each maker's extension has an element or
      // attribute of that name.
      String name = xml.isStart() ? "speed" : xml.name().toLowerCase(Locale.ROOT);
      String value = xml.isStart() ? xml.attribute("speed") : xml.text();
      int column =
          switch (name) {
            case "time" -> TIME;
            case "ele" -> ELEVATION;
            case "speed" -> SPEED;
            default -> -1;
          };
      // Phones write a speed that they do not know as -1.
      if (column >= 0
          && cells.get(column).isEmpty()
          && !(column == SPEED && value.startsWith("-"))) {
        cells.set(column, value);
      }
    }
    return cells;
  }
}
