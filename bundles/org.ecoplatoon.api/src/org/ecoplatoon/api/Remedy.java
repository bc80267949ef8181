package org.ecoplatoon.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Other values for a contribution's own parameters, which should remove a {@link Symptom}. A
 * warning offers them as its cure. It is immutable, and leaves out a value that would not change:
 *
 * <pre>
 * return symptom instanceof Symptom.GuardDriven guard
 *     ? Remedy.of(settings).atLeast(HEADWAY, guard.headway())
 *     : Remedy.of(settings);
 * </pre>
 */
public final class Remedy {
  /** Drops the stray digits of a product or a quotient. */
  private static final MathContext DIGITS = new MathContext(12);

  private final Settings settings;
  private final Map<String, String> values;
  private final String cause;

  private Remedy(Settings settings, Map<String, String> values, String cause) {
    this.settings = settings;
    this.values = Collections.unmodifiableMap(values);
    this.cause = cause;
  }

  /** One that changes nothing yet. Returned as it is, it offers no cure. */
  public static Remedy of(Settings settings) {
    return new Remedy(settings, Map.of(), "");
  }

  public Remedy atLeast(NumberParameter parameter, double least) {
    return change(parameter, value -> Math.max(value, least));
  }

  public Remedy atMost(NumberParameter parameter, double most) {
    return change(parameter, value -> Math.min(value, most));
  }

  /** From the run's value, as far as the parameter's range allows. */
  public Remedy change(NumberParameter parameter, DoubleUnaryOperator change) {
    double value = settings.get(parameter);
    double changed = Math.clamp(change.applyAsDouble(value), parameter.min(), parameter.max());
    double tidy = BigDecimal.valueOf(changed).round(DIGITS).doubleValue();
    return changed == value
        ? this
        : set(parameter, Decimals.format(Math.clamp(tidy, parameter.min(), parameter.max())));
  }

  /**
   * For a parameter of any kind, with the value as a study spells it.
   *
   * @throws SetupException if that value is not allowed
   */
  public Remedy set(Parameter parameter, String value) {
    String normal = Settings.allowed(parameter, value);
    return normal.equals(settings.text(parameter))
        ? this
        : and(new Remedy(settings, Map.of(parameter.name(), normal), ""));
  }

  /** With the values of another as well, which win. So does its cause, if it gives one. */
  public Remedy and(Remedy other) {
    var both = new LinkedHashMap<String, String>(values);
    both.putAll(other.values);
    return new Remedy(settings, both, other.cause().orElse(cause));
  }

  /** A whole sentence on the likely cause, in place of the warning's own guess. */
  public Remedy because(String sentence) {
    return new Remedy(settings, values, sentence.strip());
  }

  /** By the names of the parameters, in the order in which they were given. */
  public Map<String, String> values() {
    return values;
  }

  public Optional<String> cause() {
    return Optional.of(cause).filter(text -> !text.isEmpty());
  }
}
