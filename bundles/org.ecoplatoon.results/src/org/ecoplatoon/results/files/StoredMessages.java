package org.ecoplatoon.results.files;

import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;

/**
 * The released formats hold a warning about a file as the terminal words it. Its options become
 * values again when the folder is opened.
 */
@NonNullByDefault({})
final class StoredMessages extends TypeAdapter<Message> {
  /** The last two stand in warnings about drivers. Any other flag is another program's. */
  private static final Pattern OPTION =
      Pattern.compile("(--[a-z-]+) \\(in a study: (\\w+)\\)|--(?:set|min-duration)\\b");

  @Override
  public void write(JsonWriter json, Message message) throws IOException {
    json.value(message.toString());
  }

  @Override
  public Message read(JsonReader json) throws IOException {
    String text = json.nextString();
    Message message = Message.NONE;
    int end = 0;
    for (Matcher option = OPTION.matcher(text); option.find(); end = option.end()) {
      message =
          message.plus(
              text.substring(end, option.start()),
              new Mention.Option(
                  Objects.toString(option.group(1), option.group()),
                  Objects.toString(option.group(2), "")));
    }
    return message.plus(text.substring(end));
  }
}
