package org.ecoplatoon.report.road;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.simulation.RoadRecording;
import org.ecoplatoon.study.run.Replay;

/**
 * Runs in SUMO as CSV, with one row for each vehicle at each instant at which it was kept.
 *
 * @param signals the names of the last columns
 */
public record RoadTable(List<String> signals) {

  public List<String> header() {
    List<String> header =
        new ArrayList<>(
            List.of(
                "time_s",
                "id",
                "automated",
                "lane",
                "position_m",
                "speed_mps",
                "gap_m",
                "acceleration_mps2",
                "controlled",
                "guarded"));
    signals.forEach(name -> header.add("signal_" + name));
    return header;
  }

  /** Vehicle by vehicle. Each row starts with the cells of {@code key}. */
  public void writeRows(List<String> key, Replay run, CsvWriter csv) {
    List<String> own = run.signals().stream().map(Signal::name).toList();
    for (RoadRecording.Track track : run.road().tracks()) {
      for (RoadRecording.Sample sample : track.samples()) {
        List<String> row = new ArrayList<>(key);
        row.addAll(
            List.of(
                CsvCells.number(run.road().time(sample)),
                CsvCells.text(track.id()),
                flag(track.automated()),
                CsvCells.text(sample.lane())));
        DoubleStream.of(sample.position(), sample.speed(), sample.gap(), sample.acceleration())
            .mapToObj(CsvCells::number)
            .forEach(row::add);
        row.addAll(List.of(flag(sample.controlled()), flag(sample.guarded())));
        for (String name : signals) {
          int place = own.indexOf(name);
          row.add(
              place >= 0 && place < sample.signals().length
                  ? CsvCells.exact(sample.signals()[place])
                  : "");
        }
        csv.writeRecord(row);
      }
    }
  }

  private static String flag(boolean value) {
    return value ? "1" : "0";
  }
}
