package org.ecoplatoon.charts.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.ecoplatoon.input.InputException;
import org.junit.jupiter.api.Test;

/** Reads the files back. An inch is 72 points and 0.0254 m. */
class FigureFilesTest {
  private static final String GREEK = "\u0394v over \u03bb\u2082 in the final fit (m/s\u00b2)";

  private static final String SCRIPTS = "v_{gap} (m/s^2)";

  private static Figure figure(String xLabel, boolean grey) {
    Figure.Subject whole = Figure.Subject.of(Charts.curves(3));
    return new Figure(
        List.of(
            new Figure.Subject(
                whole.plot(),
                whole.xSpan(),
                whole.ySpan(),
                new FigureLabels("", xLabel, "Speed", "", Map.of("d3pc", "<D&C>")))),
        new FigureStyle(
            new FigureSize(Length.parse("3,5 in", ""), Length.parse("50.8mm", "")),
            9,
            FigureStyle.LegendPlace.TOP,
            grey));
  }

  @Test
  void aPdfHasItsSizeAndEmbeddedTextOfTheChosenPoints() throws Exception {
    Figure figure = figure(GREEK, false);
    assertEquals(List.of(), figure.warnings(FigureFormat.PDF));
    try (PDDocument pdf = Loader.loadPDF(figure.bytes(FigureFormat.PDF, 0))) {
      assertEquals(252, pdf.getPage(0).getMediaBox().getWidth(), 1e-3);
      assertEquals(144, pdf.getPage(0).getMediaBox().getHeight(), 1e-3);
      List<TextPosition> letters = new ArrayList<>();
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          letters.add(letter);
        }
      }.getText(pdf);
      String text = letters.stream().map(TextPosition::getUnicode).collect(Collectors.joining());
      assertTrue(text.contains(GREEK) && text.contains("<D&C>") && !text.contains("CAV1"), text);
      for (TextPosition letter : letters) {
        assertEquals(9, letter.getTextMatrix().getScalingFactorY(), 1e-4);
        assertTrue(letter.getFont().isEmbedded());
      }
      assertFalse(pdf.getPage(0).getResources().getXObjectNames().iterator().hasNext());
    }
  }

  @Test
  void scriptsAreSmallerTextAboveAndBelowTheLine() throws Exception {
    List<TextPosition> letters = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(figure(SCRIPTS, false).bytes(FigureFormat.PDF, 0))) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          letters.add(letter);
        }
      }.getText(pdf);
    }
    int start =
        letters.stream()
            .map(TextPosition::getUnicode)
            .collect(Collectors.joining())
            .indexOf("vgap (m/s2)");
    TextPosition level = letters.get(start);
    TextPosition low = letters.get(start + 1);
    TextPosition high = letters.get(start + 9);
    assertEquals(6.3, low.getTextMatrix().getScalingFactorY(), 1e-4);
    assertEquals(level.getX() + level.getWidth(), low.getX(), 0.02);
    assertTrue(low.getY() > level.getY() + 1 && high.getY() < level.getY() - 2);
    assertEquals(level.getY(), letters.get(start + 10).getY());
    String svg =
        new String(figure(SCRIPTS, false).bytes(FigureFormat.SVG, 0), StandardCharsets.UTF_8);
    assertTrue(svg.contains(">v<tspan x=\"4.50\" y=\"1.66\" font-size=\"6.30\">gap</tspan>"), svg);
  }

  @Test
  void aCharacterThatTheFontLacksIsABoxWithAWarning() throws Exception {
    Figure figure = figure("a\u6f22\ud83d\ude97b", false);
    assertTrue(
        figure.warnings(FigureFormat.PDF).getFirst().contains("(U+6F22), \ud83d\ude97 (U+1F697)"));
    try (PDDocument pdf = Loader.loadPDF(figure.bytes(FigureFormat.PDF, 0))) {
      assertTrue(new PDFTextStripper().getText(pdf).contains("a\u25a1\u25a1b"));
    }
  }

  @Test
  void anSvgHasItsPhysicalSizeAndKeepsTextAsText() throws Exception {
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(figure(GREEK, false).bytes(FigureFormat.SVG, 0)))
            .getDocumentElement();
    assertEquals(
        List.of("3.5in", "50.8mm", "0 0 252.000 144.000", "9"),
        Stream.of("width", "height", "viewBox", "font-size").map(svg::getAttribute).toList());
    assertTrue(svg.getTextContent().contains("<D&C>") && svg.getTextContent().contains(GREEK));
  }

  @Test
  void aPngStoresItsResolutionAndShowsWhatThePdfDoes() throws Exception {
    Figure figure = figure(SCRIPTS + GREEK, true);
    byte[] bytes = figure.bytes(FigureFormat.PNG, 254);
    assertEquals(
        10_000,
        ByteBuffer.wrap(bytes)
            .getInt(new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4));
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(bytes));
    assertEquals(List.of(889, 508), List.of(png.getWidth(), png.getHeight()));
    try (PDDocument pdf = Loader.loadPDF(figure.bytes(FigureFormat.PDF, 0))) {
      BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 254);
      int[] own = png.getRGB(0, 0, 888, 507, null, 0, 888);
      int[] other = page.getRGB(0, 0, 888, 507, null, 0, 888);
      assertTrue(Arrays.stream(own).allMatch(rgb -> (rgb & 0xffffff) == 0x010101 * (rgb & 0xff)));
      long dark = Arrays.stream(own).filter(rgb -> (rgb & 0xff) < 64).count();
      long different =
          IntStream.range(0, own.length)
              .filter(i -> Math.abs((own[i] & 0xff) - (other[i] & 0xff)) > 190)
              .count();
      assertTrue(different < dark / 20, different + " of " + dark);
    }
  }

  @Test
  void theSameFigureGivesTheSameBytes() {
    for (FigureFormat format : FigureFormat.values()) {
      assertArrayEquals(
          figure(GREEK, false).bytes(format, 72), figure(GREEK, false).bytes(format, 72));
    }
  }

  @Test
  void numbersThatCannotBeMeantAreRefused() {
    for (String length : List.of("8.8", "8.8pt", "1,000.5cm", "-3cm", "cm")) {
      assertThrows(InputException.class, () -> Length.parse(length, "--width"), length);
    }
    assertThrows(InputException.class, () -> new FigureSize(Length.cm(0), Length.cm(5)));
    assertThrows(
        InputException.class, () -> PngFigure.pixels(FigureSize.Preset.TWO_COLUMNS.size(), 2400));
  }
}
