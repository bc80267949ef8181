package org.ecoplatoon.data.columns;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column's name says about it. */
public final class ColumnHeadings {
  private static final String TIME_UNITS =
      "s|secs?|seconds?|ms|msecs?|millis(econds?)?|min(ute)?s?|h|hours?|utc|[un\u00b5\u03bc]s(ecs?)?|(micro|nano)s(ec(ond)?s?)?";
  private static final Pattern PLAIN_TIME =
      Pattern.compile(
          "(t|ts|time|time ?stamp|date ?time|zeit|temps|tiempo|secs?|seconds)( in)?( ("
              + TIME_UNITS
              + "))?");
  private static final Pattern SOME_TIME =
      Pattern.compile("\\b(time|timestamp|secs?|seconds|zeit|date|epoch|elapsed|clock)\\b");
  private static final Pattern SPEED =
      Pattern.compile("^v\\b|speed|\\bvel\\b|veloci|\\bspd\\b|^so ?g\\b|geschw|vitesse");
  private static final Pattern NOT_OWN_SPEED =
      Pattern.compile(
          "\\b(rel|relative|limit|engine|wind|angular|acc|accel|acceleration|length|width|class(?! \\d))\\b");

  private static final Pattern COUNTER =
      Pattern.compile(
          "((global|video|sim|simulation) )?(frames?|steps?|samples?|ticks?|index|idx|rows?|count(er)?|seq|sequence)( ?(id|no|nr|num|number|index|idx|count))?|[ikn]|no|nr|unnamed 0");

  private static final Pattern WORD_START =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");
  private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private ColumnHeadings() {}

  /** In lower case and split into words: "cycMps" is "cyc mps", and "km/h" is "km h". */
  public static String words(String name) {
    String split =
        WORD_START.matcher(name).replaceAll(" ").replace('\u00b2', '2').toLowerCase(Locale.ROOT);
    return NO_LETTERS.matcher(split).replaceAll(" ").strip();
  }

  public static boolean isPlainTime(String name) {
    return PLAIN_TIME.matcher(words(name)).matches();
  }

  public static boolean isSomeTime(String name) {
    return (SOME_TIME.matcher(words(name)).find() || isTimeOfWeek(name))
        && !isSpeed(name)
        && !isWeek(name);
  }

  /** A GPS receiver's seconds since the week began. */
  public static boolean isTimeOfWeek(String name) {
    return words(name)
        .matches(
            "(gps |gnss )?(i ?tow|[ts] ?o ?w|gpstow|gpssow|(time|secs?|seconds) (of|in|into) week|week (secs?|seconds))( ?(s|ms|secs?))?|(gps|gnss) ?(secs?|seconds|ms|milliseconds)");
  }

  /** As variables are named, such as t_cyc and Simulink's tout. It may as well be a temperature. */
  static boolean isShortForTime(String name) {
    return words(name).matches("t(out|vec|sim)?( (?!amb|temp|eng|oil|cool|bat).*)?");
  }

  public static boolean isDate(String name) {
    return words(name).matches("((gps|utc|local) )?(date|datum)");
  }

  /** Of the ids, those that may number the parts of one vehicle's day. */
  public static boolean isOfTrips(String name) {
    return words(name).matches("(trip|event|case|driver)\\b.*");
  }

  public static boolean isWeek(String name) {
    return words(name).matches("((gps|gnss) ?)?(week|wn|wnc|wk)( ?(no|num|number))?");
  }

  /** Whether a column counts frames, steps or rows, which say nothing of seconds. */
  public static boolean isCounter(String name) {
    return COUNTER.matcher(words(name)).matches();
  }

  /** Of the counters, those that are a clock, and do not merely number the rows. */
  static boolean isFrame(String name) {
    return isCounter(name) && words(name).matches(".*\\b(frame|step|tick).*");
  }

  static boolean mentionsTime(String heading) {
    return SOME_TIME.matcher(words(heading)).find() || words(heading).matches("ts?\\b.*");
  }

  public static boolean isGap(String name) {
    String words = words(name);
    return words.matches(".*\\b(gap|ivs|spacing|clearance|space headway|distance headway)\\b.*")
        && !words.matches(".*\\b(time|s|secs?|error)\\b.*");
  }

  public static boolean isOfLeader(String name) {
    return words(name).matches(".*\\b(lead(er|ing)?|lv|pre|preced\\w*|front|ahead)\\b.*");
  }

  public static boolean isVehicleId(String name) {
    return words(name)
        .matches(
            "id|(event|pair|case|veh|vehicle|car|driver|follower|track|traj|trajectory|trip)( (id|no|number))?");
  }

  public static boolean isSpeed(String name) {
    String words = words(name);
    boolean byUnit = SpeedUnit.statedIn(name).isPresent() && !words.matches(".*\\bms\\b.*");
    return (SPEED.matcher(words).find() || byUnit) && !NOT_OWN_SPEED.matcher(words).find();
  }

  /** The time unit that ends a name, as written in options. */
  public static Optional<String> timeUnit(String name) {
    String words = words(name);
    String last = words.substring(words.lastIndexOf(' ') + 1);
    if (words.matches("(gps )?i ?tow")) {
      // As u-blox receivers name their milliseconds.
      return Optional.of("ms");
    }
    if (words.matches(".*\\b(mm? ss?|min sec|(of|per|in the) (the )?day)")) {
      return Optional.empty();
    }
    return Stream.of(
            "ms:ms|msecs?|millis(econds?)?",
            "min:min(ute)?s?",
            "h:h|hours?",
            "us:[u\u00b5\u03bc]s(ecs?)?|micros(ec(ond)?s?)?",
            "ns:ns(ecs?)?|nanos(ec(ond)?s?)?",
            "d:days",
            "s:s|secs?|seconds?")
        .map(entry -> entry.split(":"))
        .filter(entry -> last.matches(entry[1]))
        .map(entry -> entry[0])
        .findFirst();
  }
}
