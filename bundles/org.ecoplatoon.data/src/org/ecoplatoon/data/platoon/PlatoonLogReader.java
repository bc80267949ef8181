package org.ecoplatoon.data.platoon;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.SpeedProfile;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.columns.ColumnFinder;
import org.ecoplatoon.data.columns.OpenAccColumns;
import org.ecoplatoon.data.columns.PlatoonColumns;
import org.ecoplatoon.data.columns.SpeedAndGapReader;
import org.ecoplatoon.data.columns.SpeedUnit;
import org.ecoplatoon.data.layouts.Layouts;
import org.ecoplatoon.data.motion.Smoothing;
import org.ecoplatoon.data.motion.TrackPoint;
import org.ecoplatoon.data.sets.TrajectorySet;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.data.time.RowClock;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.PlatoonLog;

/** Reads a recorded platoon: a row for each instant, with every speed and gap. */
public final class PlatoonLogReader {
  /** In s. Accelerations come from the speeds, so nothing longer may be interpolated. */
  private static final double LONGEST_HOLE = 1.5;

  private static final int MOST_VALUES = 20_000_000;

  /** A log, with how its file was understood. */
  public record Result(PlatoonLog log, String understanding, List<Message> warnings) {}

  record Sample(long line, double time, double[] values) {}

  private final Table table;
  private final ReadOptions options;
  private final List<Message> warnings = new ArrayList<>();

  private PlatoonLogReader(Table table, ReadOptions options) {
    this.table = table;
    this.options = options;
  }

  /**
   * Takes the vehicle that the option "vehicle" numbers from 1 as the leader, and those behind it.
   *
   * @param followers how many, or 0 for all
   * @throws InputException naming the line, and the option that would settle an ambiguity
   */
  public static Result read(Path file, ReadOptions options, int followers) {
    List<Message> ofOptions = new ArrayList<>();
    Result read =
        options.honour(
            file,
            ofOptions::add,
            given -> new PlatoonLogReader(Table.open(file, given), given).read(followers));
    return new Result(
        read.log(),
        read.understanding(),
        Stream.concat(read.warnings().stream(), ofOptions.stream()).toList());
  }

  private Result read(int wantedFollowers) {
    if (Layouts.areNeededFor(table, options, true)) {
      return readChain(wantedFollowers);
    }
    var columns = new ColumnFinder(table.layout(), options);
    PlatoonColumns platoon =
        columns.isOpenAcc()
            ? OpenAccColumns.platoon(table, options, wantedFollowers, warnings::add)
            : table.choose(() -> part(PlatoonColumns.of(table, columns), wantedFollowers));
    List<Sample> samples =
        tidy(
            samples(columns, platoon, table.choose(columns::timeIfAny)),
            options.seconds("from"),
            options.seconds("to"));
    Function<List<Integer>, String> labels =
        chosen -> Wording.list(chosen.stream().map(table.layout()::label).toList());
    return finish(
        samples,
        "speeds from "
            + labels.apply(platoon.speeds())
            + " ("
            + columns.speedUnit(platoon.speeds().getFirst(), repeated -> {}).symbol()
            + "), gaps from "
            + labels.apply(platoon.gaps())
            + table.credit().stream().map("; "::concat).collect(Collectors.joining()));
  }

  private Result readChain(int wantedFollowers) {
    try (TrajectorySet set = TrajectorySet.ofFollowers(table, options, warnings::add)) {
      var chains = new PlatoonChain(set, options);
      PlatoonChain.Chain chain = chains.find(wantedFollowers);
      List<TrackPoint> leader = set.orderedTrack(chain.names().getFirst());
      String who =
          set.namesLeaders()
              ? "the vehicles " + Wording.list(chain.names()) + ", from front to back"
              : "the pair " + Wording.printable(chain.names().getFirst());
      String when =
          ", "
              + Decimals.format(chain.from() - leader.getFirst().time(), 1)
              + " to "
              + Decimals.format(chain.to() - leader.getFirst().time(), 1)
              + " s after the leader's first row";
      return finish(
          tidy(chains.samples(chain), 0, 0),
          Stream.concat(Stream.of(set.source().kind() + ", " + who + when), set.notes().stream())
              .collect(Collectors.joining("; ")));
    }
  }

  static void requireRoom(long values) {
    if (values > MOST_VALUES) {
      throw new InputException(
          "the log has more than the limit of " + MOST_VALUES + " values. Use a part of it.");
    }
  }

  private Result finish(List<Sample> samples, String origin) {
    double[] times = samples.stream().mapToDouble(Sample::time).toArray();
    List<SpeedProfile> channels = new ArrayList<>();
    for (int i = 0; i < samples.getFirst().values().length; i++) {
      int channel = i;
      double[] values = samples.stream().mapToDouble(sample -> sample.values()[channel]).toArray();
      channels.add(
          new SpeedProfile(
              times,
              options.seconds("smooth") > 0
                  ? Smoothing.of(times, values, options.seconds("smooth"))
                  : values));
    }
    int vehicles = (channels.size() + 1) / 2;
    var log =
        new PlatoonLog(channels.subList(0, vehicles), channels.subList(vehicles, channels.size()));
    String understanding =
        origin
            + "; "
            + times.length
            + " samples from "
            + Decimals.format(times[0], 1)
            + " to "
            + Decimals.format(times[times.length - 1], 1)
            + " s"
            + (options.seconds("smooth") > 0
                ? ", smoothed over " + options.text("smooth") + " s"
                : "");
    return new Result(log, understanding, List.copyOf(warnings));
  }

