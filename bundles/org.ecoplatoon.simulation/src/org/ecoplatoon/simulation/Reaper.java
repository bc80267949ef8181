package org.ecoplatoon.simulation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Scanner;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * A small program of its own that kills the product's children once the product is gone, which a
 * killed product cannot do. It reads their ids, one a line, and the system closes its input when
 * the product dies. It runs from a copy of this one class file, so it may use no other class of
 * ours.
 */
public final class Reaper {
  private static final long LEAST_PAUSE_NANOS = 200_000_000;

  /** So that looking for processes takes little of a core, however many there are. */
  private static final int PAUSE_PER_WORK = 20;

  /** A handle knows when its process began, so an id that is used again is safe. */
  private final Set<ProcessHandle> known = ConcurrentHashMap.newKeySet();

  private Reaper() {}

  /** Takes the folder of the copy, which it deletes. */
  public static void main(String[] arguments) throws IOException {
    try (var copy = Files.walk(Path.of(arguments[0]))) {
      copy.toList().reversed().forEach(each -> each.toFile().delete());
    }
    var reaper = new Reaper();
    Thread.ofPlatform().daemon().start(reaper::followFamilies);
    try (var ids = new Scanner(System.in, StandardCharsets.US_ASCII)) {
      while (ids.hasNextLine()) {
        ProcessHandle.of(Long.parseLong(ids.nextLine())).ifPresent(reaper.known::add);
      }
    }
    reaper.addDescendants();
    reaper.known.forEach(ProcessHandle::destroyForcibly);
  }

  /** A child that ends leaves its own children to the system, where they could not be found. */
  private void followFamilies() {
    while (true) {
      long start = System.nanoTime();
      addDescendants();
      LockSupport.parkNanos(
          Math.max(LEAST_PAUSE_NANOS, PAUSE_PER_WORK * (System.nanoTime() - start)));
    }
  }

  private void addDescendants() {
    known.removeIf(each -> !each.isAlive());
    for (ProcessHandle each : List.copyOf(known)) {
      if (each.parent().filter(known::contains).isEmpty()) {
        each.descendants().forEach(known::add);
      }
    }
  }

  /** Empty if the system lets none be started, and then only an orderly exit ends the children. */
  static Optional<Process> start() {
    String name = Reaper.class.getName().replace('.', '/') + ".class";
    try (var code = Reaper.class.getResourceAsStream("/" + name)) {
      Path folder = Files.createTempDirectory("ecoplatoon-reaper");
      Files.createDirectories(folder.resolve(name).getParent());
      Files.copy(code, folder.resolve(name));
      var builder =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx16m",
                  "-XX:+UseSerialGC",
                  "-XX:TieredStopAtLevel=1",
                  "-XX:-UsePerfData",
                  "-cp",
                  folder.toString(),
                  Reaper.class.getName(),
                  folder.toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD);
      // The options that are meant for the product, such as its heap, would stop this one.
      builder
          .environment()
          .keySet()
          .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
      return Optional.of(builder.start());
    } catch (IOException refused) {
      return Optional.empty();
    }
  }
}
