package org.ecoplatoon.charts.figure;

import java.util.List;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.PlotAxis;

/** Chooses a window's ticks as those of a file are chosen. All lengths are in pixels. */
public final class ScreenTicks {
  /** The text by whose width a window's font is compared with that of files. */
  public static final String SAMPLE = "0123456789 all-human";

  private final Typeface typeface = new Typeface();
  private final double widening;
  private final double heightening;

  /** {@code share} is 0 at the axis's lower end and 1 at its upper. */
  public record Mark(double share, List<String> lines) {}

  /** {@code turned} says whether the labels of a horizontal axis stand upright. */
  public record Marks(List<Mark> all, boolean turned) {
    public static final Marks NONE = new Marks(List.of(), false);
  }

  /** Takes the size that {@link #SAMPLE} has in the window's font. */
  public ScreenTicks(double sampleWidth, double lineHeight) {
    widening = sampleWidth / typeface.width(SAMPLE);
    heightening = lineHeight / Typeface.LINE_HEIGHT;
  }

  /** A name that has to be turned may be {@code longest} long. */
  public Marks horizontal(PlotAxis axis, AxisRange span, double length, double longest) {
    return marks(
        chooser(axis, span, length / Math.max(widening, heightening), longest).horizontal());
  }

  /** A name may be {@code longest} wide. */
  public Marks vertical(PlotAxis axis, AxisRange span, double length, double longest) {
    return marks(chooser(axis, span, length / heightening, longest).vertical());
  }

  public List<String> wrap(String text, double width) {
    return letters(typeface.wrap(Phrase.plain(text), width / widening));
  }

  private static List<String> letters(List<Phrase> lines) {
    return lines.stream().map(Phrase::letters).toList();
  }

  private Ticks.Chooser chooser(PlotAxis axis, AxisRange span, double length, double longest) {
    return new Ticks.Chooser(axis, span, Math.max(1, length), longest / widening, typeface);
  }

  private static Marks marks(Ticks ticks) {
    return new Marks(
        ticks.all().stream().map(tick -> new Mark(tick.share(), letters(tick.lines()))).toList(),
        ticks.upright());
  }
}
