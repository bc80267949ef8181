package org.ecoplatoon.input;

import java.util.Arrays;
import java.util.List;

/** The user's arguments, which the launch scripts hide from Equinox since it would take some. */
public final class LaunchArguments {
  private static final String MARK = "arg:";

  private LaunchArguments() {}

  /**
   * The script for Windows cannot mark each argument. It names a system property instead, in which
   * Equinox has put them, each with a line break after it.
   *
   * @param all what Equinox passes to the application
   */
  private static String[] marked(String[] all) {
    String property = System.getProperty("ecoplatoon.arguments");
    return property == null
        ? all
        : System.getProperty(property, "").lines().map(each -> MARK + each).toArray(String[]::new);
  }

  /** Only those with a mark, and without it. */
  public static List<String> onlyMarked(String[] all) {
    return Arrays.stream(marked(all))
        .filter(each -> each.startsWith(MARK))
        .map(LaunchArguments::unmarked)
        .toList();
  }

  /** Also those without a mark, as from a start without a script. */
  public static String[] all(String[] all) {
    return Arrays.stream(marked(all)).map(LaunchArguments::unmarked).toArray(String[]::new);
  }

  private static String unmarked(String argument) {
    return argument.startsWith(MARK) ? argument.substring(MARK.length()) : argument;
  }
}
