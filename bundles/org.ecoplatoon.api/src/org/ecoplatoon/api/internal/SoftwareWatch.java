package org.ecoplatoon.api.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/**
 * Collects the other programs that runs use, each as a name and a version: "NumPy 1.26.4". It hears
 * the thread that opened it, and all threads that this starts while it is open.
 */
public final class SoftwareWatch implements AutoCloseable {
  private static final InheritableThreadLocal<Optional<SoftwareWatch>> OPEN =
      new InheritableThreadLocal<>() {
        @Override
        protected Optional<SoftwareWatch> initialValue() {
          return Optional.empty();
        }
      };

  private final Optional<SoftwareWatch> outer = OPEN.get();
  private final Set<String> seen = new ConcurrentSkipListSet<>();

  private SoftwareWatch() {}

  /** Until it is closed, one that was open before hears nothing from this thread. */
  public static SoftwareWatch open() {
    var watch = new SoftwareWatch();
    OPEN.set(Optional.of(watch));
    return watch;
  }

  /** Says that the present run uses this, as the running program itself has told. */
  public static void note(String nameAndVersion) {
    OPEN.get().ifPresent(watch -> watch.seen.add(nameAndVersion));
  }

  public List<String> seen() {
    return List.copyOf(seen);
  }

  @Override
  public void close() {
    OPEN.set(outer);
  }
}
