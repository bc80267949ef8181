package org.ecoplatoon.charts.figure;

import java.util.Locale;
import org.ecoplatoon.input.InputException;

/** The size of a figure on paper, with its labels and legend. */
public record FigureSize(Length width, Length height) {
  /** What each further row of panels adds to the usual height. */
  private static final double ROW_CM = 3.4;

  /** These fit the columns of IEEE's and Elsevier's two-column journals. */
  public enum Preset {
    ONE_COLUMN("One column", 8.8, 6.6),
    TWO_COLUMNS("Two columns", 18, 8);
    private final String label;
    private final FigureSize size;

    Preset(String label, double widthCm, double heightCm) {
      this.label = label;
      size = new FigureSize(Length.cm(widthCm), Length.cm(heightCm));
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String label() {
      return label;
    }

    public FigureSize size() {
      return size;
    }
  }

  /** Throws InputException for a size that no page has. */
  public FigureSize {
    requireOnPaper("width", width);
    requireOnPaper("height", height);
  }

  private static void requireOnPaper(String side, Length length) {
    double cm = length.in(Length.Unit.CM).value();
    if (!(cm >= 1 && cm <= 120)) {
      throw new InputException(
          "The figure's " + side + " is " + length + ", but must be from 1 to 120 cm.");
    }
  }

  /** Higher by so many rows of panels, or lower for a negative number. */
  public FigureSize withMoreRows(int rows) {
    double more = Length.cm(rows * ROW_CM).in(height.unit()).value();
    return new FigureSize(width, new Length(height.value() + more, height.unit()));
  }

  @Override
  public String toString() {
    return width + " by " + height;
  }
}
