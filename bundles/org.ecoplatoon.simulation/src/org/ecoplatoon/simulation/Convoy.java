package org.ecoplatoon.simulation;

import java.util.Arrays;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.PlatoonLayout;

/**
 * A {@link Chain} under control: its sensors, its controllers, the fallback law and its CAVs'
 * actuators. It lasts as long as the chain does, so that no controller takes a new neighbour for a
 * motion of the old one.
 */
final class Convoy implements AutoCloseable {
  final Chain chain;
  final GroupControl control;

  /** What the controllers took in the last step. */
  long stepNanos;

  private final Controller decider;
  private final World world;
  private final StepObserver observer;
  private final PlatoonLayout layout;
  private final ControlPeriod period;
  private final PeriodMeans measured;
  private final Sensors sensors;
  private final Actuator[] actuators;
  private final double[] commands;
  private Controller.Outcome lastOutcome = Controller.Outcome.HAND_OVER;

  /** The scenario's platoon is like the chain. */
  Convoy(Scenario scenario, World world, Chain chain, ControllerSource controllers) {
    this.world = world;
    this.chain = chain;
    observer = controllers.observer;
    layout = scenario.platoon().layout();
    period = controllers.period;
    measured = new PeriodMeans(chain, period);
    sensors = new Sensors(scenario, scenario.seed());
    actuators = Actuator.of(scenario, world, chain.followers());
    sensors.feed(actuators);
    commands = new double[actuators.length];
    control = new GroupControl(scenario, chain.followers(), controllers);
    decider = control.plainest();
  }

  /** Measures, and at the start of a period asks the controllers. Otherwise their answer stands. */
  Controller.Outcome decide() {
    SensorReading reading = measure();
    observer.sensed(reading, reading.isFresh());
    if (period.startsAt(chain.step())) {
      lastOutcome = ask(reading);
    } else {
      stepNanos = 0;
      control.holdSignals();
    }
    return lastOutcome;
  }

  /** The fallback law stands in for a controller that has no command. */
  private Controller.Outcome ask(SensorReading reading) {
    control.forgetSignals();
    // A command that the controller forgets must not repeat the last one unnoticed.
    Arrays.fill(commands, Double.NaN);
    long start = System.nanoTime();
    Controller.Outcome outcome = decider.step(reading, commands);
    stepNanos = System.nanoTime() - start;
    if (decider != control) {
      control.groups().get(0).outcome = outcome;
    }
    for (int cav = 0; cav < commands.length; cav++) {
      if (control.outcomeOf(cav) == Controller.Outcome.FALL_BACK) {
        commands[cav] = GapLaw.FALLBACK.command(reading, layout.followerOf(cav));
      }
    }
    observer.decided(reading, outcome, commands);
    return outcome;
  }

  /** Gives the world what has been decided, for each CAV that is not handed over. */
  void command() {
    for (int cav = 0; cav < commands.length; cav++) {
      Controller.Outcome outcome = control.outcomeOf(cav);
      if (outcome == Controller.Outcome.HAND_OVER) {
        world.release(actuators[cav].cav());
      } else {
        actuators[cav].follow(commands[cav]);
        actuators[cav].cav().fellBack = outcome == Controller.Outcome.FALL_BACK;
      }
    }
  }

  SensorReading measure() {
    return sensors.measure(measured.next());
  }

  @Override
  public void close() {
    control.close();
  }
}
