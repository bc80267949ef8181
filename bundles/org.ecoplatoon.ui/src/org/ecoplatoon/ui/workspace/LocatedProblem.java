package org.ecoplatoon.ui.workspace;

import org.ecoplatoon.input.Cure;

/**
 * A problem as the workbench shows it.
 *
 * @param element its position among all elements of the study, or -1
 * @param cure empty if none is known
 */
public record LocatedProblem(int line, int element, String attribute, String message, Cure cure) {
  /** One that no field is at fault for. */
  public LocatedProblem(int line, String message) {
    this(line, -1, "", message, Cure.NONE);
  }
}
