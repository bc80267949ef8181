package org.ecoplatoon.data.drive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.format.Places;
import org.ecoplatoon.data.motion.Smoothing;
import org.ecoplatoon.data.time.RowClock;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/** The samples of a file, and the steps that make one drive of them. */
final class SpeedSamples {
  private static final int MOST_SAMPLES = 3_000_000;
  private static final double LONGEST_DRIVE = 86_400;

  /** In m/s². Tyres give little more than 1 g. */
  private static final double PLAUSIBLE_ACCELERATION = 12;

  /** In m/s. */
  private static final double PLAUSIBLE_SPEED = 60;

  /** In s. Rows that lie further apart are the corners of a cycle. */
  private static final double CORNER_STEP = 2;

  private static final Message SEVERAL_CURE =
      Message.of(
          "Choose one with ",
          ReadOptions.option("vehicle"),
          ", name the column that tells them apart with ",
          ReadOptions.option("idColumn"),
          ", or take another ",
          ReadOptions.option("timeColumn"),
          ".");

  private record Sample(long line, double time, double speed) {}

  private final Places places;
  private final Consumer<String> treatments;
  private final Warnings warnings;
  private List<Sample> samples = new ArrayList<>();
  private final Set<Long> joints = new HashSet<>();

  SpeedSamples(Places places, Consumer<String> treatments, Warnings warnings) {
    this.treatments = treatments;
    this.places = places;
    this.warnings = warnings;
  }

  void add(long line, double time, double speed) {
    if (samples.size() == MOST_SAMPLES) {
      throw new InputException(
          "the file has more than the limit of " + MOST_SAMPLES + " samples. Use a part of it.");
    }
    samples.add(new Sample(line, time, speed));
  }

  /** Notes that the sample of this line follows one from another place. */
  void markJoint(long line) {
    joints.add(line);
  }

  Set<Long> joints() {
    return joints;
  }

  /** Of the samples that are left. */
  long[] lines() {
    return samples.stream().mapToLong(Sample::line).toArray();
  }

  SpeedProfile toProfile(ReadOptions options) {
    sort();
    mergeRepeats();
    crop(options.seconds("from"), options.seconds("to"), options.text("gaps"));
    if (samples.size() < 2) {
      throw InputException.in(
          places.source(),
          "a drive needs speeds at two or more different times. Check the columns.");
    }
    closeGaps(options.text("gaps"));
    smooth(options.seconds("smooth"));
    var profile =
        new SpeedProfile(
            samples.stream().mapToDouble(Sample::time).toArray(),
            samples.stream().mapToDouble(Sample::speed).toArray());
    if (profile.duration() > LONGEST_DRIVE || profile.duration() < 1) {
      throw InputException.in(
          places.source(),
          "the drive lasts "
              + Decimals.format(profile.duration(), 3)
              + " s, but must last from 1 s to a day. Use a part of it, or check ",
          ReadOptions.option("timeUnit"),
          ".");
    }
    warnOfImplausible(profile);
    return profile;
  }

  /** In seconds after the first sample; an end of 0 is the last. */
  private void crop(double from, double to, String gaps) {
    if (samples.isEmpty() || from == 0 && to == 0) {
      return;
    }
    double origin = samples.getFirst().time();
    double length = samples.getLast().time() - origin;
    double end = to > 0 ? to : length;
    addCorner(origin + from, gaps);
    addCorner(origin + end, gaps);
    samples.removeIf(
        sample -> sample.time() - origin < from - 1e-6 || sample.time() - origin > end + 1e-6);
    if (samples.size() < 2) {
      throw InputException.in(
          places.source(),
          "nothing is left from "
              + Decimals.format(from)
              + " to "
              + Decimals.format(end)
              + " s of its "
              + Decimals.format(length, 1)
              + " s. Change ",
          ReadOptions.option("from"),
          " or ",
          ReadOptions.option("to"),
          ".");
    }
    treatments.accept(
        "cropped to "
            + Decimals.format(from)
            + " to "
            + Decimals.format(Math.min(end, length), 1)
            + " s");
  }

  /**
   * Between rows that lie far apart, a part would otherwise start or end seconds from where it was
   * asked to.
   */
  private void addCorner(double time, String gaps) {
    int next =
        IntStream.range(1, samples.size())
            .filter(i -> samples.get(i).time() > time)
            .findFirst()
            .orElse(0);
    if (next == 0) {
      return;
    }
    Sample before = samples.get(next - 1);
    Sample after = samples.get(next);
    double step = after.time() - before.time();
    boolean between = time - before.time() > 1e-6 && after.time() - time > 1e-6;
    if (between && step > CORNER_STEP && (step <= RowClock.LONGEST_STEP || gaps.equals("bridge"))) {
      samples.add(
          next,
          new Sample(
              before.line(),
              time,
              before.speed() + (after.speed() - before.speed()) * (time - before.time()) / step));
    }
  }

  private void smooth(double window) {
    if (window > 0 && samples.size() > 1) {
      double[] speeds =
          Smoothing.of(
              samples.stream().mapToDouble(Sample::time).toArray(),
              samples.stream().mapToDouble(Sample::speed).toArray(),
              window);
      for (int i = 0; i < speeds.length; i++) {
        samples.set(i, new Sample(samples.get(i).line(), samples.get(i).time(), speeds[i]));
      }
      treatments.accept("smoothed over " + Decimals.format(window) + " s");
    }
  }

