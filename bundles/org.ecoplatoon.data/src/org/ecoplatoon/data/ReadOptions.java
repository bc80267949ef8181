package org.ecoplatoon.data;

/**
 * What a user says about a file, in the words of a study's leader. Empty text and "stated" leave it
 * to the file.
 *
 * @param column a name, or a number from 1
 * @param gaps "refuse", "cut" or "bridge"
 */
public record ReadOptions(
    String column, String speedUnit, String timeColumn, String timeUnit, String gaps) {
  public static final ReadOptions NONE = new ReadOptions("", "stated", "", "stated", "refuse");

  /** How errors name an option, for the command line and for a study. */
  static String option(String flag, String attribute) {
    return "--" + flag + " (in a study: " + attribute + ")";
  }
}
