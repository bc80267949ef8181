package org.ecoplatoon.report.plot;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Colours that people with colour blindness can tell apart, as 0xRRGGBB. */
public final class Palette {
  public static final int INK = 0x333333;
  public static final int BLUE = 0x0072b2;
  public static final int GREY = 0x8c8c8c;
  public static final int GRID = 0xe4e4e4;
  public static final int PAPER = 0xffffff;

  /** Okabe and Ito's set without its yellow, which is faint on white; then some of Tol's. */
  private static final int[] DISTINCT = {
    BLUE, 0xd55e00, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9, 0x332288, 0x882255, 0x999933, 0x117733,
    0xaa4499, 0x44aa99
  };

  private static final List<String> USUAL_LABELS = List.of("d3pc", "deepc", "ovm1", "ovm2");

  /** The distance in red, green and blue from which thin lines of two colours can be told apart. */
  private static final double FAR = 125;

  /** Five stops of viridis. */
  private static final int[] RAMP = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

  private Palette() {}

  /**
   * A controller's colour follows from its label, so it is the same in every chart and study. It
   * gives way only to another label of the same study that has it, or one too like it.
   */
  public static int of(String label, Collection<String> labels) {
    Map<String, Integer> colours = new HashMap<>();
    Comparator<String> usualFirst = Comparator.comparing(each -> !USUAL_LABELS.contains(each));
    for (String each :
        labels.stream().sorted(usualFirst.thenComparing(String::compareTo)).toList()) {
      colours.put(
          each,
          USUAL_LABELS.contains(each)
              ? DISTINCT[USUAL_LABELS.indexOf(each)]
              : free(4 + Math.floorMod(each.hashCode(), DISTINCT.length - 4), colours.values()));
    }
    return colours.getOrDefault(label, BLUE);
  }

  /** The first from the wanted slot on that is far from those taken, or else the farthest. */
  private static int free(int wanted, Collection<Integer> taken) {
    int best = DISTINCT[wanted];
    for (int i = 1; i < DISTINCT.length && nearest(best, taken) < FAR; i++) {
      int next = DISTINCT[(wanted + i) % DISTINCT.length];
      best = nearest(next, taken) > nearest(best, taken) ? next : best;
    }
    return best;
  }

  private static double nearest(int colour, Collection<Integer> others) {
    return others.stream().mapToDouble(other -> distance(colour, other)).min().orElse(FAR);
  }

  private static double distance(int first, int second) {
    int squares = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = (first >> shift & 0xff) - (second >> shift & 0xff);
      squares += difference * difference;
    }
    return Math.sqrt(squares);
  }

  /** For a share from 0 to 1. */
  public static int ramp(double share) {
    double position = Math.clamp(share, 0, 1) * (RAMP.length - 1);
    int stop = Math.min((int) position, RAMP.length - 2);
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = RAMP[stop] >> shift & 0xff;
      int to = RAMP[stop + 1] >> shift & 0xff;
      colour |= (int) Math.round(from + (position - stop) * (to - from)) << shift;
    }
    return colour;
  }
}
