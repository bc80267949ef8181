package org.ecoplatoon.cli.plugins;

import org.ecoplatoon.cli.console.ExitCodes;
import org.ecoplatoon.cli.options.TaskCommand;
import org.ecoplatoon.tasks.study.NewPluginTask;
import picocli.CommandLine.Command;

@Command(
    name = "new-plugin",
    description =
        "Write a small Maven project for a plug-in. Until you add a library, a JDK alone builds it.",
    footer = "  ecoplatoon new-plugin controller my-idea")
public final class NewPluginCommand extends TaskCommand<String> {
  public NewPluginCommand() {
    super(new NewPluginTask());
  }

  @Override
  protected int show(String advice, Runnable sayWhere) {
    System.out.println(advice);
    return ExitCodes.DONE;
  }
}
