package org.ecoplatoon.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Something that a bundle adds through an extension point. One instance serves all runs, on many
 * threads, so it holds no state: it creates a new object for each run.
 */
public interface Contribution {
  /**
   * The one declaration that validation, listings, forms, overrides and sweeps derive from. With
   * {@link Parameters#of}, each can have a label and other facts.
   */
  List<Parameter> parameters();

  /**
   * Checks what single ranges cannot say, such as one value having to exceed another.
   *
   * @throws SetupException naming the parameters and the cure
   */
  default void check(Settings settings) {}

  /**
   * The parameter that limits how fast it wants to drive, in m/s. A warning about a faster leader
   * names it.
   */
  default Optional<NumberParameter> topSpeedParameter() {
    return Optional.empty();
  }

  /**
   * The longest time step at which a controller or a driver works as it is meant to, in seconds. A
   * study with a longer one gets a warning.
   */
  default double longestTimeStep(Settings settings) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Its own cure for what a run showed. It is asked after the run, and only for a warning. By
   * default, one that declares the four parameters of {@link GapBand} offers to move that band.
   */
  default Remedy remedy(Symptom symptom, Settings settings) {
    return GapBand.isAmong(parameters()) ? GapBand.remedy(symptom, settings) : Remedy.of(settings);
  }

  /** By name, those given with {@link Declaration#labelled}. An override takes their place. */
  default Map<String, String> parameterLabels() {
    Map<String, String> labels = new HashMap<>();
    for (ParameterFacts each : Parameters.factsIn(parameters())) {
      each.label().ifPresent(label -> labels.put(each.parameter().name(), label));
    }
    return Map.copyOf(labels);
  }

  /** The names of those that are {@link Declaration#advanced}. An override takes their place. */
  default Set<String> advancedParameters() {
    return Parameters.where(parameters(), ParameterFacts::isAdvanced)
        .map(Parameter::name)
        .collect(Collectors.toUnmodifiableSet());
  }
}
