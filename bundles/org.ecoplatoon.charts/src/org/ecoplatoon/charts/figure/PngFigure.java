package org.ecoplatoon.charts.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ecoplatoon.input.InputException;

/** Writes a figure as PNG that knows its resolution. Letters are drawn from their outlines. */
final class PngFigure {
  static final int LEAST_DPI = 5;
  static final int MOST_DPI = 2400;
  private static final long MOST_PIXELS = 60_000_000;
  private static final String METADATA = "javax_imageio_png_1.0";

  static {
    // Otherwise Java would connect to a display, which a cluster lacks and the workbench owns.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private PngFigure() {}

  static int[] pixels(FigureSize size, int dpi) {
    if (dpi < LEAST_DPI || dpi > MOST_DPI) {
      throw new InputException(
          "The resolution is "
              + dpi
              + " dpi, but must be from "
              + LEAST_DPI
              + " to "
              + MOST_DPI
              + " dpi.");
    }
    long width = Math.round(size.width().points() / 72 * dpi);
    long height = Math.round(size.height().points() / 72 * dpi);
    if (width * height > MOST_PIXELS) {
      throw new InputException(
          "At "
              + dpi
              + " dpi, the figure would have more than "
              + MOST_PIXELS / 1_000_000
              + " million pixels. Choose a lower resolution, or PDF.");
    }
    return new int[] {(int) width, (int) height};
  }

  static byte[] bytes(List<Shape> shapes, FigureStyle style, Typeface typeface, int dpi)
      throws IOException {
    int[] size = pixels(style.size(), dpi);
    var image = new BufferedImage(size[0], size[1], BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, size[0], size[1]);
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    double scale = style.unitPoints() * dpi / 72;
    canvas.scale(scale, scale);
    draw(shapes, canvas, typeface);
    canvas.dispose();
    return encode(image, dpi);
  }

  private static void draw(List<Shape> shapes, Graphics2D outer, Typeface typeface) {
    for (Shape shape : shapes) {
      var canvas = (Graphics2D) outer.create();
      switch (shape) {
        case Shape.Line line -> {
          canvas.setColor(new Color(line.colour()));
          canvas.setStroke(
              new BasicStroke(
                  (float) line.thickness(),
                  BasicStroke.CAP_BUTT,
                  BasicStroke.JOIN_ROUND,
                  1,
                  line.dashes().isEmpty() ? null : scaled(line.dashes(), 1),
                  0));
          canvas.draw(path(line.points()));
        }
        case Shape.Area area -> {
          canvas.setColor(
              new Color((int) Math.round(255 * area.opacity()) << 24 | area.colour(), true));
          canvas.fill(path(area.points()));
        }
        case Shape.Text text -> {
          canvas.setColor(Color.BLACK);
          canvas.translate(text.x(), text.y());
          canvas.rotate(text.upright() ? -Math.PI / 2 : 0);
          canvas.fill(typeface.outline(text));
        }
        case Shape.Clipped clipped -> {
          canvas.clip(path(clipped.outline()));
          draw(clipped.shapes(), canvas, typeface);
        }
      }
      canvas.dispose();
    }
  }

  static Path2D path(double[] points) {
    var path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }

  static float[] scaled(List<Double> dashes, double factor) {
    float[] lengths = new float[dashes.size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = (float) (factor * dashes.get(i));
    }
    return lengths;
  }

  private static byte[] encode(BufferedImage image, int dpi) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    var resolution = new IIOMetadataNode("pHYs");
    String perMetre = Long.toString(Math.round(dpi / 0.0254));
    resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
    resolution.setAttribute("unitSpecifier", "meter");
    var root = new IIOMetadataNode(METADATA);
    root.appendChild(resolution);
    metadata.mergeTree(METADATA, root);
    var bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
