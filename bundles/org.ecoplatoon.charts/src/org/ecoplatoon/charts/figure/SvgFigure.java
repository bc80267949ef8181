package org.ecoplatoon.charts.figure;

import java.util.HexFormat;
import java.util.List;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Markup;

/** Writes a figure as SVG. Its text stays text. */
final class SvgFigure {
  private final StringBuilder svg = new StringBuilder();
  private final double scale;
  private final int steps;
  private final String idPrefix;
  private int clips;

  /** Coordinates are multiplied by {@code scale}, and rounded to 1/10 or 1/100 by {@code steps}. */
  private SvgFigure(double scale, int steps, String idPrefix) {
    this.scale = scale;
    this.steps = steps;
    this.idPrefix = idPrefix;
  }

  /** Of its physical size, in points. */
  static String forPrint(List<Shape> shapes, FigureStyle style) {
    Length width = style.size().width();
    Length height = style.size().height();
    return new SvgFigure(style.unitPoints(), 100, "")
        .document(
            shapes,
            width.number() + width.unit().symbol(),
            height.number() + height.unit().symbol(),
            Decimals.format(width.points(), 3) + " " + Decimals.format(height.points(), 3),
            style.fontSize());
  }

  /** In pixels. {@code name} keeps its ids apart from those of other drawings on a page. */
  static String forScreen(List<Shape> shapes, Box sheet, double fontSize, String name) {
    var figure = new SvgFigure(fontSize / Typeface.SIZE, 10, Markup.escape(name) + "-");
    long width = Math.round(sheet.width() * figure.scale);
    long height = Math.round(sheet.height() * figure.scale);
    return figure.document(
        shapes, Long.toString(width), Long.toString(height), width + " " + height, fontSize);
  }

  private String document(
      List<Shape> shapes, String width, String height, String viewSize, double fontSize) {
    svg.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + width
            + "\" height=\""
            + height
            + "\" viewBox=\"0 0 "
            + viewSize
            + "\" font-family=\"'Liberation Sans', Arial, Helvetica, sans-serif\" font-size=\""
            + Decimals.format(fontSize)
            + "\" stroke-linejoin=\"round\">\n");
    draw(shapes);
    return svg.append("</svg>\n").toString();
  }

  private void draw(List<Shape> shapes) {
    for (Shape shape : shapes) {
      switch (shape) {
        case Shape.Line line -> {
          svg.append("<polyline fill=\"none\" stroke=\"").append(hex(line.colour()));
          numbers("\" stroke-width=\"", line.thickness());
          if (!line.dashes().isEmpty()) {
            numbers(
                "\" stroke-dasharray=\"",
                line.dashes().stream().mapToDouble(Double::doubleValue).toArray());
          }
          numbers("\" points=\"", line.points()).append("\"/>\n");
        }
        case Shape.Area area -> {
          svg.append("<polygon fill=\"").append(hex(area.colour()));
          if (area.opacity() < 1) {
            svg.append("\" fill-opacity=\"").append(area.opacity());
          }
          numbers("\" points=\"", area.points()).append("\"/>\n");
        }
        case Shape.Text text -> {
          numbers("<text transform=\"translate(", text.x(), text.y())
              .append(text.upright() ? ") rotate(-90)\">" : ")\">");
          text.runs().forEach(this::write);
          svg.append("</text>\n");
        }
        case Shape.Clipped clipped -> {
          String id = idPrefix + "clip" + ++clips;
          numbers("<clipPath id=\"" + id + "\"><polygon points=\"", clipped.outline())
              .append("\"/></clipPath><g clip-path=\"url(#" + id + ")\">\n");
          draw(clipped.shapes());
          svg.append("</g>\n");
        }
      }
    }
  }

  private void write(Shape.Text.Run run) {
    if (run.along() == 0 && run.size() == 1) {
      svg.append(Markup.escape(run.text()));
    } else {
      numbers("<tspan x=\"", run.along());
      numbers("\" y=\"", run.below());
      numbers("\" font-size=\"", run.size() * Typeface.SIZE);
      svg.append("\">").append(Markup.escape(run.text())).append("</tspan>");
    }
  }

  private static String hex(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour, 6);
  }

  /** A report has hundreds of thousands, too many for BigDecimal. */
  private StringBuilder numbers(String before, double... units) {
    svg.append(before);
    for (int i = 0; i < units.length; i++) {
      long rounded = Math.round(units[i] * scale * steps);
      long rest = Math.abs(rounded) % steps;
      svg.append(i == 0 ? "" : " ")
          .append(rounded < 0 ? "-" : "")
          .append(Math.abs(rounded) / steps);
      if (rest > 0) {
        svg.append(10 * rest < steps ? ".0" : ".").append(rest);
      }
    }
    return svg;
  }
}
