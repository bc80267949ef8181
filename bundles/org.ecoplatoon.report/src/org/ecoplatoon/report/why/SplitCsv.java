package org.ecoplatoon.report.why;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ecoplatoon.charts.why.EnergyPart;
import org.ecoplatoon.charts.why.EnergySplit;
import org.ecoplatoon.charts.why.SavingSplit;
import org.ecoplatoon.charts.why.VehicleSplit;
import org.ecoplatoon.results.files.CsvCells;

/** Splits as CSV, with a row for each follower of each run. */
public record SplitCsv(CsvWriter csv) {
  public void writeHeader() {
    List<String> header =
        new ArrayList<>(
            List.of(
                "case",
                "controller",
                "status",
                "warnings",
                "vehicle",
                "name",
                "measured",
                "distance_m",
                "energy_unit"));
    Arrays.stream(EnergyPart.values()).forEach(part -> header.add(part.column()));
    header.addAll(List.of("stored_in_speed", "stored_in_height", "energy", "baseline"));
    Arrays.stream(EnergyPart.values())
        .forEach(part -> header.add("saved_" + part.column() + "_percent"));
    csv.writeRecord(header);
  }

  /** Without a baseline, the columns of the saving stay empty. */
  public void write(int caseNumber, EnergySplit run, Optional<EnergySplit> baseline) {
    Optional<List<double[]>> saved =
        baseline.map(
            other ->
                Arrays.stream(EnergyPart.values())
                    .map(new SavingSplit(run, other)::percentByVehicle)
                    .toList());
    int measuredAhead = 0;
    for (int i = 0; i < run.vehicles().size(); i++) {
      VehicleSplit each = run.vehicles().get(i);
      List<String> row =
          new ArrayList<>(
              List.of(
                  Integer.toString(caseNumber),
                  CsvCells.text(run.label()),
                  run.result().status().word(),
                  String.join(" ", run.warnings()),
                  Integer.toString(i + 1),
                  CsvCells.text(each.name()),
                  Boolean.toString(each.measured()),
                  CsvCells.number(each.distance()),
                  CsvCells.text(run.unit().symbol())));
      DoubleStream.concat(
              Arrays.stream(EnergyPart.values()).mapToDouble(each::joules),
              DoubleStream.of(each.inSpeed(), each.inHeight(), each.totalJoules()))
          .forEach(joules -> row.add(CsvCells.number(run.inUnit(joules))));
      row.add(CsvCells.text(baseline.map(EnergySplit::label).orElse("")));
      for (EnergyPart part : EnergyPart.values()) {
        row.add(
            each.measured() && saved.isPresent()
                ? CsvCells.number(saved.get().get(part.ordinal())[measuredAhead])
                : "");
      }
      measuredAhead += each.measured() ? 1 : 0;
      csv.writeRecord(row);
    }
  }
}
