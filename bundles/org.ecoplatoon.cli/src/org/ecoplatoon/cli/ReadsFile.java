package org.ecoplatoon.cli;

import picocli.CommandLine;

/** A command with the options that say how a file is read. */
interface ReadsFile {
  /** Called before the arguments are parsed. */
  void addFileOptions(CommandLine.Model.CommandSpec command);
}
