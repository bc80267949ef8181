package org.ecoplatoon.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.util.concurrent.CancellationException;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.study.Contributions;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line: its commands, and how their errors reach the user. */
@Command(
    name = "ecoplatoon",
    description = "Compares eco-driving controllers in mixed traffic.",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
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
      BenchCommand.class,
      TuneCommand.class,
      WorkbenchCommand.class,
      CompletionCommand.class,
      NewPluginCommand.class,
      CheckPluginCommand.class
    })
final class MainCommand {
  static final int DONE = 0;
  static final int RUNS_FAILED = 1;
  static final int BAD_INPUT = 2;

  /** As sysexits.h has it: a fault of the program itself. */
  private static final int INTERNAL_ERROR = 70;

  /** As a shell has it for Ctrl-C. */
  private static final int STOPPED = 130;

  static int execute(String[] arguments) {
    var commandLine = new CommandLine(new MainCommand());
    String[] version = {
      "EcoPlatoon " + Contributions.productVersion(),
      "Java " + Runtime.version(),
      "Kernels: " + Kernels.best().name()
    };
    commandLine.getCommandSpec().version(version);
    commandLine
        .getCommandSpec()
        .usageMessage()
        .footer(
            "  ecoplatoon run examples/quickstart.study --out results",
            "  ecoplatoon run --help",
            "%nExit codes: 0 done, 1 some runs collided or failed, 2 bad input.");
    for (CommandLine command : commandLine.getSubcommands().values()) {
      command.getCommandSpec().version(version);
      if (command.getCommandSpec().userObject() instanceof ReadsFile reader) {
        reader.addFileOptions(command.getCommandSpec());
      }
    }
    return commandLine
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((fault, unused) -> misused(fault))
        .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault))
        .execute(arguments);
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
    return BAD_INPUT;
  }

  private static int failed(Exception fault) {
    if (fault instanceof InputException) {
      String.valueOf(fault.getMessage())
          .lines()
          .forEach(line -> System.err.println("error: " + Wording.printable(line)));
      return BAD_INPUT;
    }
    if (fault instanceof CancellationException) {
      return STOPPED;
    }
    System.err.println("error: this is a fault in EcoPlatoon. Please report it with these lines:");
    fault.printStackTrace();
    return INTERNAL_ERROR;
  }

  static void warn(String message) {
    System.err.println("warning: " + Wording.printable(message));
  }

  static void printJson(JsonElement json) {
    System.out.println(
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json));
  }
}
