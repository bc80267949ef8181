package org.ecoplatoon.charts.figure;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Liberation Sans, which comes with PDFBox and has Arial's widths. Not for several threads. */
final class Typeface {
  /** In the units of a {@link Sketch}, which are thus a thirteenth of the font size. */
  static final double SIZE = 13;

  static final double LINE_HEIGHT = 15;

  /** From the middle of a line down to its baseline. */
  static final double BASELINE = 4.5;

  /** A box, which stands for a character that the font lacks. */
  static final int STAND_IN = 0x25a1;

  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final double UNITS_PER_EM = 2048;

  /** With ASCII's, these are all the characters of our own labels. */
  private static final String OWN_SIGNS = "\u00b2\u00b5\u2212";

  /**
   * Of ASCII from the blank on, and then those. They spare a report the half second that the font
   * takes to load.
   */
  private static final int[] KNOWN_WIDTHS = {
    569, 569, 727, 1139, 1139, 1821, 1366, 391, 682, 682, 797, 1196, 569, 682, 569, 569, 1139, 1139,
    1139, 1139, 1139, 1139, 1139, 1139, 1139, 1139, 569, 569, 1196, 1196, 1196, 1139, 2079, 1366,
    1366, 1479, 1479, 1366, 1251, 1593, 1479, 569, 1024, 1366, 1139, 1706, 1479, 1593, 1366, 1593,
    1479, 1366, 1251, 1479, 1366, 1933, 1366, 1366, 1251, 569, 569, 569, 961, 1139, 682, 1139, 1139,
    1024, 1139, 1139, 569, 1139, 1139, 455, 455, 1024, 455, 1706, 1139, 1139, 1139, 1139, 682, 1024,
    569, 1139, 1024, 1479, 1024, 1024, 1024, 684, 532, 684, 1196, 682, 1180, 1196
  };

  private static final int FIRST_OWN_SIGN = KNOWN_WIDTHS.length - OWN_SIGNS.length();

  static {
    // Before any class of PDFBox starts, whose log would complain that it has no destination.
    System.getProperties().putIfAbsent("log4j2.statusLoggerLevel", "OFF");
  }

  private Optional<TrueTypeFont> loaded = Optional.empty();

  private TrueTypeFont font() {
    if (loaded.isEmpty()) {
      loaded = Optional.of(load());
    }
    return loaded.get();
  }

  static TrueTypeFont load() {

    try (InputStream file = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file.readAllBytes()));
      // Ligatures would make a text narrower in a PDF than it was measured.
      font.setEnableGsub(false);
      return font;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private int glyph(int character) {
    try {
      return font().getUnicodeCmapLookup().getGlyphId(character);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Letters that run from right to left would come out in the wrong order. */
  boolean has(int character) {
    return knownWidth(character) > 0
        || glyph(character) != 0
            && Character.getDirectionality(character) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
  }

  String drawable(String text) {
    var shown = new StringBuilder();
    text.codePoints().forEach(each -> shown.appendCodePoint(has(each) ? each : STAND_IN));
    return shown.toString();
  }

  /** A character that the font lacks gets a full square, since SVG leaves it to another font. */
  double width(String text) {
    return text.codePoints().mapToDouble(each -> has(each) ? advance(each) : SIZE).sum();
  }

  double widest(List<String> lines) {
    return lines.stream().mapToDouble(this::width).max().orElse(0);
  }

  /** 0 for a character that only the font knows. */
  private static int knownWidth(int character) {
    if (character >= ' ' && character <= '~') {
      return KNOWN_WIDTHS[character - ' '];
    }
    int sign = OWN_SIGNS.indexOf(character);
    return sign < 0 ? 0 : KNOWN_WIDTHS[FIRST_OWN_SIGN + sign];
  }

  private double advance(int character) {
    try {
      int known = knownWidth(character);
      return SIZE * (known > 0 ? known : font().getAdvanceWidth(glyph(character))) / UNITS_PER_EM;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** It starts at the origin, on the baseline, with y downwards. */
  Path2D outline(String text) {
    var outline = new Path2D.Double();
    double x = 0;
    try {
      double scale = SIZE / UNITS_PER_EM;
      for (int character : drawable(text).codePoints().toArray()) {
        GlyphData glyph = font().getGlyph().getGlyph(glyph(character));
        if (glyph != null) {
          outline.append(
              glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)),
              false);
        }
        x += advance(character);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return outline;
  }

  /** The parts of a text between which a line may end. */
  static List<String> words(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("[\\p{Cc}\\s]+", " ").strip();
    return plain.isEmpty() ? List.of() : List.of(plain.split("(?<= )|(?<=\\p{L}[-_])"));
  }

  /** Lines that fit the width. A word that is too long for it is broken. */
  List<String> wrap(String text, double width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : words(text)) {
      if (!line.isEmpty() && width((line + word).strip()) > width) {
        lines.add(line.strip());
        line = "";
      }
      line += word;
      while (width(line.strip()) > width && line.strip().codePoints().count() > 1) {
        int end = line.offsetByCodePoints(0, 1);
        while (width(line.substring(0, line.offsetByCodePoints(end, 1))) <= width) {
          end = line.offsetByCodePoints(end, 1);
        }
        lines.add(line.substring(0, end));
        line = line.substring(end);
      }
    }
    if (!line.isBlank()) {
      lines.add(line.strip());
    }
    return lines;
  }
}
