package org.ecoplatoon.data.sets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.Warnings;
import org.ecoplatoon.data.columns.SpeedAndGapReader;
import org.ecoplatoon.data.layouts.Layouts;
import org.ecoplatoon.data.layouts.SetLayout;
import org.ecoplatoon.data.layouts.SetLayout.Key;
import org.ecoplatoon.data.layouts.SetLayout.Source;
import org.ecoplatoon.data.motion.Coordinates;
import org.ecoplatoon.data.motion.LeaderSearch;
import org.ecoplatoon.data.motion.Pairing;
import org.ecoplatoon.data.motion.PositionSpeeds;
import org.ecoplatoon.data.motion.TrackPoint;
import org.ecoplatoon.data.motion.TrackStore;
import org.ecoplatoon.data.table.Table;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/** The vehicles of one file, each to be had on its own. It may hold a temporary file open. */
public final class TrajectorySet implements SetLayout.Tracks, AutoCloseable {
  private static final int MOST_VEHICLES = 500_000;

  /** In s. Vehicles whose clocks at frame 0 differ by more were not recorded together. */
  private static final double SAME_RECORDING = 2;

  private record Vehicle(int number, Key key, double recordingStart) {}

  private final Table table;
  private final Map<Key, Vehicle> byKey = new HashMap<>();
  private final Map<String, List<Vehicle>> byId = new LinkedHashMap<>();
  private final Map<Key, List<Vehicle>> bySiteAndId = new HashMap<>();
  private final Map<String, Vehicle> byName = new LinkedHashMap<>();
  private final Map<Vehicle, String> nameOf = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> numbered = new ArrayList<>(List.of(""));
  private final List<String> notes = new ArrayList<>();
  private TrackStore store = new TrackStore();
  private Optional<Source> source = Optional.empty();
  private Pairing pairing = Pairing.IN_ROW;

  private TrajectorySet(Table table) {
    this.table = table;
    notes.addAll(table.credit());
  }

  /**
   * Unless the option "join" is given, only the vehicle that the options choose is sure to have
   * speeds.
   */
  public static TrajectorySet ofSpeeds(Table table, ReadOptions options, Warnings warnings) {
    return read(table, options, false, warnings);
  }

  /**
   * Reads a file in which vehicles follow each other.
   *
   * @throws InputException naming the line, and the option that would settle an ambiguity
   */
  public static TrajectorySet read(Path file, ReadOptions options, Warnings warnings) {
    List<TrajectorySet> opened = new ArrayList<>();
    try {
      return options.honour(
          file,
          warnings,
          given -> {
            opened.add(ofFollowers(Table.open(file, given), given, warnings));
            return opened.getFirst();
          });
    } catch (InputException refusal) {
      opened.forEach(TrajectorySet::close);
      throw refusal;
    }
  }

  public static TrajectorySet ofFollowers(Table table, ReadOptions options, Warnings warnings) {
    return read(table, options, true, warnings);
  }

  private static TrajectorySet read(
      Table table, ReadOptions options, boolean withPairs, Warnings warnings) {
    var set = new TrajectorySet(table);
    try {
      var input =
          new SetLayout.Input(
              table, options, withPairs, new SpeedAndGapReader(table), set.notes::add, warnings);
      SetLayout.Reading reading = Layouts.of(input).read(input, set);
      input.quantities().report(warnings);
      if (set.byKey.isEmpty()) {
        throw table.at(
            table.layout().firstLine(), "no row has all of its values. Check the columns.");
      }
      set.source = Optional.of(reading.source());
      set.pairing = reading.pairing();
      set.giveNames();
      reading.speedsFrom().ifPresent(coordinates -> set.deriveSpeeds(input, coordinates));
      if (set.pairing.rule() == Pairing.Rule.SEARCH) {
        set.searchLeaders();
      } else if (set.pairing.rule() == Pairing.Rule.POSITIONS
          || set.pairing.rule() == Pairing.Rule.GAP) {
        set.warnOfAbsentLeaders(warnings);
      }
      return set;
    } catch (RuntimeException fault) {
      set.close();
      throw fault;
    }
  }

  private void deriveSpeeds(SetLayout.Input input, Coordinates coordinates) {
    var speeds =
        new PositionSpeeds(
            table,
            coordinates,
            input.options().peek("gaps").equals("bridge") && !input.options().has("join"));
    List<String> needed =
        input.withPairs() || input.options().has("join")
            ? names()
            : List.of(choose(input.options().text("vehicle")));
    try (TrackStore positions = store) {
      store = new TrackStore();
      for (String name : needed) {
        int vehicle = byName.get(name).number();
        speeds.of(positions.read(vehicle)).forEach(point -> store.add(vehicle, point));
      }
    }
    speeds.report(input.notes(), input.warnings());
  }

