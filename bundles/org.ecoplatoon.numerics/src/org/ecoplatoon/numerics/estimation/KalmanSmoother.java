package org.ecoplatoon.numerics.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ecoplatoon.numerics.linear.Matrices;

/**
 * The likeliest states of x' = A x + c + w, given all measurements y = C x + e. The parts of w and
 * of e are independent, and next to nothing is known of the first state.
 *
 * <p>It takes one measurement at a time and smooths the disturbances (Durbin and Koopman, 2012,
 * sections 4.6.2 and 6.4). So it inverts no matrix, and a state without a disturbance obeys its
 * equation exactly.
 */
public final class KalmanSmoother {
  /**
   * One instant.
   *
   * @param known c, on the way here
   * @param disturbance the variances of w, on the way here
   * @param measured y; NaN where there is none
   */
  public record Sample(double[] known, double[] disturbance, double[] measured) {}

  /**
   * How well the model explains measurements, if all its variances may be scaled by one factor.
   *
   * @param scale the likeliest factor
   * @param deviance -2 log likelihood at that factor, but for a constant
   */
  public record Fit(double scale, double deviance) {}

  /** What one measurement taught: its error over that error's variance, and the Kalman gain. */
  private record Lesson(Row observed, double weightedError, double variance, double[] gain) {}

  /** Most entries are 0, and a long platoon has hundreds of states. */
  private record Row(int[] places, double[] values) {
    static Row of(double[] dense) {
      int[] places = IntStream.range(0, dense.length).filter(i -> dense[i] != 0).toArray();
      return new Row(places, Arrays.stream(places).mapToDouble(i -> dense[i]).toArray());
    }

    double times(double[] vector) {
      double sum = 0;
      for (int i = 0; i < places.length; i++) {
        sum += values[i] * vector[places[i]];
      }
      return sum;
    }

    void addTo(double[] vector, double factor) {
      for (int i = 0; i < places.length; i++) {
        vector[places[i]] += factor * values[i];
      }
    }
  }

  /** The first state's variance, over the largest variance of a measurement. */
  private static final double IGNORANCE = 1e8;

  private final Row[] transition;
  private final Row[] observation;
  private final double[] noise;
  private final double firstVariance;

  /** Takes A, C and the variances of e, which are positive. */
  public KalmanSmoother(double[][] transition, double[][] observation, double[] noise) {
    this.transition = Arrays.stream(transition).map(Row::of).toArray(Row[]::new);
    this.observation = Arrays.stream(observation).map(Row::of).toArray(Row[]::new);
    this.noise = noise.clone();
    firstVariance = IGNORANCE * Arrays.stream(noise).max().orElseThrow();
  }

  /** The first sample's known part is a rough guess of its state. */
  public double[][] smooth(Sample[] samples) {
    Lesson[][] lessons = filter(samples);
    // The slope of the log likelihood in each state, from the measurements then and later.
    double[][] pull = new double[samples.length][transition.length];
    for (int step = samples.length - 1; step >= 0; step--) {
      for (int i = 0; step + 1 < samples.length && i < transition.length; i++) {
        transition[i].addTo(pull[step], pull[step + 1][i]);
      }
      for (Lesson lesson : Arrays.asList(lessons[step]).reversed()) {
        double explained = Matrices.dot(lesson.gain(), pull[step], transition.length);
        lesson.observed().addTo(pull[step], lesson.weightedError() - explained);
      }
    }
    double[][] states = new double[samples.length][];
    for (int step = 0; step < samples.length; step++) {
      states[step] = advance(step == 0 ? new double[transition.length] : states[step - 1]);
      for (int i = 0; i < transition.length; i++) {
        double variance = step == 0 ? firstVariance : samples[step].disturbance()[i];
        states[step][i] += samples[step].known()[i] + variance * pull[step][i];
      }
    }
    return states;
  }

  public Fit fit(Sample[] samples) {
    double squares = 0;
    double logarithms = 0;
    // The first measurements only find the first state.
    int count = -transition.length;
    for (Lesson[] ofStep : filter(samples)) {
      for (Lesson lesson : ofStep) {
        if (++count > 0) {
          squares += lesson.weightedError() * lesson.weightedError() * lesson.variance();
          logarithms += StrictMath.log(lesson.variance());
        }
      }
    }
    double scale = count > 0 ? squares / count : 0;
    return new Fit(scale, logarithms + Math.max(count, 1) * StrictMath.log(scale));
  }

  private Lesson[][] filter(Sample[] samples) {
    int size = transition.length;
    double[] state = new double[size];
    double[][] covariance = new double[size][size];
    double[][] scratch = new double[size][size];
    Lesson[][] lessons = new Lesson[samples.length][];
    for (int step = 0; step < samples.length; step++) {
      Sample sample = samples[step];
      state = advance(state);
      transposeAndAdvance(covariance, scratch);
      transposeAndAdvance(scratch, covariance);
      for (int i = 0; i < size; i++) {
        state[i] += sample.known()[i];
        covariance[i][i] += step == 0 ? firstVariance : sample.disturbance()[i];
      }
      Lesson[] learnt = new Lesson[observation.length];
      int count = 0;
      for (int output = 0; output < observation.length; output++) {
        if (!Double.isNaN(sample.measured()[output])) {
          learnt[count++] = learn(output, sample.measured()[output], state, covariance);
        }
      }
      lessons[step] = Arrays.copyOf(learnt, count);
    }
    return lessons;
  }

  private Lesson learn(int output, double measured, double[] state, double[][] covariance) {
    Row observed = observation[output];
    double[] gain = new double[state.length];
    for (int i = 0; i < gain.length; i++) {
      gain[i] = observed.times(covariance[i]);
    }
    double variance = observed.times(gain) + noise[output];
    double error = measured - observed.times(state);
    for (int i = 0; i < gain.length; i++) {
      gain[i] /= variance;
      state[i] += gain[i] * error;
    }
    for (int i = 0; i < gain.length; i++) {
      for (int j = 0; j < gain.length; j++) {
        covariance[i][j] -= gain[i] * gain[j] * variance;
      }
    }
    return new Lesson(observed, error / variance, variance, gain);
  }

  private double[] advance(double[] state) {
    double[] next = new double[state.length];
    for (int i = 0; i < next.length; i++) {
      next[i] = transition[i].times(state);
    }
    return next;
  }

  /** A Mᵀ. Twice, it turns P into A P Aᵀ. */
  private void transposeAndAdvance(double[][] matrix, double[][] product) {
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; j < product.length; j++) {
        product[i][j] = transition[i].times(matrix[j]);
      }
    }
  }
}
