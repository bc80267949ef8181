package org.ecoplatoon.results.files;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ecoplatoon.input.Encoding;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Message;

/** Records as the JSON files that describe a folder. */
public final class JsonFiles {
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(Message.class, new StoredMessages())
          .setPrettyPrinting()
          .disableHtmlEscaping()
          .create();

  private JsonFiles() {}

  public static String toText(Object value) {
    return GSON.toJson(value) + "\n";
  }

  /**
   * Reads a record, all of whose components must be there.
   *
   * @param upgrade adds what earlier versions did not write
   * @throws InputException if one is not, or the file's "format" is newer than {@code newestFormat}
   */
  public static <T extends Record> T read(
      Path file, Class<T> type, int newestFormat, Consumer<JsonObject> upgrade) {
    byte[] bytes = InputFiles.read(file, 2);
    try {
      JsonObject json = JsonParser.parseString(Encoding.decode(bytes)).getAsJsonObject();
      if (json.has("format") && json.get("format").getAsInt() > newestFormat) {
        throw InputException.in(
            file,
            "this has format "
                + json.get("format").getAsInt()
                + ", but this EcoPlatoon reads formats up to "
                + newestFormat
                + ". Use a newer one.");
      }
      upgrade.accept(json);
      requireComponents(json, type);
      return GSON.fromJson(json, type);
    } catch (InputException newer) {
      throw newer;
    } catch (RuntimeException malformedOrRefusedByTheRecord) {
      throw InputException.in(
          file, "this is not as EcoPlatoon wrote it. Restore it, or make it again.");
    }
  }

  private static void requireComponents(JsonElement json, java.lang.reflect.Type type) {
    if (json.isJsonNull()) {
      throw new JsonParseException("a value is null");
    }
    if (type instanceof Class<?> plain && plain.isRecord() && plain != Message.class) {
      for (java.lang.reflect.RecordComponent field : plain.getRecordComponents()) {
        requireComponents(
            json.getAsJsonObject().asMap().getOrDefault(field.getName(), JsonNull.INSTANCE),
            field.getGenericType());
      }
    } else if (type instanceof java.lang.reflect.ParameterizedType list && json.isJsonArray()) {
      json.getAsJsonArray()
          .forEach(each -> requireComponents(each, list.getActualTypeArguments()[0]));
    }
  }
}
