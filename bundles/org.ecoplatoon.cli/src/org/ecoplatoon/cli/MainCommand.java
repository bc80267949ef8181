package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.cli.analysis.ProfileCommand;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.console.Terminal;
import org.ecoplatoon.cli.environment.EnvironmentCommand;
import org.ecoplatoon.cli.figure.FigureCommand;
import org.ecoplatoon.cli.plugins.CheckPluginCommand;
import org.ecoplatoon.cli.plugins.ListCommand;
import org.ecoplatoon.cli.results.CiteCommand;
import org.ecoplatoon.cli.results.MergeCommand;
import org.ecoplatoon.cli.results.ReportCommand;
import org.ecoplatoon.cli.results.WatchCommand;
import org.ecoplatoon.cli.slurm.SubmitCommand;
import org.ecoplatoon.cli.study.RunCommand;
import org.ecoplatoon.cli.study.ValidateCommand;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.results.checking.OtherRunException;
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
  /** Annotated classes and {@link TaskCommands}, in the order of the help. */
  private static final List<Object> COMMANDS =
      List.of(
          RunCommand.class,
          ValidateCommand.class,
          ListCommand.class,
          ProfileCommand.class,
          TaskCommands.CALIBRATE,
          TaskCommands.IDENTIFY,
          TaskCommands.FIT_ENERGY,
          ReportCommand.class,
          TaskCommands.REPRODUCE,
          SubmitCommand.class,
          MergeCommand.class,
          TaskCommands.TRAJECTORY,
          WatchCommand.class,
          FigureCommand.class,
          TaskCommands.TABLE,
          CiteCommand.class,
          TaskCommands.COMPARE,
          TaskCommands.WHY,
          TaskCommands.BENCH,
          TaskCommands.TUNE,
          TaskCommands.STRESS,
          TaskCommands.EXPORT,
          EnvironmentCommand.class,
          WorkbenchCommand.class,
          CompletionCommand.class,
          TaskCommands.NEW_SUMO_MERGE,
          TaskCommands.NEW_SUMO_CORRIDOR,
          TaskCommands.NEW_PLUGIN,
          CheckPluginCommand.class);

  /**
   * Runs one command, and returns its exit code.
   *
   * @param folder where the paths in the arguments start; empty for the working directory
   */
  public static int execute(String[] arguments, Path folder) {
    var commandLine = new CommandLine(new MainCommand());
    for (Object command : commandsFor(arguments)) {
      commandLine.addSubcommand(command instanceof TaskCommands task ? task.create() : command);
    }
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
  private static List<Object> commandsFor(String[] arguments) {
    String name = arguments.length > 0 ? arguments[0] : "";
    return COMMANDS.stream()
        .filter(each -> nameOf(each).equals(name))
        .findFirst()
        .filter(each -> each != CompletionCommand.class)
        .<List<Object>>map(List::of)
        .orElse(COMMANDS);
  }

  private static String nameOf(Object command) {
    return command instanceof TaskCommands task
        ? task.word()
        : Objects.requireNonNull(((Class<?>) command).getAnnotation(Command.class)).name();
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
      return fault instanceof OtherRunException ? ExitCodes.RUNS_FAILED : ExitCodes.BAD_INPUT;
    }
    if (fault instanceof CancellationException) {
      return ExitCodes.STOPPED;
    }
    System.err.println("error: this is a fault in EcoPlatoon. Please report it with these lines:");
    fault.printStackTrace();
    return ExitCodes.INTERNAL_ERROR;
  }
}
