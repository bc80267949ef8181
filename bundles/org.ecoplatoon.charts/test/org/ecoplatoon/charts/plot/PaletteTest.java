package org.ecoplatoon.charts.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaletteTest {
  private static List<Integer> colours(List<String> asked, List<String> labels) {
    return asked.stream().map(label -> Palette.of(label, labels)).toList();
  }

  /** Blue, vermilion, bluish green and orange. */
  @Test
  void thePapersControllersHaveOkabeAndItosColours() {
    List<String> paper = List.of("d3pc", "deepc", "ovm1", "ovm2");
    assertEquals(List.of(0x0072b2, 0xd55e00, 0x009e73, 0xe69f00), colours(paper, paper));
  }

  @Test
  void renamingRecoloursNoController() {
    List<String> labels = List.of("acc", "d3pc", "optimum", "ovm1", "Aa");
    for (int i = 0; i < labels.size(); i++) {
      for (String name : List.of("deepc", "BB", "a")) {
        List<String> renamed = new ArrayList<>(labels);
        renamed.set(i, name);
        assertEquals(colours(labels, labels), colours(renamed, renamed));
      }
    }
  }

  /** A distance of 2.3 in CIELAB is just noticeable. Thin lines need ten times that. */
  @Test
  void twelveControllersDifferFromEachOtherAndFromTheLeader() {
    List<String> labels = IntStream.range(0, 13).mapToObj(i -> "controller" + i).toList();
    List<Integer> colours = new ArrayList<>(colours(labels.subList(0, 12), labels));
    colours.addAll(List.of(Palette.GREY, Palette.INK));
    for (int i = 0; i < colours.size(); i++) {
      for (int j = 0; j < i; j++) {
        double[] first = lab(colours.get(i));
        double[] second = lab(colours.get(j));
        double distance =
            Math.sqrt(
                IntStream.range(0, 3).mapToDouble(k -> Math.pow(first[k] - second[k], 2)).sum());
        assertTrue(distance > 23, i + " and " + j + ": " + distance);
      }
    }
    assertEquals(Series.Style.LINE, Palette.lineOf("controller11", labels));
    assertEquals(Series.Style.DASHED, Palette.lineOf("controller12", labels));
  }

  /** From sRGB, under the illuminant D65. */
  private static double[] lab(int colour) {
    double[] rgb =
        IntStream.of(16, 8, 0)
            .mapToDouble(shift -> (colour >> shift & 0xff) / 255.0)
            .map(c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4))
            .toArray();
    double x = Math.cbrt((0.4124 * rgb[0] + 0.3576 * rgb[1] + 0.1805 * rgb[2]) / 0.9505);
    double y = Math.cbrt(0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2]);
    double z = Math.cbrt((0.0193 * rgb[0] + 0.1192 * rgb[1] + 0.9505 * rgb[2]) / 1.089);
    return new double[] {116 * y - 16, 500 * (x - y), 200 * (y - z)};
  }

  /** Matplotlib's viridis at its ends and middle; at 1/8, the mean of 440154 and 3b528b. */
  @ParameterizedTest
  @CsvSource({"-1, 440154", "0, 440154", "0.125, 402a70", "0.5, 21918c", "1, fde725", "2, fde725"})
  void theRampIsViridis(double share, String colour) {
    assertEquals(Integer.parseInt(colour, 16), Palette.ramp(share));
  }
}
