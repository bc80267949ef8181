package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.cli.analysis.BenchCommand;
import org.ecoplatoon.cli.analysis.CalibrateCommand;
import org.ecoplatoon.cli.analysis.IdentifyCommand;
import org.ecoplatoon.cli.analysis.ProfileCommand;
import org.ecoplatoon.cli.analysis.TuneCommand;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.environment.EnvironmentCommand;
import org.ecoplatoon.cli.figure.FigureCommand;
import org.ecoplatoon.cli.options.ReadsFile;
import org.ecoplatoon.cli.plugins.CheckPluginCommand;
import org.ecoplatoon.cli.plugins.ListCommand;
import org.ecoplatoon.cli.plugins.NewPluginCommand;
import org.ecoplatoon.cli.results.MergeCommand;
import org.ecoplatoon.cli.results.ReportCommand;
import org.ecoplatoon.cli.results.ReproduceCommand;
import org.ecoplatoon.cli.results.TrajectoryCommand;
import org.ecoplatoon.cli.results.WatchCommand;
import org.ecoplatoon.cli.results.WhyCommand;
import org.ecoplatoon.cli.slurm.SubmitCommand;
import org.ecoplatoon.cli.study.ExportCommand;
import org.ecoplatoon.cli.study.RunCommand;
import org.ecoplatoon.cli.study.ValidateCommand;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.study.plugins.Contributions;
import org.ecoplatoon.study.run.HeapAdvice;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line: its commands, and how their errors reach the user. */
@Command(
    name = "ecoplatoon",
    description = "Compares eco-driving controllers in mixed traffic.",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    scope = CommandLine.ScopeType.INHERIT)
public final class MainCommand {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          ValidateCommand.class,
          ListCommand.class,
          ProfileCommand.class,
          CalibrateCommand.class,
          IdentifyCommand.class,
          ReportCommand.class,
          ReproduceCommand.class,
          SubmitCommand.class,
          MergeCommand.class,
          TrajectoryCommand.class,
          WatchCommand.class,
          FigureCommand.class,
          WhyCommand.class,
          BenchCommand.class,
          TuneCommand.class,
          ExportCommand.class,
          EnvironmentCommand.class,
          WorkbenchCommand.class,
          CompletionCommand.class,
          NewPluginCommand.class,
          CheckPluginCommand.class);

  /**
   * Runs one command, and returns its exit code.
   *
   * @param folder where the paths in the arguments start; empty for the working directory
   */
  public static int execute(String[] arguments, Path folder) {
    var commandLine = new CommandLine(new MainCommand());
    commandsFor(arguments).forEach(commandLine::addSubcommand);
    // Only now: a command that inherits the version would ask for it at once.
    commandLine.getCommandSpec().versionProvider(MainCommand::version);
    commandLine
        .getCommandSpec()
        .usageMessage()
        .footer(
            "  ecoplatoon run examples/quickstart.study --out results",
            "  ecoplatoon run --help",
            "%nExit codes: 0 done, 1 some runs collided or failed, 2 bad input.");
    for (CommandLine command : commandLine.getSubcommands().values()) {
      command.getCommandSpec().versionProvider(MainCommand::version);
      if (command.getCommandSpec().userObject() instanceof ReadsFile reader) {
        reader.addFileOptions(command.getCommandSpec());
      }
    }
    commandLine
        .registerConverter(Path.class, folder::resolve)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((fault, unused) -> misused(fault))
        .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault));
    try {
      return commandLine.execute(arguments);
    } catch (OutOfMemoryError full) {
      Terminal.error(HeapAdvice.forUnknownNeed());
      return ExitCodes.BAD_INPUT;
    }
  }

  /** Building all commands takes a tenth of the time of a small study. */
  private static List<Class<?>> commandsFor(String[] arguments) {
    String name = arguments.length > 0 ? arguments[0] : "";
    return COMMANDS.stream()
        .filter(
            each -> Objects.requireNonNull(each.getAnnotation(Command.class)).name().equals(name))
        .findFirst()
        .filter(each -> each != CompletionCommand.class)
        .<List<Class<?>>>map(List::of)
        .orElse(COMMANDS);
  }

  private static String[] version() {
    return new String[] {
      "EcoPlatoon " + Contributions.productVersion(),
      "Java " + Runtime.version(),
      "Kernels: " + Kernels.fastest().name()
    };
  }

  private static int misused(CommandLine.ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    System.err.println("error: " + fault.getMessage());
    if (command.getParent() == null) {
      command.usage(System.err);
    } else {
      CommandLine.UnmatchedArgumentException.printSuggestions(fault, System.err);
      System.err.println("See: ecoplatoon " + command.getCommandName() + " --help");
    }
    return ExitCodes.BAD_INPUT;
  }

  private static int failed(Exception fault) {
    if (fault instanceof InputException || fault instanceof SetupException) {
      Terminal.error(String.valueOf(fault.getMessage()));
      return ExitCodes.BAD_INPUT;
    }
    if (fault instanceof CancellationException) {
      return ExitCodes.STOPPED;
    }
    System.err.println("error: this is a fault in EcoPlatoon. Please report it with these lines:");
    fault.printStackTrace();
    return ExitCodes.INTERNAL_ERROR;
  }
}
