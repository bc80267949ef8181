package org.ecoplatoon.charts.figure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.plot.StackedBars;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.simulation.RoadMap;

/** Charts laid out for print, as panels. The same charts and style always give the same bytes. */
public final class Figure {
  public static final int DEFAULT_DPI = 600;

  /** A chart, the part of it to show, and its words. */
  public record Subject(Plot plot, AxisRange xSpan, AxisRange ySpan, FigureLabels labels) {
    /** All of it, in its own words. */
    public static Subject of(Plot plot) {
      AxisRange xSpan = plot.xSpan();
      return new Subject(plot, xSpan, plot.ySpan(xSpan), FigureLabels.of(plot));
    }

    public Subject withPlot(Plot other) {
      return new Subject(other, xSpan, ySpan, labels);
    }
  }

  private final Typeface typeface = new Typeface();
  private final List<String> warnings = new ArrayList<>();
  private final List<Subject> subjects;
  private final FigureStyle style;
  private final Sketch sketch;

  /**
   * {@link Panel#framed} gives the subjects their common spans. Throws InputException if the size
   * leaves no room for the charts.
   */
  public Figure(List<Subject> subjects, FigureStyle style) {
    Arrangement.requireLetters(subjects.size());
    this.subjects = subjects;
    this.style = style;
    sketch = paint(style);
    for (int place = 0; place < subjects.size(); place++) {
      if (!showsData(subjects.get(place))) {
        warnings.add(
            (subjects.size() > 1 ? "Panel " + Arrangement.letter(place) : "The figure")
                + " shows no data.");
      }
    }
  }

  private static boolean showsData(Subject subject) {
    return subject.plot().heat().isPresent()
        || subject
            .plot()
            .scene()
            .filter(
                scene ->
                    scene
                        .map()
                        .bounds()
                        .meets(
                            new RoadMap.Bounds(
                                subject.xSpan().lower(),
                                subject.ySpan().lower(),
                                subject.xSpan().upper(),
                                subject.ySpan().upper())))
            .isPresent()
        || !new StackedBars(subject.plot()).pieces().isEmpty()
        || subject.plot().series().stream().anyMatch(each -> isInView(each.drawn(), subject));
  }

  private static boolean isInView(Series series, Subject subject) {
    DoubleSummaryStatistics x =
        Arrays.stream(series.x()).filter(Double::isFinite).summaryStatistics();
    DoubleSummaryStatistics y =
        Arrays.stream(series.y()).filter(Double::isFinite).summaryStatistics();
    return x.getMax() >= subject.xSpan().lower()
        && x.getMin() <= subject.xSpan().upper()
        && y.getMax() >= subject.ySpan().lower()
        && y.getMin() <= subject.ySpan().upper();
  }

  private Sketch paint(FigureStyle wanted) {
    boolean several = subjects.size() > 1;
    var painter = new FigurePainter(subjects, wanted, typeface);
    if (!painter.fits()) {
      throw new InputException(
          "A figure of "
              + wanted.size()
              + " leaves no room for "
              + (several ? "these panels beside their" : "this chart beside its")
              + " text of "
              + Decimals.format(wanted.fontSize())
              + " pt. "
              + enlargement(wanted)
              + ", or choose "
              + (several ? "another number of columns, " : "")
              + "a smaller font, shorter labels or another place for the legend.");
    }
    Optional<Sketch> painted = painter.paint();
    if (painted.isEmpty()) {
      warnings.add("The legend stands above the chart, since it would cover data inside it.");
      return paint(wanted.withLegend(FigureStyle.LegendPlace.TOP));
    }
    for (int place = 0; place < subjects.size(); place++) {
      String panel = several ? "Panel " + Arrangement.letter(place) + ": " : "";
      painter.warnings(place).forEach(each -> warnings.add(panel + each));
    }
    return painted.get();
  }

  /** Names a height that is enough, if a page has one. */
  private String enlargement(FigureStyle wanted) {
    Length height = wanted.size().height();
    double step =
        switch (height.unit()) {
          case CM -> 0.5;
          case MM -> 5;
          case IN -> 0.25;
        };
    for (double steps = Math.floor(height.value() / step) + 1; ; steps++) {
      var higher = new Length(steps * step, height.unit());
      if (higher.points() > Length.cm(25).points()) {
        return "Make it larger";
      }
      if (new FigurePainter(
              subjects, wanted.withSize(new FigureSize(wanted.size().width(), higher)), typeface)
          .fits()) {
        return "Make it at least " + higher + " high";
      }
    }
  }

  /** What the user should know before printing it in this format. */
  public List<String> warnings(FigureFormat format) {
    List<String> all = new ArrayList<>(warnings);
    if (!sketch.lacking().isEmpty()) {
      all.add(
          "The figure's font cannot draw "
              + Wording.list(
                  sketch.lacking().stream()
                      .map(each -> String.format(Locale.ROOT, "%c (U+%04X)", each, each))
                      .toList())
              + (format == FigureFormat.SVG
                  ? ", which is left to the fonts of whoever opens the file."
                  : ", so a box stands in its place.")
              + " Latin, Greek and Cyrillic letters work.");
    }
    return all;
  }

  /** Only PNG uses {@code dpi}. Throws InputException if that is out of range. */
  public byte[] bytes(FigureFormat format, int dpi) {
    try {
      return switch (format) {
        case PDF -> PdfFigure.bytes(sketch.shapes(), style, typeface);
        case SVG -> SvgFigure.forPrint(sketch.shapes(), style).getBytes(StandardCharsets.UTF_8);
        case PNG -> PngFigure.bytes(sketch.shapes(), style, typeface, dpi);
      };
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Throws InputException if {@link #bytes} would. */
  public void requireWritable(FigureFormat format, int dpi) {
    if (format == FigureFormat.PNG) {
      PngFigure.pixels(style.size(), dpi);
    }
  }

  /** A PNG that fits a window of this many pixels. */
  public byte[] preview(int width, int height) {
    double scale =
        Math.min(width / style.size().width().points(), height / style.size().height().points());
    return bytes(
        FigureFormat.PNG, Math.clamp((long) (72 * scale), PngFigure.LEAST_DPI, PngFigure.MOST_DPI));
  }

  List<Shape> shapes() {
    return sketch.shapes();
  }
}
