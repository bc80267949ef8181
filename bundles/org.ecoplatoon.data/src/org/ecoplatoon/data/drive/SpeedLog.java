package org.ecoplatoon.data.drive;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/**
 * A speed profile from a file, with how the file was understood.
 *
 * @param format such as "UTF-8, separated by semicolon, decimal comma"
 * @param road where its grades come from; empty if the file has nothing but a level road
 * @param treatments what was done to the speeds because the user asked
 * @param warnings what was mended, or is doubtful
 */
public record SpeedLog(
    SpeedProfile profile,
    String format,
    String timeColumn,
    String timeUnit,
    String speedColumn,
    SpeedUnit speedUnit,
    String road,
    List<String> treatments,
    List<Message> warnings) {
  /** One line for the user. */
  public String understanding() {
    return (timeColumn.isEmpty()
            ? "a sample every " + timeUnit
            : "time from column " + Wording.quote(timeColumn) + " (" + timeUnit + ")")
        + ", speed from "
        + Wording.quote(speedColumn)
        + " ("
        + speedUnit.symbol()
        + "); "
        + (road.isEmpty() ? "" : road + "; ")
        + treatments.stream().map(each -> each + "; ").collect(Collectors.joining())
        + profile.samples()
        + " samples over "
        + Decimals.format(profile.duration(), 1)
        + " s";
  }

  /** The same with its warnings. */
  public Message summary() {
    return warnings.stream()
        .reduce(
            Message.of("Read " + understanding() + "."),
            (text, caution) -> text.plus(" Warning: ", caution, "."));
  }

  SpeedLog warning(List<Message> more) {
    return new SpeedLog(
        profile,
        format,
        timeColumn,
        timeUnit,
        speedColumn,
        speedUnit,
        road,
        treatments,
        Stream.concat(warnings.stream(), more.stream()).toList());
  }
}
