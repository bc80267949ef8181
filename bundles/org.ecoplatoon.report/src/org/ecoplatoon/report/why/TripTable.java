package org.ecoplatoon.report.why;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.why.Activity;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.TripSaving;
import org.ecoplatoon.charts.why.TripSplit.Sums;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.report.Comparison;
import org.ecoplatoon.results.LeadingEnergy;

/** A saving on a road by vehicle type and activity, for people to read. */
public record TripTable(TripSaving saving) {
  /** How to read {@link #rows}. */
  public static final String READING =
      "Holding speed is what the speeds driven cost on a level road, crawling included. Standing is"
          + " idling. Acceleration is what speeding up and braking waste. A row's saving is in"
          + " percent of the baseline's energy for all vehicles, so the rows add up to the whole saving.";

  /** In percentage points. Less than this rounds to nothing. */
  private static final double LEAST = 0.005;

  /** The saving and its cause, in the terms and figures of the rows. */
  public String cause() {
    var words = new SavingWords(saving.whole());
    return words.cause(
        () ->
            saving.activities().stream()
                .map(
                    each ->
                        new SavingWords.Share(
                            spentOn(each, words),
                            Arrays.stream(saving.pointsByType(List.of(each))).sum())));
  }

  private static String spentOn(Activity activity, SavingWords words) {
    return switch (activity) {
      case HOLDING -> "holding its speeds";
      case STANDING -> "standing";
      case ACCELERATION -> words.spentOn(EnergyPart.ACCELERATION);
      case GRADE -> words.spentOn(EnergyPart.GRADE);
      case WAKE -> words.spentOn(EnergyPart.WAKE);
    };
  }

  /** The first row is the header. All vehicles come first, and then each of several types. */
  public List<List<String>> rows() {
    SavingSplit whole = saving.whole();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("", whole.subject().name(), whole.baseline().name(), SplitTables.heading(whole)));
    addGroup(
        rows,
        "All vehicles",
        saving.subject().all(),
        saving.baseline().all(),
        some -> Arrays.stream(saving.pointsByType(some)).sum());
    List<String> types = saving.types();
    for (String type : types.size() > 1 ? types : List.<String>of()) {
      addGroup(
          rows,
          saving.title(type),
          saving.subject().ofType(type),
          saving.baseline().ofType(type),
          some -> saving.pointsByType(some)[types.indexOf(type)]);
    }
    return rows;
  }

  private void addGroup(
      List<List<String>> rows,
      String title,
      Sums own,
      Sums other,
      ToDoubleFunction<List<Activity>> points) {
    SavingSplit whole = saving.whole();
    String unit = whole.baseline().unit().symbol();
    rows.add(List.of(Wording.printable(title), "", "", ""));
    List<List<Activity>> parts =
        new ArrayList<>(saving.activities().stream().map(List::of).toList());
    parts.add(saving.activities());
    for (List<Activity> some : parts) {
      rows.add(
          List.of(
              Comparison.INDENT
                  + (some.size() > 1
                      ? LeadingEnergy.ADJUSTED.heading(unit)
                      : some.getFirst().title() + ", " + unit + "/km"),
              Rounded.number(1000 * whole.baseline().inUnit(own.joulesPerMetre(some)), 2),
              Rounded.number(1000 * whole.baseline().inUnit(other.joulesPerMetre(some)), 2),
              SplitTables.saved(whole, points.applyAsDouble(some))));
    }
    rows.add(count("Stops per vehicle", own.stopsOfOne(), other.stopsOfOne(), 2));
    rows.add(count("Standing per vehicle, s", own.standingOfOne(), other.standingOfOne(), 1));
    rows.add(count("Vehicles", own.vehicles(), other.vehicles(), 0));
  }

  private static List<String> count(String name, double own, double other, int places) {
    return List.of(
        Comparison.INDENT + name, Rounded.number(own, places), Rounded.number(other, places), "");
  }

  /** Which type and which stretch of the road give most. Empty if nothing is saved or lost. */
  public String finding(TripSaving.Road road) {
    double percent = saving.whole().percent();
    if (!(Math.abs(percent) >= LEAST)) {
      return "";
    }
    return Wording.printable((type(Math.signum(percent)) + stretch(road, percent)).strip());
  }

  private String type(double sign) {
    double[] shares = saving.pointsByType(saving.activities());
    String most = saving.types().get(largest(shares.length, i -> sign * shares[i]));
    return shares.length < 2
        ? ""
        : (most.isEmpty() ? "Vehicles without a type add" : "The type " + most + " adds")
            + " most to the difference ("
            + points(sign * shares[saving.types().indexOf(most)])
            + "). ";
  }

  private String stretch(TripSaving.Road road, double percent) {
    TripSaving.Profile profile = saving.along(road, saving.activities());
    double[] saved = profile.saved();
    if (saved.length < 2) {
      return "";
    }
    double sign = Math.signum(percent);
    int width = Math.max(1, (saved.length - 1) / 10);
    int start = largest(saved.length - width, i -> sign * (saved[i + width] - saved[i]));
    double elsewhere = sign * (percent - profile.total());
    return "The tenth of "
        + (road.name().isEmpty() ? "the road" : road.name())
        + " that adds most is from "
        + Rounded.number(profile.places()[start], 0)
        + " to "
        + Rounded.number(profile.places()[start + width], 0)
        + " m ("
        + points(sign * (saved[start + width] - saved[start]))
        + ")."
        + (Math.abs(elsewhere) < LEAST ? "" : " Other roads add " + points(elsewhere) + ".");
  }

  private static int largest(int count, ToDoubleFunction<Integer> size) {
    return IntStream.range(0, count).boxed().max(Comparator.comparingDouble(size)).orElseThrow();
  }

  private static String points(double percent) {
    return Rounded.number(percent, 2) + " points";
  }
}
