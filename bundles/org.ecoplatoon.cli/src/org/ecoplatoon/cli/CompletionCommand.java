package org.ecoplatoon.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print the script that completes commands and options in Bash and Zsh.",
    footer = "  source <(ecoplatoon completion)")
final class CompletionCommand implements Runnable {
  @CommandLine.Spec
  private CommandLine.Model.CommandSpec self = CommandLine.Model.CommandSpec.create();

  @Override
  public void run() {
    System.out.print(AutoComplete.bash("ecoplatoon", self.root().commandLine()));
  }
}
