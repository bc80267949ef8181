package org.ecoplatoon.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.ecoplatoon.input.LaunchArguments;
import org.ecoplatoon.study.run.PrintedOutput;

/** The entry point that Equinox starts. */
public final class Application implements IApplication {
  private static final long WATCH_NANOS = 100_000_000;
  private static final int KILLED = 137;

  /** A launch script cannot pass on a kill, and Java would run on and keep its folder locked. */
  private static void endWithScript() {
    long script = Long.getLong("ecoplatoon.script", -1);
    // Where the script cannot be seen to begin with, its absence says nothing.
    if (descendsFrom(script)) {
      Thread.ofPlatform()
          .daemon()
          .start(
              () -> {
                while (descendsFrom(script)) {
                  java.util.concurrent.locks.LockSupport.parkNanos(WATCH_NANOS);
                }
                System.exit(KILLED);
              });
    }
  }

  /** It may be a grandparent, where java is a wrapper. */
  private static boolean descendsFrom(long script) {
    return Stream.iterate(
            ProcessHandle.current().parent(), Optional::isPresent, each -> each.get().parent())
        .anyMatch(each -> each.get().pid() == script);
  }

  @Override
  public Object start(@Nullable IApplicationContext context) {
    endWithScript();
    PrintedOutput.divert();
    var marked =
        (String[])
            Objects.requireNonNull(context)
                .getArguments()
                .get(IApplicationContext.APPLICATION_ARGS);
    int exitCode = MainCommand.execute(LaunchArguments.all(marked), Path.of(""));

    // Equinox would add to standard output after a failure, and it has no state worth saving.
    System.out.flush();
    System.exit(exitCode);
    return exitCode;
  }

  @Override
  public void stop() {
    // Each case is on disk as soon as it ends, so there is nothing to save.
  }
}
