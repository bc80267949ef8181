package org.ecoplatoon.input;

/**
 * Where in the user's input something is wrong. What is not known is empty, or 0.
 *
 * @param element as a study's settings name it, such as "hdv1"
 */
public record Place(String file, long line, String element, String attribute) {
  public static final Place NOWHERE = new Place("", 0, "", "");

  /** In the form that editors and terminals link to, "file:line: ", or else empty. */
  String prefix() {
    return file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ";
  }
}
