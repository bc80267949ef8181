package org.ecoplatoon.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Preview;
import org.ecoplatoon.api.QueueStart;
import org.ecoplatoon.api.Signal;

/**
 * Sets up the controllers of one run, and gives them their training drives. Where groups come and
 * go, those with the same vehicle types in the same order share a drive, and a set-up if it can be
 * copied.
 */
final class ControllerSource {
  /** A varied fleet has thousands of kinds of group, and a set-up may take megabytes. */
  private static final int MOST_KINDS = 128;

  /** So many kinds keep a program for their copies. Each further group starts its own. */
  private static final int MOST_PROGRAMS = 16;

  final RunTypes types;
  final List<Signal> signals;
  final StepObserver observer;
  final ControlPeriod period;

  /** In vehicles, with the CAV. */
  final int largestGroup;

  final boolean wholeTrip;

  private final Scenario scenario;
  private final Configured<ControlMethod> scoped;
  private final Configured<ControlMethod> method;

  /** Those of an earlier run of the same case. */
  private final List<Group> earlier;

  /** By the types of a group. The one that has gone unused for longest is the first. */
  private final SequencedMap<List<ConfiguredType>, Shared> kinds = new LinkedHashMap<>();

  /** Those whose programs may serve their copies, and so last to the run's end. */
  private final List<Group> originals = new ArrayList<>();

  private List<Measurement> recorded = List.of();
  private Optional<List<QueueStart>> queue = Optional.empty();

  /** What the groups of one kind have in common. */
  private static final class Shared {
    private List<Measurement> training = List.of();
    private Optional<Controller> original = Optional.empty();
  }

  ControllerSource(
      Scenario scenario,
      Configured<ControlMethod> scoped,
      RunTypes types,
      StepObserver observer,
      List<Group> earlier) {
    this.earlier = earlier;
    this.observer = observer;
    this.scenario = scenario;
    this.scoped = scoped;
    this.types = types;
    method = ScopedMethod.ofOneGroup(scoped);
    period = ControlPeriod.of(scoped, scenario);
    signals = scoped.contribution().signals();
    largestGroup = ScopedMethod.largestGroup(scoped);
    wholeTrip = method.contribution().drivesWholeTrip(method.settings());
  }

  /** The part of the road's broadcasts that they get. */
  LookAhead.Broadcasts broadcasts() {
    return scenario.lookAhead().road().heardBy(method);
  }

  /** Those that get a controller each. */
  List<VehicleGroup> groups(PlatoonLayout layout) {
    return ScopedMethod.isLocal(scoped) && layout.cavs() > 0
        ? VehicleGroup.around(layout, largestGroup)
        : List.of(VehicleGroup.whole(layout));
  }

  /** Whether the controllers of this platoon take messages from the vehicles ahead. */
  boolean listensIn(Scenario own) {
    return own.platoon().layout().cavs() > 0
        && !own.lookAhead().equals(LookAhead.NONE)
        && (ScopedMethod.isLocal(scoped) || own.lookAhead().preview() > 0)
        && method.contribution().usesPreview(method.settings());
  }

  Controller create(Group context) {
    if (method.contribution() instanceof PerformanceBound bound) {
      return bound.plan(method.settings(), scenario);
    }
    Shared shared = sharedBy(context);
    Controller controller =
        shared
            .original
            .or(() -> earlier.stream().filter(context::learnsAs).findFirst().map(Group::controller))
            .flatMap(original -> original.copyFor(context))
            .orElseGet(() -> method.contribution().create(method.settings(), context));
    boolean lasts = !scenario.hasFixedPlatoon() && (wholeTrip || context.hasPrograms());
    if (shared.original.isEmpty() && (!lasts || wholeTrip || originals.size() < MOST_PROGRAMS)) {
      shared.original = Optional.of(controller);
      if (lasts) {
        originals.add(context);
      }
    }
    return controller;
  }

  /** Its controller has taken its last step. */
  void retire(Group group) {
    if (!originals.contains(group)) {
      group.close();
    }
  }

  /** After all groups have retired. */
  void close() {
    originals.forEach(Group::close);
  }

  /** The groups of a fixed platoon share nothing. */
  private Shared sharedBy(Group group) {
    if (scenario.hasFixedPlatoon()) {
      return new Shared();
    }
    List<ConfiguredType> kind = group.followers().stream().map(scenario::typeOf).toList();
    Shared shared = kinds.getOrDefault(kind, new Shared());
    kinds.putLast(kind, shared);
    if (kinds.size() > MOST_KINDS) {
      kinds.pollFirstEntry();
    }
    return shared;
  }

  /**
   * A group trains on a drive of its own. Far back in a platoon, the vehicle ahead would vary too
   * little. Of a recording it gets its part.
   */
  List<Measurement> training(Group context) {
    VehicleGroup group = context.vehicles();
    if (scenario.collection() instanceof PlatoonLog log) {
      recorded = recorded.isEmpty() ? log.record(scenario, period) : recorded;
      return recorded.stream()
          .<Measurement>map(sample -> new GroupReading(sample, group, Preview.NONE))
          .toList();
    }
    Shared shared = sharedBy(context);
    if (shared.training.isEmpty()) {
      Scenario alone = scenario.ofGroup(context.followers(), group.seed(scenario.seed()));
      shared.training = scenario.collection().record(alone, period);
    }
    return shared.training;
  }

  /** Once a run: the queue is of all the scenario's humans, whichever group asks. */
  List<QueueStart> queueData() {
    if (queue.isEmpty()) {
      queue = Optional.of(QueueDischarge.of(scenario));
    }
    return queue.get();
  }
}
