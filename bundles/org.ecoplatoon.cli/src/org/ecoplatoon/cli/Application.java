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

  /** {@code property} may hold the id of a process that has started this one, directly or not. */
  private static void endWith(String property) {
    long ancestor = Long.getLong(property, -1);
    // Where it cannot be seen to begin with, its absence says nothing.
    if (descendsFrom(ancestor)) {
      Thread.ofPlatform()
          .daemon()
          .start(
              () -> {
                while (descendsFrom(ancestor)) {
                  java.util.concurrent.locks.LockSupport.parkNanos(WATCH_NANOS);
                }
                System.exit(KILLED);
              });
    }
  }

  /** It may be a grandparent, where java is a wrapper. */
  private static boolean descendsFrom(long ancestor) {
    return Stream.iterate(
            ProcessHandle.current().parent(), Optional::isPresent, each -> each.get().parent())
        .anyMatch(each -> each.get().pid() == ancestor);
  }

  @Override
  public Object start(@Nullable IApplicationContext context) {
    // A launch script cannot pass on a kill, and Java would run on and keep its folder locked.
    endWith("ecoplatoon.script");
    // Such as the Python process whose environment this is.
    endWith("ecoplatoon.owner");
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
