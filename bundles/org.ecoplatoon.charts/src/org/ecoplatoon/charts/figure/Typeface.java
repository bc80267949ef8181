package org.ecoplatoon.charts.figure;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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

  private static final double SCRIPT_SIZE = 0.7;

  /** With these, scripts stay within their line, and one above another does not touch it. */
  private static final double SUBSCRIPT_DROP = 2.4;

  private static final double SUPERSCRIPT_RISE = 4.8;

  /** A box, which stands for a character that the font lacks. */
  static final int STAND_IN = 0x25a1;

  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static final double UNITS_PER_EM = 2048;

  /** With ASCII's, these are all the characters of our own labels. */
  private static final String OWN_SIGNS = "\u00b2\u00b5\u2212\u00b3\u2082";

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
    569, 1139, 1024, 1479, 1024, 1024, 1024, 684, 532, 684, 1196, 682, 1180, 1196, 682, 795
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

  double width(Phrase line) {
    return runs(line).stream().mapToDouble(this::end).max().orElse(0);
  }

  private double end(Shape.Text.Run run) {
    return run.along() + run.size() * width(run.text());
  }

  /** A subscript and a superscript that follow each other stand above each other. */
  List<Shape.Text.Run> runs(Phrase line) {
    List<Shape.Text.Run> runs = new ArrayList<>();
    double reach = 0;
    boolean stacks = false;
    for (int from = 0, to = 0; from < line.levels().length(); from = to) {
      char level = line.levels().charAt(from);
      while (to < line.levels().length() && line.levels().charAt(to) == level) {
        to++;
      }
      boolean script = level != Phrase.LEVEL;
      runs.add(
          new Shape.Text.Run(
              line.letters().substring(from, to),
              script && stacks ? runs.getLast().along() : reach,
              level == Phrase.LOW ? SUBSCRIPT_DROP : script ? -SUPERSCRIPT_RISE : 0,
              script ? SCRIPT_SIZE : 1));
      reach = Math.max(reach, end(runs.getLast()));
      stacks = script && !stacks;
    }
    return runs;
  }

  double widest(List<Phrase> lines) {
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
  Path2D outline(Shape.Text text) {
    var outline = new Path2D.Double();
    try {
      for (Shape.Text.Run run : text.runs()) {
        double x = run.along();
        double scale = run.size() * SIZE / UNITS_PER_EM;
        for (int character : drawable(run.text()).codePoints().toArray()) {
          GlyphData glyph = font().getGlyph().getGlyph(glyph(character));
          if (glyph != null) {
            var place = new AffineTransform(scale, 0, 0, -scale, x, run.below());
            outline.append(glyph.getPath().getPathIterator(place), false);
          }
          x += run.size() * advance(character);
        }
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return outline;
  }

  /** Lines that fit the width. A word that is too long for it is broken. */
  List<Phrase> wrap(Phrase text, double width) {
    List<Phrase> lines = new ArrayList<>();
    String letters = text.letters();
    int start = 0;
    int end = 0;
    for (String word : text.words()) {
      if (end > start && width(text.part(start, end + word.length())) > width) {
        lines.add(text.part(start, end));
        start = end;
      }
      end += word.length();
      while (width(text.part(start, end)) > width
          && text.part(start, end).letters().codePoints().count() > 1) {
        int cut = letters.offsetByCodePoints(start, 1);
        while (width(text.part(start, letters.offsetByCodePoints(cut, 1))) <= width) {
          cut = letters.offsetByCodePoints(cut, 1);
        }
        lines.add(text.part(start, cut));
        start = cut;
      }
    }
    lines.add(text.part(start, end));
    return lines.stream().filter(line -> !line.letters().isEmpty()).toList();
  }
}
