package org.ecoplatoon.simulation.optimum;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.ecoplatoon.api.Driver;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.PowerMap;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.simulation.Road;
import org.ecoplatoon.simulation.Scenario;

/**
 * The Riccati recursion on a drive's linearised motion and convex quadratic cost. Its vectors are z
 * = (1, change of state, change of commands), so one matrix holds both gradient and Hessian.
 */
final class BackwardPass {
  private static final double DRIVER_DELTA = 1e-6;

  /** Wide, so that an energy model's kink counts as a sharp bend. In m/s or m/s². */
  private static final double POWER_DELTA = 0.02;

  private static final double GRAVITY = 9.80665;

  /** In m. */
  private static final double POSITION_DELTA = 1;

  /** In W per (m/s²)². It limits the step where a model is linear in acceleration. */
  private static final double LEAST_CURVATURE = 1000;

  private final Scenario scenario;
  private final PlatoonLayout layout;
  private final PowerMap power;
  private final Objective objective;
  private final LimitPenalties limits;
  private final double distance;
  private final double joulesPerHeight;
  private final int states;
  private final Map<Follower.Human, Driver> drivers = new IdentityHashMap<>();

  /** Each follower's acceleration, and then each next state, as a row over z. */
  private final double[][] accelerations;

  private final double[][] motion;
  private final double[][] costToGo;
  private final double[][] halfProduct;
  private final double[] row;
  private final double[][][] gains;

  BackwardPass(
      Scenario scenario,
      PowerMap power,
      Objective objective,
      LimitPenalties limits,
      double distance) {
    this.scenario = scenario;
    this.power = power;
    this.objective = objective;
    this.limits = limits;
    this.distance = distance;
    joulesPerHeight = Road.of(scenario).joulesPerHeight(power);
    layout = limits.layout();
    states = 1 + 2 * layout.followers();
    int width = states + layout.cavs();
    accelerations = new double[layout.followers()][width];
    motion = new double[states][width];
    motion[0][0] = 1;
    costToGo = new double[width][width];
    halfProduct = new double[width][states];
    row = new double[width];
    gains = new double[scenario.steps()][layout.cavs()][width];
  }

  /** By step and CAV, the command's change as a row over the part of z before it. Overwritten. */
  double[][][] gains(CandidateDrive drive, double penalty) {
    clear(costToGo);
    double[] worthOfMetre = new double[accelerations.length];
    Arrays.setAll(worthOfMetre, follower -> objective.worthOfMetre(drive, follower));
    double weight = 2 * penalty * scenario.timeStep();
    LimitPenalties.Excess penalise =
        (follower, excess, perSpeed, perGap, perCommand) -> {
          Arrays.fill(row, 0);
          row[CandidateDrive.speed(follower)] = perSpeed;
          row[CandidateDrive.gap(follower)] = perGap;
          row[states + layout.cavOf(follower)] = perCommand;
          addCost(row, weight * excess, weight);
        };
    for (int step = gains.length - 1; step >= 0; step--) {
      limits.ofState(drive.states()[step + 1], penalise);
      linearise(drive, step);
      stepBack();
      limits.ofCommands(drive.accelerations()[step], penalise);
      for (int follower = 0; follower < accelerations.length; follower++) {
        addEnergy(drive, step, follower, worthOfMetre[follower]);
      }
      for (int cav = layout.cavs() - 1; cav >= 0; cav--) {
        eliminate(states + cav, gains[step][cav]);
      }
    }
    return gains;
  }

  private void linearise(CandidateDrive drive, int step) {
    double timeStep = scenario.timeStep();
    for (int follower = 0; follower < accelerations.length; follower++) {
      double[] own = accelerations[follower];
      if (scenario.platoon().followers().get(follower) instanceof Follower.Human human) {
        lineariseDriver(human.at(step * timeStep), drive, step, follower);
      } else {
        own[states + layout.cavOf(follower)] = 1;
      }
      double[] speed = motion[CandidateDrive.speed(follower)];
      double[] gap = motion[CandidateDrive.gap(follower)];
      for (int i = 0; i < own.length; i++) {
        speed[i] = timeStep * own[i];
        gap[i] =
            timeStep
                * timeStep
                / 2
                * ((follower > 0 ? accelerations[follower - 1][i] : 0) - own[i]);
      }
      speed[CandidateDrive.speed(follower)] += 1;
      gap[CandidateDrive.gap(follower)] += 1;
      gap[CandidateDrive.speed(follower)] -= timeStep;
      if (follower > 0) {
        gap[CandidateDrive.speed(follower - 1)] += timeStep;
      }
    }
  }

  private void lineariseDriver(Follower.Human human, CandidateDrive drive, int step, int follower) {
    Driver driver = drivers.computeIfAbsent(human, each -> each.exact(scenario.timeStep(), 0));
    double[] state = drive.states()[step];
    double gap = state[CandidateDrive.gap(follower)];
    double speed = state[CandidateDrive.speed(follower)];
    double ahead =
        follower == 0 ? drive.leaderSpeeds()[step] : state[CandidateDrive.speed(follower - 1)];
    double[] slopes = accelerations[follower];
    double wanted = driver.acceleration(gap, speed, ahead);
    Arrays.fill(slopes, 0);
    if (wanted < -speed / scenario.timeStep()) {
      slopes[CandidateDrive.speed(follower)] = -1 / scenario.timeStep();
      return;
    }
    slopes[CandidateDrive.gap(follower)] =
        (driver.acceleration(gap + DRIVER_DELTA, speed, ahead) - wanted) / DRIVER_DELTA;
    slopes[CandidateDrive.speed(follower)] =
        (driver.acceleration(gap, speed + DRIVER_DELTA, ahead) - wanted) / DRIVER_DELTA;
    if (follower > 0) {
      slopes[CandidateDrive.speed(follower - 1)] =
          (driver.acceleration(gap, speed, ahead + DRIVER_DELTA) - wanted) / DRIVER_DELTA;
    }
  }

