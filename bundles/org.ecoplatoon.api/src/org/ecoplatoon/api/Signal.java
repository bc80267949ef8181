package org.ecoplatoon.api;

/**
 * A value inside a controller that is worth seeing, such as an error or a cost. It is charted and
 * exported with the trajectories.
 *
 * @param name letters and digits, since it becomes part of the names of columns
 * @param unit may be empty
 * @see ControlMethod#signals
 */
public record Signal(String name, String unit) {

  public Signal {
    if (!name.matches("[A-Za-z][A-Za-z0-9]{0,49}")) {
      throw new IllegalArgumentException(
          "the signal's name \""
              + name
              + "\" must be a letter and up to 49 more letters or digits");
    }
  }
}
