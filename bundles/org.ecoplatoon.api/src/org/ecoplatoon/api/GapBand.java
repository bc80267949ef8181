package org.ecoplatoon.api;

import java.util.List;

/**
 * The gaps that a controller tries to stay between. Each edge is a gap in m plus a headway in s.
 */
public record GapBand(double minGap, double minHeadway, double maxGap, double maxHeadway) {
  public static final NumberParameter MIN_GAP =
      new NumberParameter("minGap", "m", 2, 0, 100, "Lower edge of the gap band at standstill.");
  public static final NumberParameter MIN_HEADWAY =
      new NumberParameter("minHeadway", "s", 1, 0, 20, "Growth of the lower edge with speed.");
  public static final NumberParameter MAX_GAP =
      new NumberParameter("maxGap", "m", 5, 0, 1000, "Upper edge of the gap band at standstill.");
  public static final NumberParameter MAX_HEADWAY =
      new NumberParameter("maxHeadway", "s", 3.5, 0, 20, "Growth of the upper edge with speed.");

  /**
   * The band of a contribution that declares the four parameters above.
   *
   * @throws SetupException if the edges are in the wrong order
   */
  public static GapBand of(Settings settings) {
    settings.requireBelow(MIN_HEADWAY, MAX_HEADWAY);
    if (settings.get(MAX_GAP) < settings.get(MIN_GAP)) {
      settings.requireBelow(MIN_GAP, MAX_GAP);
    }
    return new GapBand(
        settings.get(MIN_GAP),
        settings.get(MIN_HEADWAY),
        settings.get(MAX_GAP),
        settings.get(MAX_HEADWAY));
  }

  static boolean isAmong(List<Parameter> parameters) {
    return parameters.containsAll(List.of(MIN_GAP, MIN_HEADWAY, MAX_GAP, MAX_HEADWAY));
  }

  static Remedy remedy(Symptom symptom, Settings settings) {
    Remedy remedy = Remedy.of(settings);
    return switch (symptom) {
      case Symptom.BandTooNarrow(double gap) -> remedy.atLeast(MAX_GAP, gap);
      // A band that lies far back does not reliably keep a controller off a cautious guard.
      case Symptom.GuardDriven guard when !guard.guardIsCautious() ->
          remedy
              .atLeast(MIN_HEADWAY, guard.headway())
              .atLeast(MIN_GAP, guard.standstillGap())
              .atLeast(MAX_HEADWAY, guard.headway() + 1)
              .atLeast(MAX_GAP, guard.standstillGap());
      default -> remedy;
    };
  }

  public double lowerAt(double speed) {
    return minGap + minHeadway * speed;
  }

  public double upperAt(double speed) {
    return maxGap + maxHeadway * speed;
  }
}