  private void sort() {
    int[] backwards =
        IntStream.range(1, samples.size())
            .filter(i -> samples.get(i).time() < samples.get(i - 1).time())
            .toArray();
    if (backwards.length == 0) {
      return;
    }
    long firstLine = samples.get(backwards[0]).line();
    samples.sort(Comparator.comparingDouble(Sample::time));
    // Interleaved drives show as repeated times that disagree, or as wild accelerations.
    long clashes = IntStream.range(1, samples.size()).filter(this::jumps).count();
    if (clashes > Math.max(1, samples.size() / 50)) {
      throw places.at(
          firstLine,
          "the time goes back here, and sorted by time the speeds jump about, so the file seems"
              + " to hold several vehicles or drives. ",
          SEVERAL_CURE);
    }
    warnings.say(
        "the time goes back " + places.where(firstLine) + "; the rows were sorted by time");
  }

  private boolean jumps(int i) {
    Sample before = samples.get(i - 1);
    Sample sample = samples.get(i);
    return Math.abs(sample.speed() - before.speed())
        > PLAUSIBLE_ACCELERATION * (sample.time() - before.time());
  }

  private void mergeRepeats() {
    List<Sample> merged = new ArrayList<>();
    int disagreeing = 0;
    long firstLine = 0;
    int end;
    for (int start = 0; start < samples.size(); start = end) {
      Sample first = samples.get(start);
      double offsets = 0;
      for (end = start + 1;
          end < samples.size() && samples.get(end).time() == first.time();
          end++) {
        double offset = samples.get(end).speed() - first.speed();
        offsets += offset;
        disagreeing += Math.abs(offset) > 1 ? 1 : 0;
        firstLine = firstLine == 0 ? samples.get(end).line() : firstLine;
      }
      merged.add(new Sample(first.line(), first.time(), first.speed() + offsets / (end - start)));
    }
    if (disagreeing > Math.max(1, samples.size() / 10)) {
      throw places.at(
          firstLine,
          "times repeat from here on with different speeds, so the file holds several vehicles or"
              + " its times lost digits. ",
          SEVERAL_CURE);
    }
    if (firstLine > 0) {
      warnings.say(
          Wording.count(samples.size() - merged.size(), "repeated time")
              + ", first "
              + places.where(firstLine)
              + "; the speeds at each were averaged");
    }
    samples = merged;
  }

  /** A gap that is cut takes no time: the sample before it stands for the one after it too. */
  private void closeGaps(String choice) {
    List<Sample> closed = new ArrayList<>(List.of(samples.getFirst()));
    double removed = 0;
    int gaps = 0;
    for (int i = 1; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      double step = sample.time() - samples.get(i - 1).time();
      if (step > RowClock.LONGEST_STEP) {
        requireChoice(choice, sample, step);
        gaps++;
      }
      if (step > RowClock.LONGEST_STEP && choice.equals("cut")) {
        removed += step;
        markJoint(samples.get(Math.min(i + 1, samples.size() - 1)).line());
      } else {
        closed.add(new Sample(sample.line(), sample.time() - removed, sample.speed()));
      }
    }
    if (closed.size() < 2) {
      throw InputException.in(
          places.source(),
          "nothing is left once the gaps are cut. Check ",
          ReadOptions.option("timeUnit"),
          ".");
    }
    samples = closed;
    if (gaps > 0) {
      treatments.accept(
          Wording.count(gaps, "long gap") + (choice.equals("cut") ? " cut out" : " bridged"));
    }
  }

  private void requireChoice(String choice, Sample after, double gap) {
    if (!choice.equals("cut") && !choice.equals("bridge")) {
      Message cut = ReadOptions.advised("gaps", "cut");
      Message bridge = ReadOptions.advised("gaps", "bridge");
      throw places.at(
          after.line(),
          "the time jumps by "
              + Decimals.format(gap, 1)
              + " s here, more than "
              + Decimals.format(RowClock.LONGEST_STEP)
              + " s. Set ",
          ReadOptions.option("gaps"),
          (isOfCorners()
              ? Message.of(
                  " to ",
                  bridge,
                  " if the rows are the corners of a cycle, or to ",
                  cut,
                  " if the recording paused. Give ")
              : Message.of(
                  " to ",
                  cut,
                  " if the recording paused, or to ",
                  bridge,
                  " to interpolate. Give ")),
          ReadOptions.option("timeUnit"),
          " only if these are not seconds.");
    }
  }

  /** Whether the rows are so far apart that they describe a cycle, and record no drive. */
  private boolean isOfCorners() {
    return 2
            * IntStream.range(1, samples.size())
                .filter(i -> samples.get(i).time() - samples.get(i - 1).time() > CORNER_STEP)
                .count()
        >= samples.size();
  }

  private void warnOfImplausible(SpeedProfile profile) {
    if (profile.maxSpeed() > PLAUSIBLE_SPEED) {
      warnings.say(
          "the top speed is " + Decimals.format(profile.maxSpeed(), 1) + " m/s; check the unit");
    }
    int[] jumps = IntStream.range(1, samples.size()).filter(this::jumps).toArray();
    if (jumps.length > 0) {
      warnings.say(
          Wording.count(jumps.length, "acceleration")
              + " beyond "
              + Decimals.format(PLAUSIBLE_ACCELERATION)
              + " m/s2, first "
              + places.where(samples.get(jumps[0]).line())
              + "; check the units, or smooth the speeds");
    }
  }
}
