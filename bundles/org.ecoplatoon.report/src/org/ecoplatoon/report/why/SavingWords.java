package org.ecoplatoon.report.why;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.VehicleSplit;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.RoadFigure;

/** Says in words where a saving comes from. */
public record SavingWords(SavingSplit saving) {
  /** In percentage points. Less than this rounds to nothing. */
  private static final double LEAST = 0.005;

  /** In percentage points. A smaller side effect is left to the table. */
  private static final double NOTABLE = 0.1;

  /** What the energy is spent on, and the points that are saved on it. */
  record Share(String spentOn, double percent) {
    String reason() {
      return (percent > 0 ? "spends less on " : "spends more on ") + spentOn;
    }
  }

  /** The saving and its cause, or why there is none. */
  public String cause() {
    return cause(
        () -> saving.parts().stream().map(part -> new Share(spentOn(part), saving.percent(part))));
  }

  /** The same for any other split of the saving. */
  String cause(Supplier<Stream<Share>> shares) {
    if (saving.isAlone()) {
      return ofRun(saving.subject());
    }
    if (!saving.isComparable()) {
      return saving.obstacle();
    }
    String subject = saving.subject().name();
    String baseline = saving.baseline().name();
    if (isNil()) {
      return Wording.printable(
          subject
              + " and "
              + baseline
              + " use the same "
              + saving.energy().words()
              + " in this case.");
    }
    List<Share> parts =
        shares.get().sorted(Comparator.comparingDouble(part -> -sign() * part.percent())).toList();
    Share against = parts.getLast();
    return Wording.printable(
        subject
            + " uses "
            + Rounded.percent(Math.abs(saving.percent()), 2)
            + (sign() > 0 ? " less" : " more")
            + " "
            + saving.energy().words()
            + " than "
            + baseline
            + " in this case, mainly because it "
            + parts.getFirst().reason()
            + " ("
            + Rounded.number(Math.abs(parts.getFirst().percent()), 2)
            + " percentage points)"
            + (sign() * against.percent() <= -NOTABLE
                ? ", although it " + against.reason() + " (" + points(against.percent()) + ")."
                : "."));
  }

  /**
   * Which vehicle and which stretch give most, at what time gap, and what the total energy adds.
   */
  public String details() {
    if (saving.isAlone() || !saving.isComparable()) {
      return "";
    }
    return Wording.printable(
        ((isNil() ? "" : whoAndWhen()) + timeGaps() + meanSpeeds() + trips() + total()).strip());
  }

  /** Empty unless a run has warnings. */
  public String doubts() {
    return Wording.printable(
        Stream.of(saving.subject(), saving.baseline())
            .distinct()
            .filter(run -> !run.warnings().isEmpty())
            .map(
                run ->
                    "The run of "
                        + run.name()
                        + " has warnings ("
                        + Wording.list(run.warnings())
                        + "), so this may not mean what it seems.")
            .collect(Collectors.joining(" ")));
  }

  private boolean isNil() {
    return Math.abs(saving.percent()) < LEAST;
  }

  private double sign() {
    return Math.signum(saving.percent());
  }

  private static String points(double percent) {
    return Rounded.number(Math.abs(percent), 2) + " points";
  }

  String spentOn(EnergyPart part) {
    return switch (part) {
      case STEADY ->
          "steady driving, at a mean of "
              + meanSpeed(saving.subject())
              + " against "
              + meanSpeed(saving.baseline())
              + " m/s";
      case VARIATION -> "driving above and below the mean speed";
      case ACCELERATION -> "accelerating and braking";
      case GRADE -> "slopes";
      case WAKE -> "air drag behind the vehicle ahead";
    };
  }

  private static String meanSpeed(EnergySplit run) {
    return Rounded.number(run.meanSpeed(), 2);
  }

