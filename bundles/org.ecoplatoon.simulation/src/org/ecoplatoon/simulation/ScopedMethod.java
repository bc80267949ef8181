package org.ecoplatoon.simulation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.ecoplatoon.api.ChoiceParameter;
import org.ecoplatoon.api.Contribution;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.api.Symptom;

/**
 * Gives any method local control and the study's look-ahead. The method itself then sees a group as
 * it would see a platoon.
 */
public final class ScopedMethod implements ControlMethod {
  private static final String LOCAL = "local";

  private static final ChoiceParameter SCOPE =
      new ChoiceParameter(
          "scope",
          List.of("central", LOCAL),
          "One controller for the platoon, or one for each CAV and the humans behind it.");
  private static final IntegerParameter GROUP_SIZE =
      new IntegerParameter(
          "groupSize",
          "vehicles",
          5,
          1,
          1000,
          "With a local scope, the most vehicles that a CAV sees, itself included.");

  private final ControlMethod method;
  private final List<Parameter> own;

  /** None if the method has parameters of these names, which it then keeps. */
  private final List<Parameter> added;

  public ScopedMethod(ControlMethod method) {
    this.method = method;
    own = List.copyOf(method.parameters());
    boolean taken =
        own.stream()
            .map(Parameter::name)
            .anyMatch(Set.of(SCOPE.name(), GROUP_SIZE.name())::contains);
    added = taken ? List.of() : List.of(SCOPE, GROUP_SIZE);
  }

  /** The contribution as its author wrote it. */
  public static Contribution unwrap(Contribution contribution) {
    return contribution instanceof ScopedMethod scoped ? scoped.method : contribution;
  }

  public static boolean isLocal(Configured<ControlMethod> configured) {
    return configured.contribution() instanceof ScopedMethod scoped
        && scoped.isLocal(configured.settings());
  }

  /** Whether it could be run with a local scope, and is not. */
  public static boolean isCentral(Configured<ControlMethod> configured) {
    return configured.contribution() instanceof ScopedMethod scoped
        && !scoped.added.isEmpty()
        && !isLocal(configured);
  }

  /** The method with its own values, as it is set up for one group. */
  static Configured<ControlMethod> ofOneGroup(Configured<ControlMethod> configured) {
    return configured.contribution() instanceof ScopedMethod scoped
        ? new Configured<>(scoped.method, scoped.ownOf(configured.settings()))
        : configured;
  }

  public static int largestGroup(Configured<ControlMethod> configured) {
    return configured.contribution() instanceof ScopedMethod scoped && !scoped.added.isEmpty()
        ? configured.settings().get(GROUP_SIZE)
        : GROUP_SIZE.defaultValue();
  }

  private boolean isLocal(Settings settings) {
    return !added.isEmpty() && settings.get(SCOPE).equals(LOCAL);
  }

  private List<VehicleGroup> groups(Settings settings, PlatoonLayout layout) {
    return isLocal(settings)
        ? VehicleGroup.around(layout, settings.get(GROUP_SIZE))
        : List.of(VehicleGroup.whole(layout));
  }

  private Settings ownOf(Settings settings) {
    return settings.without(added);
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    return method.create(ownOf(settings), context);
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(own.stream(), added.stream()).toList();
  }

  @Override
  public int requiredSamples(Settings settings, PlatoonLayout layout) {
    return mostOfAnyGroup(settings, layout, method::requiredSamples);
  }

  @Override
  public int advisedSamples(Settings settings, PlatoonLayout layout) {
    return mostOfAnyGroup(settings, layout, method::advisedSamples);
  }

  private int mostOfAnyGroup(
      Settings settings, PlatoonLayout layout, ToIntBiFunction<Settings, PlatoonLayout> samples) {
    Settings inner = ownOf(settings);
    return groups(settings, layout).stream()
        .mapToInt(group -> samples.applyAsInt(inner, group.layout()))
        .max()
        .orElse(0);
  }

  @Override
  public long requiredMemory(Settings settings, PlatoonLayout layout, int samples) {
    Settings inner = ownOf(settings);
    return groups(settings, layout).stream()
        .mapToLong(group -> method.requiredMemory(inner, group.layout(), samples))
        .sum();
  }

  @Override
  public void check(Settings settings) {
    method.check(ownOf(settings));
  }

  @Override
  public boolean usesPreview(Settings settings) {
    return method.usesPreview(ownOf(settings));
  }

  @Override
  public double longestTimeStep(Settings settings) {
    return method.longestTimeStep(ownOf(settings));
  }

  @Override
  public OptionalDouble equilibriumGap(Settings settings, double speed) {
    return method.equilibriumGap(ownOf(settings), speed);
  }

  @Override
  public Optional<NumberParameter> topSpeedParameter() {
    return method.topSpeedParameter();
  }

  @Override
  public List<NumberParameter> untunedParameters() {
    return method.untunedParameters();
  }

  @Override
  public List<NumberParameter> wholeStepParameters() {
    return method.wholeStepParameters();
  }

  @Override
  public List<Signal> signals() {
    return method.signals();
  }

  @Override
  public Map<String, String> parameterLabels() {
    return method.parameterLabels();
  }

  @Override
  public Set<String> advancedParameters() {
    Set<String> names = new HashSet<>(method.advancedParameters());
    if (!added.isEmpty()) {
      names.add(GROUP_SIZE.name());
    }
    return names;
  }

  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    return method.remedy(symptom, ownOf(settings));
  }
}
