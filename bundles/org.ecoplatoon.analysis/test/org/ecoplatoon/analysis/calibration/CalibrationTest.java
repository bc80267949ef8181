package org.ecoplatoon.analysis.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits to logs of simulated drivers, whose parameters are known. */
class CalibrationTest {
  @TempDir Path folder;

  private Path logOf(String human) throws IOException {
    StudyDocument study =
        StudyDocuments.parse(
            "<leader duration='120'/><platoon>"
                + human
                + "</platoon><controller type='ovm-cruise'/>");
    Case first = new StudyPlan(study, StudyDocuments.CATALOG).caseAt(1);
    List<String> lines =
        new ArrayList<>(List.of("time_s,leader_speed_mps,hdv1_speed_mps,hdv1_gap_m"));
    Simulation.run(
        first.scenario(),
        first.controllers().getFirst(),
        (state, fellBack) ->
            lines.add(
                DoubleStream.of(
                        state.time(),
                        state.leader().orElseThrow().speed(),
                        state.vehicles().get(0).speed(),
                        state.vehicles().get(0).gap())
                    .mapToObj(CsvCells::number)
                    .collect(Collectors.joining(","))));
    return Files.write(folder.resolve("log.csv"), lines);
  }

  private static DriverFitter.Fit fit(Path log, String model, List<String> unknowns) {
    List<FittedDriver> drivers = new ArrayList<>();
    Calibration.of(log, ReadOptions.NONE, StudyDocuments.CATALOG, model, unknowns, Map.of(), 10)
        .run(Progress.NONE, warning -> {}, drivers::add);
    return drivers.getFirst().fit();
  }

  @ParameterizedTest
  @CsvSource({
    "idm, headway=1.1 standstillGap=3.5 acceleration=1.4",
    "ovm, alpha=0.9 beta=0.4 freeGap=42"
  })
  void recoversSeveralParametersOfAnyModel(String model, String truth) throws IOException {
    String[] pairs = truth.split(" ");
    Path file =
        logOf("<human model='" + model + "' " + truth.replaceAll("=(\\S+)", "='$1'") + "/>");
    DriverFitter.Fit found =
        fit(file, model, Arrays.stream(pairs).map(each -> each.split("=")[0]).toList());
    for (int i = 0; i < pairs.length; i++) {
      assertEquals(
          1, found.values()[i] / Double.parseDouble(pairs[i].split("=")[1]), 0.01, pairs[i]);
    }
    assertEquals(0, found.gapRmse(), 0.01);
  }

  @Test
  void aFitAtTheEndOfItsRangeIsFlagged() throws IOException {
    Path log = logOf("<human headway='3'/>");

    assertTrue(fit(log, "idm", List.of("headway=0.5:2")).atBound());
    assertFalse(fit(log, "idm", List.of("headway=0.5:4")).atBound());
  }
}
