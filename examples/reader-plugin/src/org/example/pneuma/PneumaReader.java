package org.example.pneuma;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ecoplatoon.api.reading.DataFile;
import org.ecoplatoon.api.reading.DataReader;
import org.ecoplatoon.api.reading.FormatException;
import org.ecoplatoon.api.reading.Rows;

/**
 * The layout of pNEUMA, EPFL's drone recordings of Athens. A line holds one vehicle: four cells
 * about its trip, and then six for each instant. The header names only the first instant's.
 */
public final class PneumaReader implements DataReader {
  private static final List<String> NAMES =
      List.of(
          "track_id",
          "type",
          "traveled_d",
          "avg_speed",
          "lat",
          "lon",
          "speed",
          "lon_acc",
          "lat_acc",
          "time");

  /**
   * pNEUMA has semicolons. A spreadsheet may have saved it with another separator, or with quotes.
   */
  private static final Pattern HEADER =
      Pattern.compile("(?im)^[ \"]*" + String.join("[ \"]*([;,\t])[ \"]*", NAMES) + "[ \";,\t]*$");

  private static final int OF_TRIP = 4;
  private static final int OF_INSTANT = 6;

  /** The places of the time, the latitude, the longitude and the speed among an instant's cells. */
  private static final List<Integer> TAKEN = List.of(5, 0, 1, 2);

  @Override
  public boolean recognises(DataFile file) {
    return HEADER.matcher(file.startAsText()).find();
  }

  @Override
  public void read(DataFile file, Rows rows) throws IOException {
    rows.columns(List.of("vehicle_id", "type", "time_s", "lat", "lon", "speed_kmh"));
    try (BufferedReader text = file.openText()) {
      String separator = "";
      long line = 0;
      for (String content = text.readLine(); content != null; content = text.readLine()) {
        line++;
        Matcher header = HEADER.matcher(content);
        if (header.lookingAt()) {
          separator = header.group(1);
        } else if (!separator.isEmpty()) {
          addVehicle(line, cells(content, separator), rows);
        }
      }
    }
  }

  /** Without the empty ones that end a line. */
  private static List<String> cells(String content, String separator) {
    List<String> cells = new ArrayList<>();
    for (String cell : content.split(separator)) {
      // No digits are grouped, so a comma within a cell marks decimals.
      cells.add(cell.replace("\"", "").replace(',', '.').strip());
    }
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    return cells;
  }

  private static void addVehicle(long line, List<String> cells, Rows rows) {
    if (cells.size() == OF_TRIP) {
      rows.warn("the vehicle on line " + line + " has no instants, and was left out");
    } else if (!cells.isEmpty() && cells.size() % OF_INSTANT != OF_TRIP) {
      throw new FormatException(
          line,
          "this is no vehicle, which has four cells and then six for each instant. If the line is cut off, download the file again. Otherwise remove it.");
    }
    for (int first = OF_TRIP; first < cells.size(); first += OF_INSTANT) {
      List<String> row = new ArrayList<>(cells.subList(0, 2));
      for (int place : TAKEN) {
        row.add(cells.get(first + place));
      }
      rows.add(line, row);
    }
  }
}
