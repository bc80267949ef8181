package org.ecoplatoon.charts.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Markup;

/** Writes a figure as SVG of its physical size. Its text stays text. */
final class SvgFigure {
  private final StringBuilder svg = new StringBuilder();
  private final FigureStyle style;
  private int clips;

  private SvgFigure(FigureStyle style) {
    this.style = style;
  }

  static String text(List<Shape> shapes, FigureStyle style) {
    Length width = style.size().width();
    Length height = style.size().height();
    var figure = new SvgFigure(style);
    figure.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %s %s\" font-family=\"'Liberation Sans', Arial, Helvetica, sans-serif\" font-size=\"%s\" stroke-linejoin=\"round\">",
        width.number() + width.unit().symbol(),
        height.number() + height.unit().symbol(),
        Decimals.format(width.points(), 3),
        Decimals.format(height.points(), 3),
        Decimals.format(style.fontSize()));
    figure.draw(shapes);
    figure.add("</svg>");
    return figure.svg.toString();
  }

  private void add(String pattern, Object... values) {
    svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }

  private void draw(List<Shape> shapes) {
    for (Shape shape : shapes) {
      switch (shape) {
        case Shape.Line line ->
            add(
                "<polyline fill=\"none\" stroke=\"#%06x\" stroke-width=\"%s\"%s points=\"%s\"/>",
                line.colour(),
                points(line.thickness()),
                line.dashes().isEmpty()
                    ? ""
                    : " stroke-dasharray=\""
                        + points(line.dashes().stream().mapToDouble(Double::doubleValue).toArray())
                        + "\"",
                points(line.points()));
        case Shape.Area area ->
            add(
                "<polygon fill=\"#%06x\" fill-opacity=\"%s\" points=\"%s\"/>",
                area.colour(), Decimals.format(area.opacity()), points(area.points()));
        case Shape.Text text ->
            add(
                "<text transform=\"translate(%s)%s\">%s</text>",
                points(text.x(), text.y()),
                text.upright() ? " rotate(-90)" : "",
                Markup.escape(text.text()));
        case Shape.Clipped clipped -> {
          add(
              "<clipPath id=\"clip%1$d\"><polygon points=\"%2$s\"/></clipPath><g clip-path=\"url(#clip%1$d)\">",
              ++clips, points(clipped.outline()));
          draw(clipped.shapes());
          add("</g>");
        }
      }
    }
  }

  private String points(double... units) {
    return Arrays.stream(units)
        .mapToObj(each -> Decimals.format(each * style.unitPoints(), 2))
        .collect(Collectors.joining(" "));
  }
}
