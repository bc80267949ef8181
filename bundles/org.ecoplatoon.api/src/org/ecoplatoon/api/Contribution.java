package org.ecoplatoon.api;

import java.util.List;

/**
 * Something that a bundle adds through an extension point. One instance serves all runs, on many
 * threads, so it holds no state: it creates a new object for each run.
 */
public interface Contribution {
  /** The one declaration that validation, listings, overrides and sweeps derive from. */
  List<Parameter> parameters();

  /**
   * Checks what single ranges cannot say, such as one value having to exceed another.
   *
   * @throws SetupException naming the parameters and the cure
   */
  default void check(Settings settings) {}
}
