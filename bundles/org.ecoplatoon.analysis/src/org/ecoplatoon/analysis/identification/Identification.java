package org.ecoplatoon.analysis.identification;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.numerics.linear.Matrices;
import org.ecoplatoon.numerics.linear.Spectrum;
import org.ecoplatoon.numerics.prediction.Excitation;
import org.ecoplatoon.numerics.prediction.MultiStepModel;
import org.ecoplatoon.numerics.prediction.OneStepModel;
import org.ecoplatoon.numerics.prediction.Recording;
import org.ecoplatoon.simulation.PlatoonLog;
import org.ecoplatoon.study.run.Progress;

/**
 * D3PC's predictor learnt from the first part of a log, and tried on the rest.
 *
 * @param mean of each channel in the first part; the model works on deviations from it
 * @param singularValues of the Hankel matrix of depth past + 1, the largest first
 * @param errors one for each follower
 */
public record Identification(
    Request request,
    int trainingSamples,
    int windows,
    double[] mean,
    double[] singularValues,
    boolean exciting,
    MultiStepModel model,
    List<Errors> errors) {
  private static final int MOST_HANKEL_ROWS = 3000;

  /** What to learn. {@code heldOut} is the share at the end that is kept for the trial. */
  public record Request(
      PlatoonLayout layout, double step, int past, int horizon, double ridge, double heldOut) {
    /** The CAVs' accelerations, then the leader's speed. */
    public int inputs() {
      return layout.cavs() + 1;
    }

    public int channels() {
      return inputs() + 2 * layout.followers();
    }

    /** That which the fundamental lemma asks of the inputs. */
    public int order() {
      return past + 1 + 2 * layout.followers();
    }

    int training(int samples) {
      return (int) Math.round(samples * (1 - heldOut));
    }

    int windows(int samples) {
      return samples - training(samples) - past - horizon + 1;
    }

    public int requiredSamples() {
      return Excitation.requiredLength(inputs(), order());
    }
  }

  /**
   * RMS errors by step ahead: of the model, and of a forecast in which every speed stays as it is.
   */
  public record Errors(double[] speed, double[] steadySpeed, double[] gap, double[] steadyGap) {}

  /** Throws InputException, without a place, if the log is too short or the model too large. */
  public static Identification of(PlatoonLog log, Request request, Progress progress) {
    double[][] samples = samples(log, request);
    int training = request.training(samples.length);
    int windows = request.windows(samples.length);
    double[] mean = new double[request.channels()];
    Arrays.setAll(
        mean,
        channel ->
            Arrays.stream(samples, 0, training)
                .mapToDouble(sample -> sample[channel])
                .average()
                .orElseThrow());
    Arrays.stream(samples)
        .forEach(sample -> Arrays.setAll(sample, channel -> sample[channel] - mean[channel]));
    var data = new Recording(Arrays.copyOf(samples, training), request.inputs());
    var model =
        MultiStepModel.of(
            OneStepModel.fit(data, request.past(), request.ridge()), request.horizon());
    var identification =
        new Identification(
            request,
            training,
            windows,
            mean,
            Spectrum.singularValues(data.gram(request.past() + 1)),
            Excitation.isPersistent(data, request.order()),
            model,
            Stream.generate(
                    () ->
                        new Errors(
                            new double[request.horizon()],
                            new double[request.horizon()],
                            new double[request.horizon()],
                            new double[request.horizon()]))
                .limit(request.layout().followers())
                .toList());
    for (int window = 0; window < windows; window++) {
      progress.stopIfCancelled();
      progress.report(window + 1, windows);
      identification.addSquaredErrors(samples, training + window + request.past() - 1);
    }
    identification.errors.stream()
        .flatMap(each -> Stream.of(each.speed, each.steadySpeed, each.gap, each.steadyGap))
        .forEach(squares -> Arrays.setAll(squares, step -> Math.sqrt(squares[step] / windows)));
    return identification;
  }

  /** Throws InputException, without a place, if the log is too short or the model too large. */
  public static double[][] samples(PlatoonLog log, Request request) {
    if ((request.past() + 1) * request.channels() > MOST_HANKEL_ROWS
        || request.horizon() * request.channels() > 4 * MOST_HANKEL_ROWS) {
      throw new InputException(
          "this model would be too large. Use fewer ",
          Mention.option("followers"),
          ", or a shorter ",
          Mention.option("past"),
          " or ",
          Mention.option("horizon"),
          ".");
    }
    double[][] samples =
        log.measurements(request.layout(), request.step()).stream()
            .map(each -> channels(each, request.layout()))
            .toArray(double[][]::new);
    int training = request.training(samples.length);
    if (training < request.requiredSamples() || request.windows(samples.length) < 1) {
      throw new InputException(
          "the log gives "
              + training
              + " samples to learn from and "
              + (samples.length - training)
              + " to hold out, but at least "
              + request.requiredSamples()
              + " and "
              + (request.past() + request.horizon())
              + " are needed. Use a longer log, or a shorter ",
          Mention.option("past"),
          ".");
    }
    return samples;
  }

  private static double[] channels(Measurement sample, PlatoonLayout layout) {
    return Stream.of(
            IntStream.range(0, layout.cavs()).mapToDouble(sample::appliedAcceleration),
            DoubleStream.of(sample.leaderSpeed()),
            IntStream.range(0, layout.followers()).mapToDouble(sample::speed),
            IntStream.range(0, layout.followers()).mapToDouble(sample::gap))
        .flatMapToDouble(each -> each)
        .toArray();
  }

  /** As in control, the model knows the CAVs' coming accelerations, but not the leader's future. */
  private void addSquaredErrors(double[][] samples, int now) {
    int inputs = request.inputs();
    int followers = request.layout().followers();
    double[] window =
        Arrays.stream(samples, now + 1 - request.past(), now + 1)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] future = new double[request.horizon() * inputs];
    Arrays.setAll(
        future, i -> samples[i % inputs == inputs - 1 ? now : now + 1 + i / inputs][i % inputs]);
    double[] free = Matrices.multiply(model.fromWindow(), window);
    double[] forced = Matrices.multiply(model.fromInputs(), future);
    for (int step = 0; step < request.horizon(); step++) {
      double[] actual = samples[now + 1 + step];
      for (int follower = 0; follower < followers; follower++) {
        int speed = inputs + follower;
        int gap = speed + followers;
        int row = step * 2 * followers + follower;
        double opening =
            samples[now][speed - 1] + mean[speed - 1] - samples[now][speed] - mean[speed];
        Errors sums = errors.get(follower);
        sums.speed[step] += square(free[row] + forced[row] - actual[speed]);
        sums.gap[step] += square(free[row + followers] + forced[row + followers] - actual[gap]);
        sums.steadySpeed[step] += square(samples[now][speed] - actual[speed]);
        sums.steadyGap[step] +=
            square(samples[now][gap] + opening * (step + 1) * request.step() - actual[gap]);
      }
    }
  }

  private static double square(double value) {
    return value * value;
  }

  public int rank() {
    return Spectrum.rank(singularValues);
  }

  /** The RMS over some followers of one kind of error, by step ahead. */
  public double[] pooled(IntPredicate followers, Function<Errors, double[]> kind) {
    return IntStream.range(0, request.horizon())
        .mapToDouble(
            step ->
                Math.sqrt(
                    IntStream.range(0, errors.size())
                        .filter(followers)
                        .mapToDouble(i -> square(kind.apply(errors.get(i))[step]))
                        .average()
                        .orElse(Double.NaN)))
        .toArray();
  }

  /** M. */
  public double[][] fromWindow() {
    return model.fromWindow();
  }

  /** S. */
  public double[][] fromInputs() {
    return model.fromInputs();
  }
}
