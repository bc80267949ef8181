package org.ecoplatoon.analysis.identification;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.simulation.PlatoonLog;

/**
 * What a user asks to be learnt from a file.
 *
 * @param followers how many to take, or 0 for all
 * @param automated those, numbered from 1, whose accelerations are inputs
 */
public record IdentificationRequest(
    Path file,
    ReadOptions reading,
    int followers,
    List<Integer> automated,
    int past,
    int horizon,
    double step,
    double ridge,
    double heldOut) {
  public static final IntegerParameter FOLLOWERS =
      new IntegerParameter("--followers", "", 0, 0, 200, "");
  public static final IntegerParameter PAST =
      new IntegerParameter("--past", "steps", 20, 1, 200, "");
  public static final IntegerParameter HORIZON =
      new IntegerParameter("--horizon", "steps", 40, 1, 400, "");
  public static final NumberParameter STEP = new NumberParameter("--step", "s", 0.1, 0.01, 1, "");
  public static final NumberParameter RIDGE = new NumberParameter("--ridge", "", 1e-3, 0, 1e6, "");
  public static final NumberParameter HELD_OUT =
      new NumberParameter("--held-out", "", 0.3, 0.05, 0.9, "");

  /** Throws InputException for a number that is out of its range. */
  public IdentificationRequest {
    require(FOLLOWERS, followers);
    require(PAST, past);
    require(HORIZON, horizon);
    require(STEP, step);
    require(RIDGE, ridge);
    require(HELD_OUT, heldOut);
  }

  private static void require(Parameter setting, double value) {
    if (setting.normalise(Decimals.format(value)).isEmpty()) {
      throw new InputException(Problem.notAllowed(setting.name(), Decimals.format(value), setting));
    }
  }

  /** Throws InputException if the file holds no platoon. */
  public PlatoonLogReader.Result read() {
    return PlatoonLogReader.read(file, reading, followers);
  }

  /**
   * Throws InputException if the log lacks a follower or is too short, or the model is too large.
   */
  public Identification.Request fittedTo(PlatoonLog log) {
    int count = log.gaps().size();
    if (automated.stream().anyMatch(number -> number < 1 || number > count)) {
      throw new InputException("--automated: the followers are numbered from 1 to " + count + ".");
    }
    var layout =
        new PlatoonLayout(IntStream.rangeClosed(1, count).mapToObj(automated::contains).toList());
    var request = new Identification.Request(layout, step, past, horizon, ridge, heldOut);
    try {
      Identification.samples(log, request);
    } catch (InputException fault) {
      throw new InputException(file + ": " + fault.getMessage());
    }
    return request;
  }
}
