package org.ecoplatoon.cli.options;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command that takes options which the layer of tasks declares, beside any of its own. */
@CommandLine.Command
public abstract class OptionsCommand implements Callable<Integer> {
  /** The code from elsewhere that a command can load, and so has the flags for. */
  public enum Loads {
    NOTHING,
    PLUGINS,
    PROGRAMS
  }

  protected final ForeignCodeOptions host = new ForeignCodeOptions();
  private final List<Option> options;
  private final Loads loads;
  private final Map<Option, ArgSpec> arguments = new LinkedHashMap<>();
  private final FileOptions reading = new FileOptions();

  protected OptionsCommand(List<Option> options, Loads loads) {
    this.options = options;
    this.loads = loads;
  }

  /** Picocli calls it before the arguments are parsed. */
  @CommandLine.Spec
  void bind(CommandSpec command) {
    if (loads != Loads.NOTHING) {
      command.addMixin(
          "code", CommandSpec.forAnnotatedObject(loads == Loads.PLUGINS ? host.plugins() : host));
    }
    for (Option option : options) {
      if (!option.has(Option.Trait.WINDOW_ONLY)) {
        ArgSpec argument = argument(option, command.positionalParameters().size());
        command.add(argument);
        arguments.put(option, argument);
      }
      if (option.type() instanceof OptionType.DataFile file) {
        reading.addTo(command, file.reading());
      }
    }
  }

  /** The two kinds of argument have builders without a common public type. */
  private ArgSpec argument(Option option, int position) {
    boolean required = option.has(Option.Trait.REQUIRED);
    Class<?> type = option.type().isPath() ? Path.class : String.class;
    String help =
        option.usual().isEmpty()
            ? option.help()
            : option.help().replaceFirst("\\.( |$)", "; default: " + option.usual() + ".$1");
    if (option.has(Option.Trait.POSITIONAL)) {
      return PositionalParamSpec.builder()
          .index(position + (option.takesMany() ? "..*" : ""))
          .arity((required ? "1" : "0") + (option.takesMany() ? "..*" : "..1"))
          .required(required)
          .type(option.takesMany() ? List.class : type)
          .auxiliaryTypes(type)
          .paramLabel(option.placeholder())
          .description(help)
          .build();
    }
    OptionSpec.Builder flag =
        OptionSpec.builder(option.flags().toArray(String[]::new))
            .required(required)
            .description(help);
    if (option.type() == OptionType.Plain.SWITCH) {
      return flag.type(boolean.class).build();
    }
    if (option.type() instanceof OptionType.OneOf words) {
      flag.completionCandidates(words.values());
    }
    return flag.type(option.takesMany() ? List.class : type)
        .auxiliaryTypes(type)
        .splitRegex(option.has(Option.Trait.LIST) ? "," : "")
        .paramLabel(option.placeholder())
        .hideParamSyntax(
            option.type() == OptionType.Plain.RANGE || option.type() == OptionType.Plain.RENAMED)
        .build();
  }

  /** Throws InputException for a value that its option does not allow. */
  protected Answers answers() {
    var answers = new Answers(Map.of(), reading.toReadOptions());
    for (Map.Entry<Option, ArgSpec> each : arguments.entrySet()) {
      answers = answers.with(each.getKey(), texts(each.getValue().getValue()));
    }
    return answers;
  }

  private static List<String> texts(@Nullable Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(String::valueOf).toList();
    }
    return value == null || value.equals(false) ? List.of() : List.of(value.toString());
  }
}
