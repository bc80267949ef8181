package org.ecoplatoon.cli.analysis;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Locale;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.options.FileOptions;
import org.ecoplatoon.cli.options.PluginOption;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.study.ReadingOption;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "profile",
    description = "Show how a file of speeds is understood.",
    footer = {
      "  ecoplatoon profile speeds.csv",
      "  ecoplatoon profile log.xlsx --column Speed --speed-unit kmh --json"
    })
public final class ProfileCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = "A table with times and speeds.")
  private Path file = Path.of("");

  private final FileOptions options = new FileOptions();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public void run() {
    plugins.loadCatalog();
    SpeedLog log = SpeedLogReader.read(file, options.toReadOptions());
    log.warnings().forEach(each -> Terminal.warn(file + ": " + each));
    SpeedProfile profile = log.profile();
    var facts = new JsonObject();
    facts.addProperty("duration_s", rounded(profile.duration()));
    facts.addProperty("distance_m", rounded(profile.distance()));
    facts.addProperty("max_speed_mps", rounded(profile.maxSpeed()));
    facts.addProperty("mean_speed_mps", rounded(profile.distance() / profile.duration()));
    facts.addProperty("samples", profile.samples());
    facts.addProperty("format", log.format());
    facts.addProperty("time_column", log.timeColumn());
    facts.addProperty("time_unit", log.timeUnit());
    facts.addProperty("speed_column", log.speedColumn());
    facts.addProperty("speed_unit", log.speedUnit().word());
    facts.addProperty("treatments", String.join("; ", log.treatments()));
    facts.addProperty("road", log.road().isEmpty() ? "level" : log.road());
    if (json) {
      facts.add(
          "warnings",
          new Gson().toJsonTree(log.warnings().stream().map(Message::toString).toList()));
      Terminal.printJson(facts);
      return;
    }
    facts
        .asMap()
        .forEach(
            (name, value) ->
                System.out.printf(
                    Locale.ROOT, "%-16s%s%n", name, Wording.printable(value.getAsString())));
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(Decimals.format(value, 3));
  }

  /** Picocli calls it before the arguments are parsed. */
  @CommandLine.Spec
  void bind(CommandLine.Model.CommandSpec command) {
    options.addTo(command, ReadingOption.OF_SPEEDS);
  }
}
