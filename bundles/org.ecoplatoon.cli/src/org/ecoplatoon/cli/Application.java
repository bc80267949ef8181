package org.ecoplatoon.cli;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;

/** The entry point that Equinox starts. */
public final class Application implements IApplication {
  /** The launch scripts pass the arguments so, since Equinox would take some as its own. */
  private static final String ARGUMENT_MARK = "arg:";

  @Override
  public Object start(@Nullable IApplicationContext context) {
    var marked =
        (String[])
            Objects.requireNonNull(context)
                .getArguments()
                .get(IApplicationContext.APPLICATION_ARGS);
    String[] arguments =
        Arrays.stream(marked)
            .map(
                each ->
                    each.startsWith(ARGUMENT_MARK) ? each.substring(ARGUMENT_MARK.length()) : each)
            .toArray(String[]::new);
    int exitCode = MainCommand.execute(arguments);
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
