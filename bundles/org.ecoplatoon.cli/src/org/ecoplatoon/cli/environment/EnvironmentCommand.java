package org.ecoplatoon.cli.environment;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.OptionsCommand;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.tasks.study.StudyChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "environment",
    description =
        "Serve a study's cases to the Python package's Gymnasium environment, which starts this itself.",
    footer = "  ecoplatoon environment examples/benchmark.study")
public final class EnvironmentCommand extends OptionsCommand {

  @Option(names = "--use-preview", description = "Pass on the study's look-ahead.")
  private boolean previewed;

  public EnvironmentCommand() {
    super(StudyChoice.and(), Loads.PROGRAMS);
  }

  @Override
  public Integer call() {
    // The runs take place on this thread, and what their plug-ins print must not reach the pipe.
    System.setOut(System.err);
    StudyPlan plan = host.limited(StudyChoice.plan(answers(), host));
    var frames =
        new Frames(
            new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    new EnvironmentServer(plan, frames, previewed).serve();
    return ExitCodes.DONE;
  }
}
