package org.ecoplatoon.cli.figure;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** An option for each thing that a chart may ask. */
final class ChartOptions {
  private final Map<Choice, OptionSpec> options = new EnumMap<>(Choice.class);

  @Spec
  void declareIn(CommandSpec command) {
    for (Choice choice : Choice.values()) {
      OptionSpec.Builder option =
          OptionSpec.builder(choice.option())
              .paramLabel(choice.placeholder())
              .description(choice.help());
      switch (choice) {
        case CASE -> option.type(Integer.class);
        case CONTROLLER -> option.type(List.class).splitRegex(",");
        case AT -> option.type(Map.class);
        default -> option.type(String.class);
      }
      options.put(choice, option.build());
    }
    options.values().forEach(command::addOption);
  }

  Choices choices() {
    Map<Choices.Key, List<String>> answers = new HashMap<>();
    options.forEach(
        (choice, option) -> {
          if (option.<@Nullable Object>getValue() instanceof Map<?, ?> held) {
            held.forEach(
                (axis, value) ->
                    answers.put(
                        new Choices.Key(choice, String.valueOf(axis)),
                        List.of(String.valueOf(value))));
          } else if (!option.stringValues().isEmpty()) {
            answers.put(Choices.Key.of(choice), option.stringValues());
          }
        });
    return Choices.required(answers);
  }
}