  private PlatoonColumns part(PlatoonColumns all, int wanted) {
    String vehicle = options.has("vehicle") ? options.text("vehicle") : "1";
    int first =
        vehicle.matches("[1-9]\\d{0,3}") ? Integer.parseInt(vehicle) - 1 : Integer.MAX_VALUE / 2;
    int followers = wanted > 0 ? wanted : Math.max(1, all.gaps().size() - first);
    if (first + followers > all.gaps().size()) {
      throw new InputException(
          "the log has "
              + all.speeds().size()
              + " vehicles, so "
              + Wording.count(followers, "follower")
              + " cannot come behind number "
              + Wording.quote(vehicle)
              + ". Use fewer followers, or a lower ",
          ReadOptions.option("vehicle"),
          ".");
    }
    return all.part(first, followers);
  }

  private List<Sample> samples(ColumnFinder columns, PlatoonColumns platoon, int time) {
    List<SpeedUnit> units =
        platoon.speeds().stream()
            .map(column -> table.choose(() -> columns.speedUnit(column, warnings::add)))
            .toList();
    double[] metres =
        platoon.gaps().stream()
            .mapToDouble(
                column ->
                    table.choose(() -> columns.gapScale(column, units.getFirst(), warnings::add)))
            .toArray();
    int[] needed =
        Stream.of(platoon.speeds(), platoon.gaps(), List.of(time))
            .flatMap(List::stream)
            .mapToInt(column -> column)
            .toArray();
    var times = new RowClock(table, time, options);
    var quantities = new SpeedAndGapReader(table);
    // A result folder's copy has the times to the last bit, and learning magnifies even that.
    boolean isCopy =
        table.source().name().equals("recording.csv")
            && table.layout().heading().startsWith("time_s,speed0_mps,");
    List<Sample> samples = new ArrayList<>();
    table.forEachRow(
        (line, row) -> {
          requireRoom((long) samples.size() * needed.length);
          double rounded = times.seconds(row, "");
          double exact = isCopy ? Decimals.parse(row.get(time)).orElse(rounded) : rounded;
          double seconds = Math.abs(exact - rounded) < 1e-9 ? exact : rounded;
          if (quantities.isComplete(line, seconds, row, needed)) {
            double[] values = new double[needed.length - 1];
            Arrays.setAll(
                values,
                i ->
                    i < units.size()
                        ? quantities.speed(line, row.get(needed[i]), units.get(i))
                        : table.numbers().parse(row.get(needed[i])) * metres[i - units.size()]);
            samples.add(new Sample(line, seconds, values));
          }
        },
        warnings::add);
    quantities.report(warnings::add);
    return samples;
  }

  /** Only the part that is taken must be sound. */
  private void requireNoOverlap(Sample sample, double time) {
    double least = Arrays.stream(sample.values()).min().orElseThrow();
    if (least < 0) {
      throw table.at(
          sample.line(),
          "a gap is negative, "
              + Decimals.format(least, 2)
              + " m, at "
              + Decimals.format(time, 1)
              + " s into the log. Correct it, leave the cell empty, or take another part with ",
          ReadOptions.option("from"),
          " and ",
          ReadOptions.option("to"),
          ".");
    }
  }

  /** Sorted, cropped, and without repeated times or holes. */
  private List<Sample> tidy(List<Sample> all, double from, double until) {
    all.sort(Comparator.comparingDouble(Sample::time));
    List<Sample> kept = new ArrayList<>();
    double to = until > 0 ? until : Double.POSITIVE_INFINITY;
    for (Sample sample : all) {
      double time = sample.time() - all.getFirst().time();
      double step = kept.isEmpty() ? LONGEST_HOLE : time - kept.getLast().time();
      if (time < from - 1e-6
          || time > to + 1e-6
          || step == 0 && Arrays.equals(sample.values(), kept.getLast().values())) {
        continue;
      }
      if (step == 0 || step > LONGEST_HOLE) {
        throw table.at(
            sample.line(),
            (step == 0
                    ? "a time repeats with other values"
                    : "no whole row comes for " + Decimals.format(step, 1) + " s")
                + " at "
                + Decimals.format(time, 1)
                + " s into the log. Take an unbroken part with ",
            ReadOptions.option("from"),
            " and ",
            ReadOptions.option("to"),
            ".");
      }
      requireNoOverlap(sample, time);
      kept.add(new Sample(sample.line(), time, sample.values()));
    }
    if (kept.size() < 2) {
      throw InputException.in(
          table.source(),
          "fewer than two whole rows are left. Check the columns, and the part that is taken.");
    }
    return kept;
  }
}
