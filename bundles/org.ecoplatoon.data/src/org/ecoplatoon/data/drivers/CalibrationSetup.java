package org.ecoplatoon.data.drivers;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ecoplatoon.input.Encoding;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;

/**
 * What the drivers of a calibration have in common.
 *
 * @param model the car-following model's id
 * @param fixed the values that were set for all drivers, by parameter
 */
public record CalibrationSetup(String model, Map<String, String> fixed) {
  /**
   * Empty for a table that is not part of a calibration folder.
   *
   * @throws InputException if the folder's description is damaged
   */
  public static Optional<CalibrationSetup> beside(Path table) {
    Path manifest = table.resolveSibling(FittedDrivers.MANIFEST);
    if (!table.endsWith(DriverValues.CALIBRATION_TABLE) || !Files.exists(manifest)) {
      return Optional.empty();
    }
    byte[] bytes = InputFiles.read(manifest, 2);
    try {
      JsonObject json = JsonParser.parseString(Encoding.decode(bytes)).getAsJsonObject();
      Map<String, String> fixed = new TreeMap<>();
      json.getAsJsonObject("fixed")
          .asMap()
          .forEach((name, value) -> fixed.put(name, value.getAsString()));
      return Optional.of(new CalibrationSetup(json.get("model").getAsString(), fixed));
    } catch (RuntimeException malformed) {
      throw InputException.in(
          manifest, "this is not as EcoPlatoon wrote it. Restore it, or make it again.");
    }
  }
}
