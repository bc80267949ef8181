package org.ecoplatoon.api;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Makes immutable lists of parameters that keep the facts declared with them, to be returned from
 * {@link Contribution#parameters}:
 *
 * <pre>
 * return Parameters.of(HEADWAY, GAIN.labelled("Gap gain"), WINDOW.advanced().inWholeSteps());
 * </pre>
 *
 * A copy in any other kind of list has no facts, so put lists together with {@link #join}.
 */
public final class Parameters {
  private static final class Declared extends AbstractList<Parameter> {
    private final List<ParameterFacts> facts;

    Declared(List<ParameterFacts> facts) {
      this.facts = facts;
    }

    @Override
    public Parameter get(int index) {
      return facts.get(index).parameter();
    }

    @Override
    public int size() {
      return facts.size();
    }
  }

  private Parameters() {}

  public static List<Parameter> of(Declaration... declarations) {
    return from(List.of(declarations));
  }

  public static List<Parameter> from(List<? extends Declaration> declarations) {
    return new Declared(factsIn(declarations));
  }

  public static List<Parameter> join(
      List<? extends Declaration> first, List<? extends Declaration> second) {
    return new Declared(Stream.concat(factsIn(first).stream(), factsIn(second).stream()).toList());
  }

  /** In the order of the list. */
  public static List<ParameterFacts> factsIn(List<? extends Declaration> declarations) {
    return declarations instanceof Declared declared
        ? declared.facts
        : declarations.stream().map(ParameterFacts::in).toList();
  }

  static Stream<Parameter> where(List<Parameter> parameters, Predicate<ParameterFacts> fact) {
    return factsIn(parameters).stream().filter(fact).map(ParameterFacts::parameter);
  }

  static List<NumberParameter> numbersWhere(
      List<Parameter> parameters, Predicate<ParameterFacts> fact) {
    return where(parameters, fact).map(NumberParameter.class::cast).toList();
  }
}
