package org.ecoplatoon.ui.chart;

import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.figure.FigureFormat;
import org.ecoplatoon.charts.figure.FigureStyle;

/** What the export dialog's fields ask for. Only PNG uses the dpi. */
record FigureRequest(Figure.Subject subject, FigureStyle style, FigureFormat format, int dpi) {
  /** Throws InputException if it cannot be made. */
  Figure figure() {
    var figure = new Figure(subject, style);
    if (format == FigureFormat.PNG) {
      figure.pixels(dpi);
    }
    return figure;
  }
}
