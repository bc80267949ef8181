package org.ecoplatoon.charts.figure;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Writes a figure as one page of vector PDF, with the glyphs that it uses embedded. */
final class PdfFigure {
  private static final int ROUND_JOIN = 1;

  private final PDPageContentStream page;
  private final PDType0Font font;
  private final FigureStyle style;
  private final Typeface typeface;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  private PdfFigure(
      PDPageContentStream page, PDType0Font font, FigureStyle style, Typeface typeface) {
    this.page = page;
    this.font = font;
    this.style = style;
    this.typeface = typeface;
  }

  static byte[] bytes(List<Shape> shapes, FigureStyle style, Typeface typeface) throws IOException {
    try (var document = new PDDocument();
        TrueTypeFont file = Typeface.load()) {
      var sheet =
          new PDPage(
              new PDRectangle(
                  (float) style.size().width().points(), (float) style.size().height().points()));
      document.addPage(sheet);
      try (var page = new PDPageContentStream(document, sheet)) {
        page.setLineJoinStyle(ROUND_JOIN);
        new PdfFigure(page, PDType0Font.load(document, file, true), style, typeface).draw(shapes);
      }
      // PDFBox would make the file's id from the clock.
      var content = new CRC32();
      try (InputStream drawn = sheet.getContents()) {
        content.update(drawn.readAllBytes());
      }
      document.setDocumentId(content.getValue());
      document.getDocumentInformation().setCreator("EcoPlatoon");
      var bytes = new ByteArrayOutputStream();
      // Without object streams it is PDF 1.4, which every publisher and pdfLaTeX take.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private void draw(List<Shape> shapes) throws IOException {
    for (Shape shape : shapes) {
      page.saveGraphicsState();
      switch (shape) {
        case Shape.Line line -> drawLine(line);
        case Shape.Area area -> drawArea(area);
        case Shape.Text text -> drawText(text);
        case Shape.Clipped clipped -> {
          trace(clipped.outline());
          page.clip();
          draw(clipped.shapes());
        }
      }
      page.restoreGraphicsState();
    }
  }

  private void drawLine(Shape.Line line) throws IOException {
    float[] rgb = channels(line.colour());
    if (isGrey(line.colour())) {
      page.setStrokingColor(rgb[0]);
    } else {
      page.setStrokingColor(rgb[0], rgb[1], rgb[2]);
    }
    page.setLineWidth(points(line.thickness()));
    if (!line.dashes().isEmpty()) {
      page.setLineDashPattern(PngFigure.scaled(line.dashes(), style.unitPoints()), 0);
    }
    trace(line.points());
    page.stroke();
  }

  private void drawArea(Shape.Area area) throws IOException {
    float[] rgb = channels(area.colour());
    if (isGrey(area.colour())) {
      page.setNonStrokingColor(rgb[0]);
    } else {
      page.setNonStrokingColor(rgb[0], rgb[1], rgb[2]);
    }
    if (area.opacity() < 1) {
      page.setGraphicsStateParameters(
          opacities.computeIfAbsent(
              area.opacity(),
              opacity -> {
                var state = new PDExtendedGraphicsState();
                state.setNonStrokingAlphaConstant(opacity.floatValue());
                return state;
              }));
    }
    trace(area.points());
    page.fill();
  }

  private void drawText(Shape.Text text) throws IOException {
    page.beginText();
    page.setNonStrokingColor(0f);
    float sine = text.upright() ? 1 : 0;
    for (Shape.Text.Run run : text.runs()) {
      double x = text.x() + (text.upright() ? run.below() : run.along());
      double y = text.y() + (text.upright() ? -run.along() : run.below());
      page.setFont(font, (float) (run.size() * style.fontSize()));
      page.setTextMatrix(new Matrix(1 - sine, sine, -sine, 1 - sine, points(x), fromBottom(y)));
      page.showText(typeface.drawable(run.text()));
    }
    page.endText();
  }

  private void trace(double[] points) throws IOException {
    page.moveTo(points(points[0]), fromBottom(points[1]));
    for (int i = 2; i < points.length; i += 2) {
      page.lineTo(points(points[i]), fromBottom(points[i + 1]));
    }
  }

  /** To 1/64 of a point, which a float holds exactly and no printer shows. */
  private float points(double units) {
    return Math.round(64 * units * style.unitPoints()) / 64f;
  }

  private float fromBottom(double y) {
    return points(style.size().height().points() / style.unitPoints() - y);
  }

  /** A grey that is given as such needs only black ink. */
  private static boolean isGrey(int colour) {
    return colour == 0x010101 * (colour & 0xff);
  }

  private static float[] channels(int colour) {
    return new float[] {
      (colour >> 16 & 0xff) / 255f, (colour >> 8 & 0xff) / 255f, (colour & 0xff) / 255f
    };
  }
}
