package org.ecoplatoon.charts.plot;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.files.CsvCells;

/** Saves a whole chart as a picture and as data. */
public final class PlotFiles {
  private PlotFiles() {}

  /** Writes NAME.svg and NAME.csv. Throws InputException if it cannot. */
  public static void write(Plot plot, Path folder, String name) {
    try (CsvWriter csv = CsvCells.writer(Files.newBufferedWriter(folder.resolve(name + ".csv")))) {
      plot.writeCsv(csv);
      Files.writeString(
          folder.resolve(name + ".svg"),
          PlotPainter.toSvg(plot, plot.xSpan(), plot.ySpan(plot.xSpan())));
    } catch (IOException fault) {
      throw InputException.cannot("write", folder, fault);
    }
  }
}
