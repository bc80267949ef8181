package org.ecoplatoon.ui.chart;

import java.util.Locale;
import org.eclipse.swt.widgets.Shell;
import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.figure.FigureLabels;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.tools.PlotFiles;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.workspace.FileActions;

/** Saves a chart: as a figure, which keeps its zoom, or as CSV, which has all of its data. */
final class PlotExport {
  private PlotExport() {}

  static void askForFigure(PlotView view) {
    Plot plot = view.plot();
    new FigureDialog(
            view.control().getShell(),
            new Figure.Subject(plot, view.xSpan(), view.ySpan(), FigureLabels.of(plot)))
        .open();
  }

  static void askForCsv(PlotView view) {
    Shell shell = view.control().getShell();
    Dialogs.saveFile(
            shell,
            "Export Data",
            FileActions.currentFolder(shell),
            fileName(view.plot()) + ".csv",
            ".csv")
        .ifPresent(
            file -> Dialogs.reportFailure(shell, () -> PlotFiles.writeCsv(view.plot(), file)));
  }

  static String fileName(Plot plot) {
    return plot.title()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", "-")
        .replaceAll("^-|-$", "");
  }
}
