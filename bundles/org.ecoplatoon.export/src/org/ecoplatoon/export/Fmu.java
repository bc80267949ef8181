package org.ecoplatoon.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.files.AtomicFiles;

/**
 * An FMI 2.0 co-simulation of the controller, with its sources and a binary from each compiler.
 *
 * @param platforms those that it has a binary for
 */
record Fmu(byte[] archive, List<String> platforms, List<String> warnings) {
  static final String FILE = "eco_controller.fmu";
  private static final String WRAPPER = "eco_fmu.c";

  /** The same export then has the same bytes. */
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  static Fmu build(
      CSource code, String header, String source, String readme, BooleanSupplier cancelled) {
    var templates = new Templates(code.options().prefix());
    String guid = "{" + UUID.nameUUIDFromBytes(bytes(header + source)) + "}";
    Map<String, String> sources = new LinkedHashMap<>();
    sources.put(templates.rename(CSource.HEADER), header);
    sources.put(templates.rename(CSource.SOURCE), source);
    sources.put(templates.rename(WRAPPER), wrapper(code.trained(), templates, guid));
    sources.put("signals.h", templates.read("host/signals.h"));
    sources.put("fmi_types.h", templates.read("fmu/fmi_types.h"));
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put(
        "modelDescription.xml", bytes(ModelDescription.of(code.trained(), templates, guid)));
    entries.put("documentation/README.md", bytes(readme));
    entries.put(
        "documentation/index.html", bytes(ReadmePage.of(readme + "\n" + templates.read("fmu.md"))));
    sources.forEach((name, text) -> entries.put("sources/" + name, bytes(text)));
    try {
      Path scratch = Files.createTempDirectory("ecoplatoon-fmu");
      try {
        for (Map.Entry<String, String> file : sources.entrySet()) {
          Files.writeString(scratch.resolve(file.getKey()), file.getValue());
        }
        return withBinaries(entries, scratch, templates, cancelled);
      } finally {
        AtomicFiles.delete(scratch);
      }
    } catch (IOException fault) {
      throw InputException.cannot(
          "write", Path.of(System.getProperty("java.io.tmpdir", "")), fault);
    }
  }

  private static String wrapper(TrainedController trained, Templates templates, String guid) {
    String model =
        templates.fill(
            "model.inc",
            Map.of(
                "GUID", guid,
                "TIME_STEP", Decimals.format(trained.scenario().timeStep()),
                "START_VALUES",
                    Arrays.stream(trained.steps().getFirst().inputs())
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",\n  "))));
    return templates.fill("fmu/" + WRAPPER, Map.of("model.inc", model));
  }

  private static Fmu withBinaries(
      Map<String, byte[]> entries, Path scratch, Templates templates, BooleanSupplier cancelled)
      throws IOException {
    List<String> arguments =
        Stream.of("-DECO_SHARED_LIBRARY", WRAPPER, CSource.SOURCE).map(templates::rename).toList();
    List<String> platforms = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Compiler compiler : Compiler.find(scratch, cancelled)) {
      String platform = compiler.platform().name().toLowerCase(Locale.ROOT);
      String library = templates.rename("eco_controller") + compiler.platform().extension;
      try {
        entries.put(
            "binaries/" + platform + "/" + library,
            compiler.build(scratch, library, arguments, cancelled));
        platforms.add(platform);
      } catch (IOException fault) {
        warnings.add(
            "The FMU has no binary for "
                + platform
                + ", because "
                + compiler.program()
                + " failed: "
                + fault.getMessage());
      }
    }
    if (platforms.isEmpty()) {
      warnings.add(
          "The FMU has only its sources, which few tools can run. For a binary, put GCC, Clang or MinGW-w64 on the PATH and export again.");
    }
    return new Fmu(zip(entries), platforms, warnings);
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    var archive = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(archive)) {
      for (Map.Entry<String, byte[]> file : entries.entrySet()) {
        var entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    return archive.toByteArray();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