  private void searchLeaders() {
    try (var search = new LeaderSearch(pairing)) {
      byName.values().stream()
          .sorted(Comparator.comparingInt(Vehicle::number))
          .forEach(
              vehicle ->
                  search.add(
                      vehicle.number(),
                      number(vehicle.key().id()),
                      vehicle.key().site(),
                      ordered(vehicle)));
      store.close();
      store = new TrackStore();
      search.writeTo(store);
    }
    pairing = Pairing.IN_ROW;
  }

  private void warnOfAbsentLeaders(Warnings warnings) {
    List<String> absent =
        numbered.stream().skip(1).filter(id -> !byId.containsKey(id) && !id.equals("0")).toList();
    if (!absent.isEmpty()) {
      warnings.say(
          "the file has no rows of "
              + Wording.count(absent.size(), "leader")
              + ", first of "
              + Wording.quote(absent.getFirst())
              + "; behind those, only rows that give the gap and the speed ahead count, with that gap as bumper to bumper");
    }
  }

  @Override
  public int vehicle(Key key, DoubleSupplier recordingStart) {
    if (!byKey.containsKey(key)) {
      requireRoom(byKey.size());
      var vehicle = new Vehicle(byKey.size(), key, recordingStart.getAsDouble());
      byKey.put(key, vehicle);
      byId.computeIfAbsent(key.id(), id -> new ArrayList<>(1)).add(vehicle);
      bySiteAndId
          .computeIfAbsent(new Key(key.site(), key.id(), ""), id -> new ArrayList<>(1))
          .add(vehicle);
    }
    return byKey.get(key).number();
  }

  private static void requireRoom(int vehicles) {
    if (vehicles >= MOST_VEHICLES) {
      throw new InputException(
          "the file has more than the limit of " + MOST_VEHICLES + " vehicles. Use a part of it.");
    }
  }

  @Override
  public int number(String id) {
    return numbers.computeIfAbsent(
        id,
        unused -> {
          requireRoom(numbers.size());
          numbered.add(id);
          return numbered.size() - 1;
        });
  }

  /** The name of the vehicle that another has ahead, if the file has its rows. */
  public Optional<String> ahead(String name, int number) {
    Vehicle vehicle = byName.get(name);
    ToDoubleFunction<Vehicle> apart =
        other -> Math.abs(other.recordingStart() - vehicle.recordingStart());
    return bySiteAndId
        .getOrDefault(new Key(vehicle.key().site(), numbered.get(number), ""), List.of())
        .stream()
        .filter(other -> apart.applyAsDouble(other) < SAME_RECORDING)
        .min(Comparator.comparingDouble(apart))
        .map(nameOf::get);
  }

  /** Whether rows name the vehicle ahead. Otherwise each vehicle is one of a pair of its own. */
  public boolean namesLeaders() {
    return !numbers.isEmpty() || pairing.rule() != Pairing.Rule.IN_ROW;
  }

  @Override
  public void add(int vehicle, TrackPoint point) {
    store.add(vehicle, point);
  }

  /** An id that is used once is the name; others get ".1", ".2" by site and time. */
  private void giveNames() {
    Comparator<String> numerically =
        Comparator.comparingDouble(id -> Decimals.parse(id).orElse(Double.POSITIVE_INFINITY));
    for (String id : byId.keySet().stream().sorted(numerically).toList()) {
      List<Vehicle> namesakes = byId.get(id);
      namesakes.sort(
          Comparator.comparing(
                  (Vehicle each) -> each.key().site(),
                  numerically.thenComparing(Comparator.naturalOrder()))
              .thenComparingDouble(Vehicle::recordingStart)
              .thenComparing(each -> each.key().mark()));
      for (int i = 0; i < namesakes.size(); i++) {
        String name = namesakes.size() == 1 ? id : id + "." + (i + 1);
        byName.put(name, namesakes.get(i));
        nameOf.put(namesakes.get(i), name);
      }
    }
  }

  public Source source() {
    return source.orElseThrow();
  }

