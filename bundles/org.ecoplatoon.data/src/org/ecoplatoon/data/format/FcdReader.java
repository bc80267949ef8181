package org.ecoplatoon.data.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoplatoon.api.reading.DataFile;
import org.ecoplatoon.api.reading.DataReader;
import org.ecoplatoon.api.reading.FormatException;
import org.ecoplatoon.api.reading.Rows;

/**
 * SUMO's floating-car data. Each vehicle of each time step is a row, with the columns that SUMO's
 * xml2csv would give it.
 */
public final class FcdReader implements DataReader {
  private static final int SAMPLED_VEHICLES = 400;
  private static final int MOST_ATTRIBUTES = 200;

  @Override
  public boolean recognises(DataFile file) {
    return XmlElements.root(file).equals("fcd-export");
  }

  @Override
  public void read(DataFile file, Rows rows) throws IOException {
    Map<String, Integer> columns = attributes(file);
    rows.columns(
        Stream.concat(
                Stream.of("timestep_time"),
                columns.keySet().stream().map(name -> "vehicle_" + name))
            .toList());
    try (var xml = new XmlElements(file)) {
      String time = "";
      while (xml.advance()) {
        if (xml.name().equals("timestep")) {
          time = xml.isStart() ? xml.attribute("time") : "";
        } else if (xml.isStart() && xml.name().equals("vehicle")) {
          List<String> row = new ArrayList<>(Collections.nCopies(columns.size() + 1, ""));
          row.set(0, time);
          xml.forEachAttribute(
              (name, value) -> {
                if (columns.containsKey(name)) {
                  row.set(columns.get(name), value);
                }
              });
          rows.add(xml.line(), row);
        }
      }
    }
  }

  /** Those of the first vehicles, each with its column. */
  private static Map<String, Integer> attributes(DataFile file) throws IOException {
    Map<String, Integer> columns = new LinkedHashMap<>();
    try (var xml = new XmlElements(file)) {
      for (int seen = 0;
          seen < SAMPLED_VEHICLES && columns.size() < MOST_ATTRIBUTES && xml.advance(); ) {
        if (xml.isStart() && xml.name().equals("vehicle")) {
          seen++;
          xml.forEachAttribute((name, value) -> columns.putIfAbsent(name, columns.size() + 1));
        }
      }
    }
    if (columns.isEmpty()) {
      throw new FormatException(
          0,
          "this floating-car data holds no vehicles. Check SUMO's routes, and its filters of the output.");
    }
    return columns;
  }
}