  /** Replaces V by Fᵀ V F. Most of F is zero. */
  private void stepBack() {
    clear(halfProduct);
    for (int next = 0; next < states; next++) {
      for (int i = 0; i < row.length; i++) {
        addScaled(motion[next][i], costToGo[next], halfProduct[i], states);
      }
    }
    clear(costToGo);
    for (int next = 0; next < states; next++) {
      for (int i = 0; i < row.length; i++) {
        double entry = motion[next][i];
        for (int j = 0; entry != 0 && j < row.length; j++) {
          costToGo[i][j] += entry * halfProduct[j][next];
        }
      }
    }
  }

  private void addEnergy(CandidateDrive drive, int step, int follower, double worthOfMetre) {
    double weight = scenario.timeStep() * distance / drive.metres()[follower];
    if (!scenario.measured().hasFollower(follower) || !scenario.measured().hasStepTo(step + 1)) {
      // This energy is free, but a command without curvature would have no best change.
      addCost(accelerations[follower], 0, weight * LEAST_CURVATURE);
      return;
    }
    double speed = Math.max(POWER_DELTA, drive.midSpeed(step, follower));
    double acceleration = drive.accelerations()[step][follower];
    double grade = drive.grade(step, follower, 0);
    double here = loss(speed, acceleration, grade);
    double harder = loss(speed, acceleration + POWER_DELTA, grade);
    double softer = loss(speed, acceleration - POWER_DELTA, grade);
    double perAcceleration = weight * (harder - softer) / (2 * POWER_DELTA);
    double curvature =
        weight
            * Math.max(LEAST_CURVATURE, (harder - 2 * here + softer) / (POWER_DELTA * POWER_DELTA));
    if (drive.road().isLevel()) {
      addCost(accelerations[follower], perAcceleration, curvature);
    } else {
      double further = drive.grade(step, follower, POSITION_DELTA);
      double nearer = drive.grade(step, follower, -POSITION_DELTA);
      addCost(accelerations[follower], perAcceleration, 0);
      addCost(
          positionRow(follower),
          weight
              * (loss(speed, acceleration, further) - loss(speed, acceleration, nearer))
              / (2 * POSITION_DELTA),
          0);
      // The curvature is that of the tractive force, which a move to another slope changes too.
      for (int i = 0; i < row.length; i++) {
        row[i] =
            accelerations[follower][i]
                + row[i] * GRAVITY * (further - nearer) / (2 * POSITION_DELTA);
      }
      addCost(row, 0, curvature);
    }
    double faster = loss(speed + POWER_DELTA, acceleration, grade);
    double slower = loss(speed - POWER_DELTA, acceleration, grade);
    for (int i = 0; i < row.length; i++) {
      row[i] = accelerations[follower][i] * scenario.timeStep() / 2;
    }
    row[CandidateDrive.speed(follower)] += 1;
    addCost(
        row,
        weight * ((faster - slower) / (2 * POWER_DELTA) - worthOfMetre),
        weight * Math.max(0, (faster - 2 * here + slower) / (POWER_DELTA * POWER_DELTA)));
  }

  /** A follower's position in the middle of a step: the leader's, less the gaps up to its own. */
  private double[] positionRow(int follower) {
    Arrays.fill(row, 0);
    for (int ahead = 0; ahead <= follower; ahead++) {
      row[CandidateDrive.gap(ahead)] = -1;
    }
    row[CandidateDrive.speed(follower)] = scenario.timeStep() / 2;
    return row;
  }

  /**
   * Power less the parts that are stored as speed and height. Those sum to what adjusted energy
   * credits.
   */
  private double loss(double speed, double acceleration, double grade) {
    double climbRate = speed * grade / Math.sqrt(1 + grade * grade);
    return power.powerOnGrade(speed, acceleration, grade)
        - acceleration * power.accelerationSlope(speed)
        - joulesPerHeight * climbRate;
  }

  /** Adds slope × y + ½ curvature × y², where y is the row times z. */
  private void addCost(double[] linear, double slope, double curvature) {
    for (int i = 1; i < linear.length; i++) {
      if (linear[i] != 0) {
        addScaled(curvature * linear[i], linear, costToGo[i], linear.length);
        costToGo[i][0] += slope * linear[i];
        costToGo[0][i] += slope * linear[i];
      }
    }
  }

  /** Minimises over the last entry of z that is left. */
  private void eliminate(int last, double[] gain) {
    for (int i = 0; i < last; i++) {
      gain[i] = -costToGo[last][i] / costToGo[last][last];
    }
    for (int i = 0; i < last; i++) {
      for (int j = 0; j <= i; j++) {
        costToGo[i][j] += gain[i] * costToGo[last][j];
        costToGo[j][i] = costToGo[i][j];
      }
    }
  }

  private static void addScaled(double scale, double[] source, double[] target, int length) {
    for (int i = 0; scale != 0 && i < length; i++) {
      target[i] += scale * source[i];
    }
  }

  private static void clear(double[][] matrix) {
    for (double[] each : matrix) {
      Arrays.fill(each, 0);
    }
  }
}
