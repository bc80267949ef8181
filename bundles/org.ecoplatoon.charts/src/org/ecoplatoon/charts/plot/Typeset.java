package org.ecoplatoon.charts.plot;

/** Our own names and units are plain for the terminal's sake. This gives them their signs. */
public final class Typeset {
  private Typeset() {}

  /** Only whole words change, so that a name such as lowCO2 stays as it is. */
  public static String of(String text) {
    return text.replaceAll(word("CO2"), "CO\u2082")
        .replaceAll(word("m/s2"), "m/s\u00b2")
        .replaceAll(word("m/s3"), "m/s\u00b3")
        .replaceFirst(", us$", ", \u00b5s");
  }

  private static String word(String plain) {
    return "(?<![^ (])" + plain + "(?=$|[ ,:)]|\\.(?:$| ))";
  }
}
