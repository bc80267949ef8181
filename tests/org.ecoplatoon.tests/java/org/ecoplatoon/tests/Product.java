package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One run of the built headless product, as a process. */
record Product(int exitCode, String out, String err) {
  static final Path HOME =
      Studies.ROOT.resolve("product/batch/target/products/org.ecoplatoon.batch/linux/gtk/x86_64");

  static final Path SCRIPT = HOME.resolve("ecoplatoon");

  /**
   * A short run ends before the optimising compiler has paid, and vectors are slow without that.
   */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1 -Decoplatoon.kernels=plain";

  static {
    // As in a checkout. The archives, which DistributionTest starts, are not prepared.
    try {
      Path scratch = Files.createDirectories(Path.of("target", "prepare-start").toAbsolutePath());
      start(scratch, Map.of(), HOME.resolve("prepare-start")).finish().expect(0, "starts faster");
    } catch (Exception fault) {
      throw new IllegalStateException(fault);
    }
  }

  static Product run(Path folder, String javaOptions, Object... arguments) throws Exception {
    return runAsShipped(folder, QUICK_START + " " + javaOptions, arguments);
  }

  static Product runAsShipped(Path folder, String javaOptions, Object... arguments)
      throws Exception {
    List<String> command = new ArrayList<>(List.of(SCRIPT.toString()));
    Arrays.stream(arguments).forEach(argument -> command.add(argument.toString()));
    return start(folder, Map.of("JAVA_OPTS", javaOptions), command.toArray()).finish();
  }

  /** With none of the script's JVM options, so that the Vector API is out of reach. */
  static Product runWithoutScript(Path folder, String argument) throws Exception {
    try (var launchers = Files.newDirectoryStream(HOME.resolve("plugins"), "*.launcher_*.jar")) {
      List<String> command =
          List.of(
              System.getProperty("java.home") + "/bin/java",
              "-Dosgi.configuration.area=" + folder,
              "-jar",
              launchers.iterator().next().toString(),
              argument);
      return start(folder, Map.of(), command.toArray()).finish();
    }
  }

  /** Any program. Its output goes to files, so that a daemon that it leaves holds no pipe. */
  static Running start(Path folder, Map<String, String> environment, Object... command)
      throws IOException {
    Path out = Files.createTempFile(folder, "stdout", ".txt");
    Path err = Files.createTempFile(folder, "stderr", ".txt");
    var builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", QUICK_START);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().putAll(environment);
    return new Running(builder.start(), out, err);
  }

  record Running(Process process, Path out, Path err) {
    Product finish() throws Exception {
      return new Product(process.waitFor(), Files.readString(out), Files.readString(err));
    }
  }

  /** Asserts the exit code, a part of the output, and that no stack trace is in it. */
  Product expect(int code, String part) {
    assertEquals(code, exitCode, err);
    assertTrue((out + err).contains(part), out + err);
    assertFalse(err.contains("\tat "), err);
    return this;
  }
}
