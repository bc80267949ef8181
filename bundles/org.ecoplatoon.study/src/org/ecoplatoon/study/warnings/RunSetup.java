package org.ecoplatoon.study.warnings;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.DrivingConditions;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.study.Case;

/** One controller in one case, with the names of the settings that bear on its run. */
record RunSetup(Case one, int controller) {
  /** A driver's or the controller's values. {@code name} goes before those of its parameters. */
  record Part(String name, Configured<?> configured) {
    String path(String parameter) {
      return name + "." + parameter;
    }

    double value(NumberParameter parameter) {
      return configured.settings().get(parameter);
    }

    /** The values of a remedy, as settings of the study. */
    Cure cure(Remedy remedy) {
      Cure cure = Cure.NONE;
      for (Map.Entry<String, String> each : remedy.values().entrySet()) {
        cure = cure.and(Mention.setting(path(each.getKey())), each.getValue());
      }
      return cure;
    }
  }

  Scenario scenario() {
    return one.scenario();
  }

  DrivingConditions conditions() {
    return scenario().platoon().conditions();
  }

  String label() {
    return one.names().labels().get(controller);
  }

  Configured<ControlMethod> method() {
    return one.controllers().get(controller);
  }

  Part controllerPart() {
    return new Part(label(), method());
  }

  Follower follower(int follower) {
    return scenario().platoon().followers().get(follower);
  }

  /** Whether the controller drives anything. */
  boolean controls() {
    return !one.names().unautomated().contains(label())
        && scenario().platoon().followers().stream().anyMatch(Follower.Automated.class::isInstance);
  }

  boolean controls(int follower) {
    return follower(follower) instanceof Follower.Automated
        && !one.names().unautomated().contains(label());
  }

  /** The follower's human driver, or its stand-in. */
  Follower.Human human(int follower) {
    return switch (follower(follower)) {
      case Follower.Human own -> own;
      case Follower.Automated cav -> cav.standIn().orElseThrow();
    };
  }

  Part driverPart(int follower) {
    return new Part(one.names().drivers().get(follower), human(follower).model());
  }

  /**
   * The followers that a human drives at some time; of those that share a driver's settings, the
   * first.
   */
  List<Integer> humanDriven() {
    Set<String> seen = new HashSet<>();
    return IntStream.range(0, one.names().drivers().size())
        .filter(
            i ->
                (!controls(i) || conditions().engageTime() > 0)
                    && seen.add(one.names().drivers().get(i)))
        .boxed()
        .toList();
  }

  /** One name for a parameter of these drivers, if "humans" stands for them and no others. */
  Optional<String> commonPath(Collection<String> drivers, String parameter) {
    return one.names().listsDrivers()
            && drivers.size() > 1
            && drivers.containsAll(one.names().drivers())
        ? Optional.of("humans." + parameter)
        : Optional.empty();
  }
}
