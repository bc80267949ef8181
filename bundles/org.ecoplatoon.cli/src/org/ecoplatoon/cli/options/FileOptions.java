package org.ecoplatoon.cli.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.study.ReadingOption;
import picocli.CommandLine;

/** The options that say how a file is read. */
public final class FileOptions {
  private static final String HEADING = "%nReading the file:%n";

  private static final Map<String, String> PLACEHOLDERS =
      Map.of("m", "METRES", "Hz", "HZ", "s", "SECONDS");

  private final Map<String, String> values = new LinkedHashMap<>();

  public void addTo(CommandLine.Model.CommandSpec command, List<ReadingOption> options) {
    var group = CommandLine.Model.ArgGroupSpec.builder().validate(false).heading(HEADING);
    for (ReadingOption option : options) {
      group.addArg(
          CommandLine.Model.OptionSpec.builder(option.flag())
              .type(String.class)
              .paramLabel(
                  option.choices().isEmpty()
                      ? PLACEHOLDERS.getOrDefault(option.parameter().unit(), "NAME")
                      : String.join("|", option.choices()))
              .description(option.parameter().description())
              .parameterConsumer((arguments, unused, spec) -> take(option, arguments, spec))
              .build());
    }
    command.addArgGroup(group.build());
  }

  private void take(
      ReadingOption option, Stack<String> arguments, CommandLine.Model.CommandSpec command) {
    if (arguments.isEmpty()) {
      throw new CommandLine.ParameterException(
          command.commandLine(), option.flag() + " needs a value.");
    }
    String text = arguments.pop();
    values.put(
        option.name(),
        option
            .parameter()
            .normalise(text)
            .orElseThrow(
                () ->
                    new CommandLine.ParameterException(
                        command.commandLine(),
                        Problem.notAllowed(option.flag(), text, option.parameter()))));
  }

  public ReadOptions toReadOptions() {
    return ReadingOption.toReadOptions(values);
  }
}