  /** What was derived or assumed in reading. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public Path file() {
    return table.file();
  }

  /** In the order of their ids. */
  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  /** The vehicle that the user named, or else the only one. */
  public String choose(String wanted) {
    String whole = wanted.replaceFirst("^(\\d+)\\.0+$", "$1");
    if (!byName.containsKey(wanted) && byName.containsKey(whole)) {
      return whole;
    }
    if (byName.containsKey(wanted) || wanted.isEmpty() && byName.size() == 1) {
      return wanted.isEmpty() ? names().getFirst() : wanted;
    }
    List<String> namesakes =
        names().stream().filter(name -> byName.get(name).key().id().equals(wanted)).toList();
    Map<String, Integer> rows = new LinkedHashMap<>();
    for (String name : namesakes.isEmpty() ? names() : namesakes) {
      rows.put(name, store.rows(byName.get(name).number()));
    }
    String cause =
        wanted.isEmpty()
            ? "the file holds "
                + Wording.count(byName.size(), source().kind().equals("GPX") ? "track" : "vehicle")
            : namesakes.isEmpty()
                ? "there is no vehicle " + Wording.quote(wanted)
                : "several vehicles have the id " + wanted;
    boolean mayBeOne =
        wanted.isEmpty() && List.of("GPX", "table of vehicles").contains(source().kind());
    throw InputException.in(
        table.source(),
        cause + ". ",
        howToChoose(rows, name -> byName.get(name).key().site(), mayBeOne),
        ".");
  }

  /**
   * The cure for a file with several vehicles, without its last full stop.
   *
   * @param rows by the vehicle's name
   * @param site where a vehicle was recorded; may be empty
   * @param mayBeOne whether the ids might mean something else
   */
  public static Message howToChoose(
      Map<String, Integer> rows, UnaryOperator<String> site, boolean mayBeOne) {
    List<String> longest =
        rows.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(8)
            .map(
                each ->
                    each.getKey()
                        + " ("
                        + (site.apply(each.getKey()) + " " + Wording.count(each.getValue(), "row"))
                            .strip()
                        + ")")
            .toList();
    Message cure =
        Message.of(
            "Choose one with ",
            ReadOptions.option("vehicle"),
            ", or chain several to a length in seconds with ",
            ReadOptions.option("join"),
            ". The longest are " + Wording.list(longest));
    return mayBeOne
        ? cure.plus(
            ". Only if all rows are of one vehicle, set ",
            ReadOptions.option("idColumn"),
            " to ",
            ReadOptions.advised("idColumn", ReadOptions.NO_COLUMN))
        : cure;
  }

  /** As the file has them: perhaps unsorted, or with repeats. */
  public List<TrackPoint> track(String name) {
    return store.read(byName.get(name).number());
  }

  /** By time, each time once. Two different rows at one time are refused. */
  public List<TrackPoint> orderedTrack(String name) {
    return ordered(byName.get(name));
  }

  private List<TrackPoint> ordered(Vehicle vehicle) {
    List<TrackPoint> points = store.read(vehicle.number());
    points.sort(Comparator.comparingDouble(TrackPoint::time));
    List<TrackPoint> distinct = new ArrayList<>(points.size());
    int clashes = 0;
    for (TrackPoint point : points) {
      if (distinct.isEmpty() || point.time() > distinct.getLast().time()) {
        distinct.add(point);
      } else if (point.speed() != distinct.getLast().speed() && ++clashes > points.size() / 10) {
        throw table.at(
            point.line(),
            "this row and "
                + table.places().name(distinct.getLast().line())
                + " give one vehicle two speeds at one time, as many others do."
                + " Name the column that tells the vehicles apart with ",
            Mention.option("idColumn"),
            ".");
      }
    }
    return distinct;
  }

  /** Cuts a track where rows are missing, or where {@code breaks} holds between two points. */
  public static List<List<TrackPoint>> stretches(
      List<TrackPoint> points, BiPredicate<TrackPoint, TrackPoint> breaks) {
    double[] steps =
        IntStream.range(1, points.size())
            .mapToDouble(i -> points.get(i).time() - points.get(i - 1).time())
            .sorted()
            .toArray();
    double longestStep = steps.length == 0 ? 0 : Math.clamp(3.5 * steps[steps.length / 2], 0.5, 5);
    List<List<TrackPoint>> stretches = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= points.size(); i++) {
      if (i == points.size()
          || points.get(i).time() - points.get(i - 1).time() > longestStep
          || breaks.test(points.get(i - 1), points.get(i))) {
        stretches.add(points.subList(start, i));
        start = i;
      }
    }
    return stretches;
  }

  public static double duration(List<TrackPoint> stretch) {
    return stretch.getLast().time() - stretch.getFirst().time();
  }

  /** The stretches of at least {@code leastDuration} seconds in which a vehicle follows another. */
  public List<FollowingStretch> followings(String name, double leastDuration) {
    return followings().of(name, leastDuration).stream().map(FollowingStretch::of).toList();
  }

  public Followings followings() {
    return new Followings(this, pairing);
  }

  @Override
  public void close() {
    store.close();
  }
}
