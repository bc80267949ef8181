package org.ecoplatoon.charts.plot;

import java.util.Locale;
import org.ecoplatoon.input.Markup;

/** Draws into an SVG document. */
public final class SvgSurface implements DrawingSurface {
  private final StringBuilder body = new StringBuilder();
  private final String name;
  private int clips;

  SvgSurface(String name) {
    this.name = name;
  }

  public String document(int width, int height) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        + width
        + "\" height=\""
        + height
        + "\" viewBox=\"0 0 "
        + width
        + " "
        + height
        + "\" font-family=\"sans-serif\" font-size=\"13\">\n"
        + body
        + "</svg>\n";
  }

  @Override
  public void line(int colour, double thickness, boolean dashed, double... points) {
    body.append(
        "<polyline fill=\"none\" stroke-linejoin=\"round\" stroke=\""
            + hex(colour)
            + "\" stroke-width=\""
            + thickness
            + (dashed ? "\" stroke-dasharray=\"6 4" : "")
            + "\" points=\""
            + list(points)
            + "\"/>\n");
  }

  @Override
  public void fill(int colour, double opacity, double... points) {
    body.append(
        "<polygon fill=\""
            + hex(colour)
            + "\" fill-opacity=\""
            + opacity
            + "\" points=\""
            + list(points)
            + "\"/>\n");
  }

  @Override
  public void text(String text, double x, double y, double anchor) {
    write(
        text,
        "translate(" + list(x, y) + ")",
        anchor == 0 ? "start" : anchor == 1 ? "end" : "middle");
  }

  @Override
  public void uprightText(String text, double x, double y) {
    write(text, "translate(" + list(x, y) + ") rotate(-90)", "middle");
  }

  private void write(String text, String transform, String anchor) {
    String escaped = Markup.escape(text);
    body.append(
        "<text y=\"4.5\" fill=\""
            + hex(Palette.INK)
            + "\" transform=\""
            + transform
            + "\" text-anchor=\""
            + anchor
            + "\">"
            + escaped
            + "</text>\n");
  }

  /** A generous guess, since the reader's font is not known. */
  @Override
  public double textWidth(String text) {
    return text.codePoints().mapToDouble(SvgSurface::characterWidth).sum();
  }

  private static double characterWidth(int character) {
    if (Character.isIdeographic(character) || "mwMW@%".indexOf(character) >= 0) {
      return 13;
    }
    return Character.isUpperCase(character) || "#&+<=>^~".indexOf(character) >= 0 ? 10.5 : 7.5;
  }

  @Override
  public void clipped(double left, double top, double width, double height, Runnable drawing) {
    String id = name + "-area" + ++clips;
    body.append(
        "<clipPath id=\""
            + id
            + "\"><path d=\"M"
            + list(left, top)
            + "h"
            + width
            + "v"
            + height
            + "h"
            + -width
            + "z\"/></clipPath>\n<g clip-path=\"url(#"
            + id
            + ")\">\n");
    drawing.run();
    body.append("</g>\n");
  }

  private static String hex(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour);
  }

  /** In tenths of a pixel. A report has tens of thousands, too many for BigDecimal. */
  private static String list(double... numbers) {
    var text = new StringBuilder();
    for (double number : numbers) {
      long tenths = Math.round(10 * number);
      text.append(text.isEmpty() ? "" : " ").append(tenths < 0 ? "-" : "");
      text.append(Math.abs(tenths / 10)).append('.').append(Math.abs(tenths % 10));
    }
    return text.toString();
  }
}
