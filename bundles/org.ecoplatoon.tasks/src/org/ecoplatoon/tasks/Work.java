package org.ecoplatoon.tasks;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ecoplatoon.study.run.Progress;

/**
 * A task whose input has been checked.
 *
 * @param account says what it will do; asked only where that is shown, since it may read a file
 * @param noun what its progress counts
 */
public record Work<O>(
    Supplier<String> account, String noun, Optional<Output> output, Function<Progress, O> steps) {
  /**
   * Replaces whatever the output holds, so the product asks first.
   *
   * @throws InputException if a file turns out to be wrong, or cannot be written
   * @throws CancellationException if the progress asks for it
   */
  public O run(Progress progress) {
    return steps.apply(progress);
  }
}
