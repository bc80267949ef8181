package org.ecoplatoon.api;

/**
 * A parameter, alone or with facts about it, for {@link Parameters#of}. An example is {@code
 * GAIN.labelled("Gap gain").advanced()}.
 */
public sealed interface Declaration permits Parameter, ParameterFacts {
  /** What forms call it. Otherwise that is its name in words, such as "Gap gain" for gapGain. */
  default ParameterFacts labelled(String label) {
    return ParameterFacts.in(this).withLabel(label);
  }

  /** It is rarely changed, so forms fold it away. */
  default ParameterFacts advanced() {
    return ParameterFacts.in(this).with(ParameterFacts.Trait.ADVANCED);
  }

  /**
   * Tuning searches this real number only if it is asked to. That suits a time limit, or a value of
   * a part that is usually switched off.
   */
  default ParameterFacts untuned() {
    return ParameterFacts.in(this).with(ParameterFacts.Trait.UNTUNED);
  }

  /**
   * A controller rounds this time, a real number, to whole steps, one at least. A study whose step
   * changes it gets a warning.
   */
  default ParameterFacts inWholeSteps() {
    return ParameterFacts.in(this).with(ParameterFacts.Trait.WHOLE_STEPS);
  }
}