  private String whoAndWhen() {
    List<VehicleSplit> vehicles = saving.subject().measured();
    double[] shares = saving.percentByVehicle();
    double sign = sign();
    int most =
        IntStream.range(0, vehicles.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> sign * shares[i]))
            .orElseThrow();
    double[] accrued = saving.accrued(saving.parts());
    double[] times = saving.baseline().times();
    int width = Math.max(1, (times.length - 1) / 4);
    int start =
        IntStream.range(0, times.length - width)
            .boxed()
            .max(Comparator.comparingDouble(i -> sign * (accrued[i + width] - accrued[i])))
            .orElseThrow();
    return (vehicles.size() > 1
            ? (saving.subject().pooled() ? "The class" : "The vehicle")
                + " that adds most to the difference is "
                + vehicles.get(most).title()
                + " ("
                + points(shares[most])
                + "). "
            : "")
        + "The quarter of the time that adds most is from "
        + Rounded.number(times[start], 0)
        + " to "
        + Rounded.number(times[start + width], 0)
        + " s ("
        + points(accrued[start + width] - accrued[start])
        + "). ";
  }

  private String timeGaps() {
    double own = saving.subject().result().metrics().meanTimeGap();
    double other = saving.baseline().result().metrics().meanTimeGap();
    return Double.isFinite(own + other)
        ? "The mean time gap is "
            + Rounded.number(own, 2)
            + " s against "
            + Rounded.number(other, 2)
            + " s. "
        : "";
  }

  private String meanSpeeds() {
    double points = saving.percentByMeanSpeed();
    return Math.abs(points) < NOTABLE
        ? ""
        : "The adjusted saving is "
            + Rounded.percent(saving.percent() + points, 2)
            + ", but that counts "
            + points(points)
            + (points > 0 ? " gained" : " lost")
            + " only by a mean speed of "
            + meanSpeed(saving.subject())
            + " against "
            + meanSpeed(saving.baseline())
            + " m/s. ";
  }

  /** Where vehicles come and go, the runs differ in more than their driving. */
  private String trips() {
    if (!saving.subject().pooled()) {
      return "";
    }
    double own = tripSeconds(saving.subject());
    double other = tripSeconds(saving.baseline());
    boolean behindLeader = saving.subject().behindLeader();
    return (behindLeader
            ? "The runs need not hold the same followers: they cover "
            : "The runs need not hold the same trips: their vehicles cover ")
        + Rounded.number(saving.subject().distance() / 1000, 1)
        + " km against "
        + Rounded.number(saving.baseline().distance() / 1000, 1)
        + " km"
        + (!behindLeader && Double.isFinite(own + other)
            ? ", and a vehicle that was due spends "
                + Rounded.number(own, 1)
                + " s against "
                + Rounded.number(other, 1)
                + " s, with the wait to enter. "
            : ". ");
  }

  private static double tripSeconds(EnergySplit run) {
    return RoadFigure.TIME_SPENT.of(run.result().metrics());
  }

  private String total() {
    List<String> effects = new ArrayList<>();
    addEffect(
        effects,
        SavingSplit.Term.OTHER_DISTANCE,
        "covering less distance",
        "covering more distance");
    addEffect(effects, SavingSplit.Term.IN_SPEED, "ending slower", "ending faster");
    addEffect(effects, SavingSplit.Term.IN_HEIGHT, "ending lower", "ending higher");
    double percent = saving.percentOfTotal();
    return effects.isEmpty()
        ? ""
        : "Its total energy is "
            + Rounded.percent(Math.abs(percent), 2)
            + (percent > 0 ? " less" : " more")
            + ", but that counts "
            + String.join(" and ", effects)
            + ".";
  }

  private void addEffect(List<String> effects, SavingSplit.Term term, String gain, String loss) {
    double percent = saving.percentOfTotal(term);
    if (Math.abs(percent) >= NOTABLE) {
      effects.add(points(percent) + (percent > 0 ? " gained by " + gain : " lost by " + loss));
    }
  }

  /** For a run that is compared with none. */
  private static String ofRun(EnergySplit run) {
    String extent =
        run.collided() && !run.pooled() ? " That covers the run up to its collision." : "";
    if (Double.isNaN(run.perKilometre())) {
      return Wording.printable(
          run.name() + " has no energy per km, since " + run.whoStood() + "." + extent);
    }
    String unit = " " + run.unit().symbol() + "/km";
    return Wording.printable(
        run.name()
            + " uses "
            + Rounded.number(run.perKilometre(), 2)
            + unit
            + " of "
            + run.energy().words()
            + " in this case, of which "
            + Rounded.number(run.perKilometre(EnergyPart.STEADY), 2)
            + unit
            + " go to steady driving."
            + extent);
  }
}
