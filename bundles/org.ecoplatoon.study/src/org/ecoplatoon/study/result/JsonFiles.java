package org.ecoplatoon.study.result;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;

/** Records as the JSON files that describe a folder. */
public final class JsonFiles {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private JsonFiles() {}

  public static String toText(Object value) {
    return GSON.toJson(value) + "\n";
  }

  /**
   * Reads a record, all of whose components must be there.
   *
   * @throws InputException if one is not, or the file's "format" is newer than {@code newestFormat}
   */
  public static <T extends Record> T read(Path file, Class<T> type, int newestFormat) {
    try {
      JsonObject json =
          JsonParser.parseString(new String(InputFiles.read(file, 2), StandardCharsets.UTF_8))
              .getAsJsonObject();
      if (json.has("format") && json.get("format").getAsInt() > newestFormat) {
        throw new InputException(
            file
                + ": this has format "
                + json.get("format").getAsInt()
                + ", but this EcoPlatoon reads formats up to "
                + newestFormat
                + ". Use a newer one.");
      }
      for (java.lang.reflect.RecordComponent field : type.getRecordComponents()) {
        if (!json.has(field.getName()) || json.get(field.getName()).isJsonNull()) {
          throw new JsonParseException("it has no " + field.getName());
        }
      }
      return GSON.fromJson(json, type);
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException fault) {
      throw new InputException(
          file + ": this is not as EcoPlatoon wrote it. Restore it, or make it again.");
    }
  }
}
