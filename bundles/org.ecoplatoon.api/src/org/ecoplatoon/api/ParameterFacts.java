package org.ecoplatoon.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A parameter with what its {@link Declaration} says about it. */
public final class ParameterFacts implements Declaration {
  enum Trait {
    ADVANCED,
    UNTUNED,
    WHOLE_STEPS
  }

  private final Parameter parameter;
  private final String label;
  private final EnumSet<Trait> traits;

  private ParameterFacts(Parameter parameter, String label, EnumSet<Trait> traits) {
    boolean needsNumber = traits.contains(Trait.UNTUNED) || traits.contains(Trait.WHOLE_STEPS);
    if (needsNumber && !(parameter instanceof NumberParameter)) {
      throw new IllegalArgumentException(
          parameter.name() + " must be a NumberParameter to be untuned or in whole steps");
    }
    this.parameter = parameter;
    this.label = label;
    this.traits = traits;
  }

  static ParameterFacts in(Declaration declaration) {
    return switch (declaration) {
      case ParameterFacts facts -> facts;
      case Parameter bare -> new ParameterFacts(bare, "", EnumSet.noneOf(Trait.class));
    };
  }

  /**
   * Those of all its parameters, in order. Where it overrides a method such as {@link
   * Contribution#parameterLabels}, that method's answer takes the place of what is declared.
   */
  public static List<ParameterFacts> of(Contribution contribution) {
    Map<String, String> labels = contribution.parameterLabels();
    Map<Trait, Set<String>> names =
        contribution instanceof ControlMethod method
            ? Map.of(
                Trait.ADVANCED, method.advancedParameters(),
                Trait.UNTUNED, names(method.untunedParameters()),
                Trait.WHOLE_STEPS, names(method.wholeStepParameters()))
            : Map.of(Trait.ADVANCED, contribution.advancedParameters());
    return contribution.parameters().stream()
        .map(
            each -> {
              EnumSet<Trait> traits = EnumSet.allOf(Trait.class);
              traits.removeIf(trait -> !names.getOrDefault(trait, Set.of()).contains(each.name()));
              return new ParameterFacts(each, labels.getOrDefault(each.name(), ""), traits);
            })
        .toList();
  }

  /** The same for one parameter. Empty if it has none of that name. */
  public static Optional<ParameterFacts> of(Contribution contribution, String name) {
    return of(contribution).stream().filter(each -> each.parameter.name().equals(name)).findFirst();
  }

  private static Set<String> names(List<NumberParameter> parameters) {
    return parameters.stream().map(Parameter::name).collect(Collectors.toSet());
  }

  ParameterFacts withLabel(String text) {
    return new ParameterFacts(parameter, text, traits);
  }

  ParameterFacts with(Trait trait) {
    EnumSet<Trait> more = EnumSet.copyOf(traits);
    more.add(trait);
    return new ParameterFacts(parameter, label, more);
  }

  /** The same facts about another parameter, such as one with another default. */
  public ParameterFacts about(Parameter other) {
    return new ParameterFacts(other, label, traits);
  }

  public Parameter parameter() {
    return parameter;
  }

  /** Empty if its name in words will do. */
  public Optional<String> label() {
    return Optional.of(label).filter(text -> !text.isEmpty());
  }

  public boolean isAdvanced() {
    return traits.contains(Trait.ADVANCED);
  }

  public boolean isUntuned() {
    return traits.contains(Trait.UNTUNED);
  }

  public boolean isInWholeSteps() {
    return traits.contains(Trait.WHOLE_STEPS);
  }
}
