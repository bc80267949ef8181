package org.ecoplatoon.sumo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.simulation.ChildProcesses;

/** SUMO's program that builds a network from plain lists of nodes and edges. */
public final class Netconvert {
  public static final String PROGRAM = "netconvert";
  private static final int POLL_MILLIS = 50;

  private final String program;

  /** Throws InputException if it is not installed. Nothing is started. */
  public Netconvert() {
    try {
      program = SumoProcess.find(PROGRAM);
    } catch (SetupException missing) {
      throw new InputException(String.valueOf(missing.getMessage()));
    }
  }

  /** Whether SUMO itself is found where a study looks for it. Nothing is started. */
  public static boolean isSumoInstalled() {
    try {
      SumoProcess.find("sumo");
      return true;
    } catch (SetupException missing) {
      return false;
    }
  }

  /**
   * Writes a network into a folder. Throws InputException with the program's words if that fails.
   *
   * @param inputs names of files in the folder, by the options that take them
   */
  public void build(
      Path folder, Map<String, String> inputs, String network, BooleanSupplier cancelled) {
    // To validate, it would fetch its schemas from the internet.
    List<String> command =
        new ArrayList<>(List.of(program, "--xml-validation", "never", "--output-file", network));
    inputs.forEach((option, file) -> command.addAll(List.of(option, file)));
    Path log = folder.resolve(PROGRAM + ".log");
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      ChildProcesses.endWithProduct(process);
      if (exitCode(process, cancelled) != 0) {
        String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        throw InputException.in(
            folder.resolve(network),
            PROGRAM + " could not build this. It said: " + said.replaceAll("\\s+", " ").strip());
      }
      Files.delete(log);
    } catch (IOException fault) {
      throw InputException.cannot("write", folder.resolve(network), fault);
    }
  }

  private static int exitCode(Process process, BooleanSupplier cancelled) {
    try {
      while (!cancelled.getAsBoolean()) {
        if (process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          return process.exitValue();
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    ChildProcesses.kill(process);
    throw new CancellationException();
  }
}
