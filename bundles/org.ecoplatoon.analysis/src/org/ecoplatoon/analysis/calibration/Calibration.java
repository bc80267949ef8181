package org.ecoplatoon.analysis.calibration;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ecoplatoon.api.CarFollowingModel;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.sets.FollowingStretch;
import org.ecoplatoon.data.sets.TrajectorySet;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.study.run.Progress;

/**
 * Fits a car-following model to every driver in a file.
 *
 * @param leastDuration in s; shorter stretches of following are passed over
 */
public record Calibration(
    Path file,
    ReadOptions options,
    Catalog.Entry model,
    DriverFitter fitter,
    double leastDuration) {

  /** Drivers are fitted in parallel, this many at a time, so that memory stays small. */
  private static final int BATCH = 64;

  private static final int REPORT_MILLIS = 100;

  /**
   * Checks a request.
   *
   * @param unknowns each a name, or NAME=MIN:MAX
   * @throws InputException with a suggestion
   */
  public static Calibration of(
      Path file,
      ReadOptions options,
      Catalog catalog,
      String modelId,
      List<String> unknowns,
      Map<String, String> fixed,
      double leastDuration) {
    Catalog.Entry entry = model(catalog, modelId);
    try {
      Settings.of(entry.contribution().parameters(), fixed);
    } catch (SetupException refusal) {
      throw new InputException(Mention.option("set"), ": " + refusal.getMessage());
    }
    List<DriverFitter.Unknown> parsed =
        unknowns.stream().map(each -> unknown(entry, each.strip())).toList();
    Set<String> seen = new HashSet<>(fixed.keySet());
    for (DriverFitter.Unknown unknown : parsed) {
      if (!seen.add(unknown.parameter().name())) {
        throw new InputException(
            unknown.parameter().name() + " is named twice. Either fit it once, or set it.");
      }
    }
    return new Calibration(
        file,
        options,
        entry,
        new DriverFitter((CarFollowingModel) entry.contribution(), fixed, parsed),
        leastDuration);
  }

  /** Throws InputException, with a suggestion, if none is installed. */
  public static Catalog.Entry model(Catalog catalog, String id) {
    return catalog
        .find(ContributionKind.CAR_FOLLOWING, id)
        .orElseThrow(
            () ->
                new InputException(
                    "no car-following model "
                        + Wording.quote(id)
                        + " is installed. "
                        + Wording.suggest(id, catalog.ids(ContributionKind.CAR_FOLLOWING))));
  }

  /** Those that can be fitted. */
  public static List<NumberParameter> numbers(Catalog.Entry model) {
    return model.contribution().parameters().stream()
        .filter(NumberParameter.class::isInstance)
        .map(NumberParameter.class::cast)
        .toList();
  }

  private static DriverFitter.Unknown unknown(Catalog.Entry model, String text) {
    String[] parts = text.split("[=:]", -1);
    NumberParameter parameter =
        numbers(model).stream()
            .filter(each -> each.name().equals(parts[0]))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        Mention.option("fit"),
                        ": "
                            + model.id()
                            + " has no number "
                            + Wording.quote(parts[0])
                            + ". "
                            + Wording.suggest(
                                parts[0], numbers(model).stream().map(Parameter::name).toList())));
    if (parts.length == 1) {
      return new DriverFitter.Unknown(parameter, parameter.min(), parameter.max());
    }
    double[] ends =
        Arrays.stream(parts)
            .skip(1)
            .flatMap(part -> parameter.normalise(part).stream())
            .mapToDouble(Double::parseDouble)
            .toArray();
    if (parts.length != 3 || ends.length != 2 || ends[0] >= ends[1]) {
      throw new InputException(
          Mention.option("fit"),
          " " + Wording.quote(text) + ": write NAME=MIN:MAX, each " + parameter.allowed() + ".");
    }
    return new DriverFitter.Unknown(parameter, ends[0], ends[1]);
  }

  /**
   * Hands on the fits in the order of the drivers' ids, and says how the file was understood.
   *
   * @throws InputException if the file cannot be read, or nobody in it follows
   * @throws CancellationException if the progress asks for it
   */
  String run(Progress progress, Consumer<Message> warnings, Consumer<FittedDriver> sink) {
    try (TrajectorySet set = TrajectorySet.read(file, options, warnings::accept)) {
      List<String> names = set.names();
      int fitted = 0;
      for (int from = 0; from < names.size(); from += BATCH) {
        List<FittedDriver> batch = fitBatch(set, from, progress);
        batch.forEach(sink);
        fitted += batch.size();
      }
      String rule =
          "follow a vehicle of the file for "
              + Decimals.format(leastDuration)
              + " s without a break";
      if (fitted == 0) {
        throw InputException.in(
            file,
            "none of its "
                + Wording.count(names.size(), "vehicle")
                + " is seen to "
                + rule
                + ". The leaders' rows must be in the file too; or lower ",
            Mention.option("min-duration"),
            ".");
      }
      var source = set.source();
      return source.kind()
          + ", speeds in "
          + source.speedUnit().symbol()
          + "; "
          + set.notes().stream().map(note -> note + "; ").collect(Collectors.joining())
          + fitted
          + " of "
          + Wording.count(names.size(), "vehicle")
          + " "
          + rule;
    }
  }

  /** This thread only waits, so that it can report each driver, and notice a stop. */
  private List<FittedDriver> fitBatch(TrajectorySet set, int from, Progress progress) {
    List<String> names = set.names();
    var done = new AtomicInteger(from);
    var stopped = new AtomicBoolean(progress.isCancelled());
    ForkJoinTask<List<FittedDriver>> batch =
        ForkJoinTask.adapt(
            () ->
                names.subList(from, Math.min(names.size(), from + BATCH)).parallelStream()
                    .filter(name -> !stopped.get())
                    .flatMap(
                        name -> {
                          Optional<FittedDriver> fitted = fit(set, name);
                          done.incrementAndGet();
                          return fitted.stream();
                        })
                    .toList());
    try (var pool = new ForkJoinPool()) {
      progress.report(from, names.size());
      pool.execute(batch);
      do {
        progress.report(done.get(), names.size());
        stopped.compareAndSet(false, progress.isCancelled());
      } while (!batch.quietlyJoinUninterruptibly(REPORT_MILLIS, TimeUnit.MILLISECONDS));
    }
    if (stopped.get()) {
      throw new CancellationException();
    }
    List<FittedDriver> fitted = batch.join();
    progress.report(done.get(), names.size());
    return fitted;
  }

  private Optional<FittedDriver> fit(TrajectorySet set, String name) {
    List<FollowingStretch> drives = set.followings(name, leastDuration);
    try {
      return drives.isEmpty()
          ? Optional.empty()
          : Optional.of(FittedDriver.of(name, drives, fitter));
    } catch (RuntimeException | LinkageError fault) {
      throw new InputException(
          "the model "
              + model.id()
              + " of "
              + model.bundle()
              + " failed on driver "
              + name
              + ": "
              + fault);
    }
  }
}
