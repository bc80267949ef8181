package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.ecoplatoon.study.plugins.Contributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archives, as a user gets them. */
@SecondLane
class DistributionTest {
  private static final String VERSION = Contributions.productVersion();
  private static final Path ARCHIVES = Studies.ROOT.resolve("target/dist");

  @TempDir Path folder;

  private Product call(Object... command) throws Exception {
    return Product.start(folder, Map.of(), command).finish().expect(0, "");
  }

  private Product callWith(List<Object> command, Object... arguments) throws Exception {
    return call(Stream.concat(command.stream(), Stream.of(arguments)).toArray());
  }

  private List<String> entries(String name) throws Exception {
    Path archive = ARCHIVES.resolve(name);
    if (name.endsWith(".zip")) {
      try (var zip = new ZipFile(archive.toFile())) {
        return zip.stream().map(ZipEntry::getName).toList();
      }
    }
    return call("tar", "tf", archive).out().lines().toList();
  }

  @Test
  void runsReadOnlyInAPathWithSpacesAsAnOrdinaryUser() throws Exception {
    Path apps = Files.createDirectory(folder.resolve("my apps"));
    call("tar", "xf", ARCHIVES.resolve("ecoplatoon-" + VERSION + "-linux.tar.gz"), "-C", apps);
    call("chmod", "-R", "a-w", apps);
    call("chmod", "a+rwx", folder);
    Path home = apps.resolve("ecoplatoon-" + VERSION);
    List<Object> command = new ArrayList<>();
    if (call("id", "-u").out().strip().equals("0")) {
      command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    command.add(home.resolve("ecoplatoon"));
    callWith(command, "run", home.resolve("examples/quickstart.study"), "--out", "my results")
        .expect(0, "Its saving on all-human");
    assertTrue(Files.readString(folder.resolve("my results/report.html")).contains("Speed of "));
    call("chmod", "-R", "a-w", "my results");
    callWith(command, "report", "my results").expect(0, "is read-only, so no report was made");
    command.set(command.size() - 1, home.resolve("prepare-start"));
    Product.start(folder, Map.of(), command.toArray()).finish().expect(2, "cannot be written");
    call("chmod", "-R", "u+w", folder);
  }

  @Test
  void aPreparedStartIsUsedOnlyWhileItSuits() throws Exception {
    Path apps = Files.createDirectory(folder.resolve("my apps"));
    call("tar", "xf", ARCHIVES.resolve("ecoplatoon-" + VERSION + "-linux.tar.gz"), "-C", apps);
    Path home = apps.resolve("ecoplatoon-" + VERSION);
    call(home.resolve("prepare-start"));
    assertTrue(loadsFromTheArchive(home));

    // No archive suits these pointers, and Java must not say so in the output.
    Product unsuited =
        Product.start(
                folder,
                Map.of("JAVA_OPTS", "-XX:-UseCompressedOops"),
                home.resolve("ecoplatoon"),
                "--version")
            .finish()
            .expect(0, "Kernels: vector");
    assertEquals(3, (unsuited.out() + unsuited.err()).lines().count(), unsuited.out());

    Path moved = Files.move(home, apps.resolve("moved"));
    assertFalse(loadsFromTheArchive(moved));
    Files.move(moved, home);
    call("sh", "-c", "touch \"$0\"/plugins/org.ecoplatoon.study_*", home);
    assertFalse(loadsFromTheArchive(home));
  }

  private boolean loadsFromTheArchive(Path home) throws Exception {
    return Product.start(
            folder,
            Map.of("JAVA_OPTS", "-Xlog:class+load"),
            home.resolve("ecoplatoon"),
            "--version")
        .finish()
        .expect(0, "EcoPlatoon " + VERSION)
        .out()
        .contains("org.ecoplatoon.cli.MainCommand source: shared objects file");
  }

  @ParameterizedTest
  @CsvSource({
    "linux.tar.gz, '', gtk.linux",
    "macos.tar.gz, '', cocoa.macosx",
    "windows.zip, .cmd, win32.win32"
  })
  void eachPlatformHasItsScriptToolkitExamplesAndNotices(
      String platform, String extension, String toolkit) throws Exception {
    List<String> noticed =
        Pattern.compile("`([\\w.-]+)`")
            .matcher(Files.readString(Studies.ROOT.resolve("NOTICE.md")))
            .results()
            .map(each -> each.group(1))
            .toList();
    for (String product : List.of("ecoplatoon", "ecoplatoon-workbench")) {
      List<String> entries =
          entries(product + "-" + VERSION + "-" + platform).stream()
              .map(each -> each.substring(each.indexOf('/') + 1))
              .toList();
      assertTrue(
          entries.containsAll(
              List.of(
                  product + extension,
                  "LICENSE",
                  "NOTICE.md",
                  "examples/paper.study",
                  "python/pyproject.toml",
                  "python/src/ecoplatoon/py.typed")));
      assertEquals(
          product.endsWith("workbench"),
          entries.stream().anyMatch(each -> each.contains("swt." + toolkit)));
      entries.stream()
          .filter(each -> each.matches("plugins/(?!org.ecoplatoon).+"))
          .forEach(
              jar ->
                  assertTrue(
                      noticed.stream().anyMatch(name -> jar.startsWith("plugins/" + name)),
                      "NOTICE.md lacks " + jar));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Darwin, x86_64, there is no workbench for Darwin with a Java for x86_64",
    "Linux, aarch64, there is no workbench for Linux with a Java for aarch64",
    "Darwin, aarch64, Use the one for macOS"
  })
  void theWorkbenchSaysAtOnceWhereItCannotRun(String system, String processor, String message)
      throws Exception {
    Path tools = Files.createDirectories(folder.resolve("jdk/bin"));
    Files.writeString(
        folder.resolve("jdk/release"), "JAVA_VERSION=\"21\"\nOS_ARCH=\"" + processor + "\"\n");
    Files.writeString(tools.resolve("java"), "#!/bin/sh\nexit 99\n").toFile().setExecutable(true);
    Files.writeString(tools.resolve("uname"), "#!/bin/sh\necho " + system + "\n")
        .toFile()
        .setExecutable(true);
    call("tar", "xf", ARCHIVES.resolve("ecoplatoon-workbench-" + VERSION + "-linux.tar.gz"));
    Product refused =
        Product.start(
                folder,
                Map.of("JAVA_HOME", folder + "/jdk", "PATH", tools + ":" + System.getenv("PATH")),
                folder.resolve("ecoplatoon-workbench-" + VERSION + "/ecoplatoon-workbench"))
            .finish()
            .expect(2, message);
    assertEquals(1, refused.err().lines().count());
  }

  @Test
  void theRepositoryHasTheFeaturesAndTheirLibraries() throws Exception {
    String entries = String.join("\n", entries("ecoplatoon-" + VERSION + "-p2.zip"));
    Stream.of(
            "content.jar",
            "org.ecoplatoon.cli.feature_",
            "org.ecoplatoon.ui.feature_",
            "wrapped.ojalgo_")
        .forEach(part -> assertTrue(entries.contains(part), part));
  }

  @Test
  void bashCompletesCommandsAndOptions() throws Exception {
    String script =
        """
        source <("$0" completion)
        complete_words() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
          _complete_ecoplatoon
          echo "${COMPREPLY[@]}"
        }
        complete_words ecoplatoon sub
        complete_words ecoplatoon run --res
        """;
    assertEquals("submit\n--resume\n", call("bash", "-c", script, Product.SCRIPT).out());
  }
}
