package org.ecoplatoon.charts.tools;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.figure.ScreenFigures;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.results.files.CsvCells;

/** Saves whole charts as pictures and as data. */
public final class PlotFiles {
  private PlotFiles() {}

  /** Writes ID.svg and ID.csv of each. Throws InputException if it cannot. */
  public static void write(List<Chart> charts, Path folder) {
    var figures = new ScreenFigures();
    for (Chart chart : charts) {
      Plot plot = chart.plot(Choices.none());
      writeCsv(plot, folder.resolve(chart.id() + ".csv"));
      AtomicFiles.write(
          folder.resolve(chart.id() + Catalogue.FILE_ENDING), figures.svg(plot, chart.id()));
    }
  }

  public static void writeCsv(Plot plot, Path file) {
    AtomicFiles.write(
        file,
        draft -> {
          try (CsvWriter csv = CsvCells.writer(Files.newBufferedWriter(draft))) {
            plot.writeCsv(csv);
          }
        });
  }
}
