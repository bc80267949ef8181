package org.ecoplatoon.tests;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the built headless product, as a process. */
record Product(int exitCode, String out, String err) {
  static final Path HOME =
      Studies.ROOT.resolve("product/batch/target/products/org.ecoplatoon.batch/linux/gtk/x86_64");

  static Product run(Path folder, String javaOptions, Object... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(HOME.resolve("ecoplatoon").toString()));
    Arrays.stream(arguments).forEach(argument -> command.add(argument.toString()));
    return start(command, folder, javaOptions);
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
      return start(command, folder, "");
    }
  }

  private static Product start(List<String> command, Path folder, String javaOptions)
      throws Exception {
    Path err = Files.createTempFile(folder, "stderr", ".txt");
    var builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", javaOptions);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Product(process.waitFor(), out, Files.readString(err));
  }
}
