package org.ecoplatoon.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.ecoplatoon.simulation.ChildProcesses;
import org.ecoplatoon.simulation.ExitHook;

/** A C compiler on the PATH that takes GCC's options, and builds for a platform of FMI 2.0. */
record Compiler(String program, Platform platform) {
  private static final List<String> CANDIDATES =
      List.of(
          "cc",
          "gcc",
          "clang",
          "x86_64-linux-gnu-gcc",
          "x86_64-w64-mingw32-gcc",
          "i686-w64-mingw32-gcc");

  private static final int POLL_MILLIS = 100;
  private static final int MOST_POLLS = 6000;

  /** Its name, in lower case, is its folder in an FMU. */
  enum Platform {
    LINUX64("x86_64-.*linux.*", ".so", "-fPIC", "-fvisibility=hidden", "-s"),
    WIN64(
        "x86_64-.*(mingw32|windows-gnu)",
        ".dll",
        "-static-libgcc",
        "-s",
        "-Wl,--no-insert-timestamp"),
    WIN32(
        "i.86-.*(mingw32|windows-gnu)",
        ".dll",
        "-static-libgcc",
        "-s",
        "-Wl,--no-insert-timestamp"),
    DARWIN64(
        ".*-apple-darwin.*", ".dylib", "-fvisibility=hidden", "-arch", "x86_64", "-arch", "arm64");

    final String extension;
    private final String targets;
    private final List<String> options;

    Platform(String targets, String extension, String... options) {
      this.targets = targets;
      this.extension = extension;
      this.options = List.of(options);
    }
  }

  /** The first that is found for each platform. {@code scratch} is a folder to work in. */
  static List<Compiler> find(Path scratch, BooleanSupplier cancelled) {
    Map<Platform, Compiler> found = new EnumMap<>(Platform.class);
    for (String program : CANDIDATES) {
      platformOf(program, scratch, cancelled)
          .ifPresent(platform -> found.putIfAbsent(platform, new Compiler(program, platform)));
    }
    return List.copyOf(found.values());
  }

  private static Optional<Platform> platformOf(
      String program, Path scratch, BooleanSupplier cancelled) {
    try {
      String target = run(List.of(program, "-dumpmachine"), scratch, cancelled);
      return Arrays.stream(Platform.values())
          .filter(each -> target.matches(each.targets))
          .findFirst();
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }

  /** Gives the library's bytes. Throws IOException with the compiler's own words if it fails. */
  byte[] build(Path folder, String library, List<String> arguments, BooleanSupplier cancelled)
      throws IOException {
    List<String> command =
        new ArrayList<>(List.of(program, "-std=c99", "-O2", "-shared", "-o", library));
    command.addAll(platform.options);
    command.addAll(arguments);
    command.add("-lm");
    run(command, folder, cancelled);
    return Files.readAllBytes(folder.resolve(library));
  }

  private static String run(List<String> command, Path folder, BooleanSupplier cancelled)
      throws IOException {
    Path log = folder.resolve("compiler.log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try (var hook = new ExitHook(() -> ChildProcesses.kill(process))) {
      process.getOutputStream().close();
      for (int polls = 0; !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS); polls++) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        if (polls == MOST_POLLS) {
          throw new IOException("it did not end within ten minutes");
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      ChildProcesses.kill(process);
    }
    String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8).strip();
    if (process.exitValue() != 0) {
      throw new IOException(
          said.lines().findFirst().orElse("its exit code was " + process.exitValue()));
    }
    return said;
  }
}
