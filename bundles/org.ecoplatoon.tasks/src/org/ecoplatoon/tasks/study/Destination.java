package org.ecoplatoon.tasks.study;

import java.nio.file.Path;
import java.util.Optional;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.writing.OverwritePolicy;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.Output;

/** The result folder to write, and what becomes of results that it holds already. */
public final class Destination {
  public static final Option OUT = Output.folderOption("The result folder to write.");
  public static final Option OVERWRITE =
      Output.overwriteOption("the results that the folder holds");
  public static final Option RESUME =
      Option.inTerminal(
          "--resume",
          "Keep what the folder holds, and add the rest. Refused if the study, an input or a plug-in has changed. After an upgrade, a sample of the finished cases is checked first.");

  private Destination() {}

  /** {@code inPlace} is the folder to go on with if none is named. */
  public static Path folder(Answers answers, Optional<Path> inPlace) {
    return answers
        .path(OUT)
        .or(() -> inPlace)
        .orElseThrow(
            () ->
                new InputException(
                    OUT.mention(),
                    " is missing. Name the folder for the results, such as ",
                    Cure.of(OUT.mention(), "results"),
                    "."));
  }

  public static OverwritePolicy policy(Answers answers, OverwritePolicy usual) {
    if (answers.has(OVERWRITE) && answers.has(RESUME)) {
      throw new InputException(
          OVERWRITE.mention(),
          " starts again and ",
          RESUME.mention(),
          " goes on. Give only one of them.");
    }
    return answers.has(OVERWRITE)
        ? OverwritePolicy.REPLACE
        : answers.has(RESUME) ? OverwritePolicy.CONTINUE : usual;
  }
}
