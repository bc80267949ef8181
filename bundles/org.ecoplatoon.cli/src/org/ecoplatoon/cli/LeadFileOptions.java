package org.ecoplatoon.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Declarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.study.Leaders;
import picocli.CommandLine.Option;

/** The options that say how a file of speeds is read. */
final class LeadFileOptions {
  /** By the attribute of a study's leader that each stands for. */
  private final Map<String, String> values = new LinkedHashMap<>();

  @Option(names = "--speed-unit", paramLabel = "U", description = "mps, kmh, mph or fps.")
  void speedUnit(String value) {
    values.put("speedUnit", value);
  }

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "Name or number of the speeds' column.")
  void column(String value) {
    values.put("column", value);
  }

  @Option(names = "--time-unit", paramLabel = "U", description = "s, ms, min or h.")
  void timeUnit(String value) {
    values.put("timeUnit", value);
  }

  @Option(
      names = "--time-column",
      paramLabel = "NAME",
      description = "Name or number of the times' column.")
  void timeColumn(String value) {
    values.put("timeColumn", value);
  }

  @Option(
      names = "--gaps",
      paramLabel = "HOW",
      description = "refuse, cut or bridge long gaps in time.")
  void gaps(String value) {
    values.put("gaps", value);
  }

  private static String flag(String attribute) {
    return "--" + attribute.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  void applyTo(Overrides overrides) {
    values.forEach(
        (attribute, value) -> overrides.readLeaderWith(flag(attribute), attribute, value));
  }

  ReadOptions toReadOptions() {
    LeaderSpec leader = StudyFactory.eINSTANCE.createLeaderSpec();
    values.forEach((attribute, value) -> Elements.set(leader, attribute, value));
    for (Parameter parameter : Declarations.parameters(leader.eClass())) {
      String value = values.getOrDefault(parameter.name(), parameter.defaultText());
      if (parameter.normalise(value).isEmpty()) {
        throw new InputException(Problem.notAllowed(flag(parameter.name()), value, parameter));
      }
    }
    return Leaders.readOptions(leader);
  }
}
