package org.ecoplatoon.api;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An immutable list of parameters that keeps the facts declared with them, to be returned from
 * {@link Contribution#parameters}:
 *
 * <pre>
 * return Parameters.of(HEADWAY, GAIN.labelled("Gap gain"), WINDOW.advanced().inWholeSteps());
 * </pre>
 *
 * A copy in any other kind of list has no facts, so join lists with {@link #and}.
 */
public final class Parameters extends AbstractList<Parameter> {
  private final List<ParameterFacts> facts;

  private Parameters(Stream<ParameterFacts> facts) {
    this.facts = facts.toList();
  }

  public static Parameters of(Declaration... declarations) {
    return from(List.of(declarations));
  }

  /** If that list is a {@code Parameters} already, its facts are kept. */
  public static Parameters from(List<? extends Declaration> declarations) {
    return declarations instanceof Parameters declared
        ? declared
        : new Parameters(declarations.stream().map(ParameterFacts::in));
  }

  /** These, and then some more. */
  public Parameters and(List<? extends Declaration> more) {
    return new Parameters(Stream.concat(facts.stream(), from(more).facts.stream()));
  }

  /** In the order of the parameters. */
  public List<ParameterFacts> facts() {
    return facts;
  }

  List<Parameter> where(Predicate<ParameterFacts> fact) {
    return facts.stream().filter(fact).map(ParameterFacts::parameter).toList();
  }

  List<NumberParameter> numbersWhere(Predicate<ParameterFacts> fact) {
    return where(fact).stream().map(NumberParameter.class::cast).toList();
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
