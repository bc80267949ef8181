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
      Studies.ROOT.resolve("product/target/products/org.ecoplatoon.batch/linux/gtk/x86_64");

  static Product run(Path folder, String javaOptions, Object... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(HOME.resolve("ecoplatoon").toString()));
    Arrays.stream(arguments).forEach(argument -> command.add(argument.toString()));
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
