package org.ecoplatoon.cli.environment;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import org.ecoplatoon.cli.options.ReadsFile;
import org.ecoplatoon.cli.options.StudyOptions;
import org.ecoplatoon.study.StudyPlan;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "environment",
    description =
        "Serve a study's cases to the Python package's Gymnasium environment, which starts this itself.",
    footer = "  ecoplatoon environment examples/benchmark.study")
public final class EnvironmentCommand implements Runnable, ReadsFile {
  @Mixin private StudyOptions study = new StudyOptions();

  @Option(names = "--use-preview", description = "Pass on the study's look-ahead.")
  private boolean previewed;

  @Override
  public void run() {
    // The runs take place on this thread, and what their plug-ins print must not reach the pipe.
    System.setOut(System.err);
    StudyPlan plan = study.plan();
    plan.setTimeout(study.foreignCode().timeout());
    var frames =
        new Frames(
            new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    new EnvironmentServer(plan, frames, previewed).serve();
  }

  @Override
  public void addFileOptions(CommandLine.Model.CommandSpec command) {
    study.leadFile().addTo(command);
  }
}
