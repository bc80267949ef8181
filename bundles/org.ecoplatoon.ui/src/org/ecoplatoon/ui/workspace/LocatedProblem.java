package org.ecoplatoon.ui.workspace;

import org.ecoplatoon.input.Cure;

/**
 * An error in a study.
 *
 * @param element its position among all elements of the study, or -1
 * @param cure empty if none is known
 */
public record LocatedProblem(
    int line, int element, String attribute, String message, Cure cure, String change)
    implements ListedProblem {
  /** One that no field is at fault for. */
  public LocatedProblem(int line, String message) {
    this(line, -1, "", message, Cure.NONE, "");
  }

  @Override
  public String title() {
    return message;
  }
}
