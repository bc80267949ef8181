package org.ecoplatoon.charts.tools;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.catalogue.Catalogue;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.figure.Arrangement;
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
    writeCsv(List.of(plot), file);
  }

  /** Several are a figure's panels. A first column then has their letters. */
  public static void writeCsv(List<Plot> plots, Path file) {
    AtomicFiles.write(
        file,
        draft -> {
          try (CsvWriter csv = CsvCells.writer(Files.newBufferedWriter(draft))) {
            if (plots.size() == 1) {
              csv.writeRecord(plots.getFirst().csvHeader());
              plots.getFirst().csvRows(csv::writeRecord);
            } else {
              writePanels(plots, csv);
            }
          }
        });
  }

  private static void writePanels(List<Plot> plots, CsvWriter csv) {
    List<String> header = new ArrayList<>(List.of("panel"));
    List<List<Integer>> columns = new ArrayList<>();
    plots.forEach(plot -> columns.add(columnsOf(plot, header)));
    csv.writeRecord(header);
    for (int place = 0; place < plots.size(); place++) {
      List<Integer> own = columns.get(place);
      var row = new ArrayList<>(Collections.nCopies(header.size(), ""));
      row.set(0, Arrangement.letter(place).replaceAll("[()]", ""));
      plots
          .get(place)
          .csvRows(
              cells -> {
                IntStream.range(0, cells.size()).forEach(i -> row.set(own.get(i), cells.get(i)));
                csv.writeRecord(row);
              });
    }
  }

  /** Panels share the columns that have the same head. The header gets those that it lacks. */
  private static List<Integer> columnsOf(Plot plot, List<String> header) {
    List<Integer> columns = new ArrayList<>();
    for (String head : plot.csvHeader()) {
      int column =
          IntStream.range(1, header.size())
              .filter(i -> header.get(i).equals(head) && !columns.contains(i))
              .findFirst()
              .orElse(header.size());
      if (column == header.size()) {
        header.add(head);
      }
      columns.add(column);
    }
    return columns;
  }
}
