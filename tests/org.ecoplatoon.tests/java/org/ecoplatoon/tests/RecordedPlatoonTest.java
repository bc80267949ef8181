package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.numerics.linear.Matrices;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.simulation.ControlPeriod;
import org.ecoplatoon.simulation.RunMetrics;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Learning from the log of a platoon: in a study with its result folder, and by identify. */
class RecordedPlatoonTest {
  @TempDir Path folder;

  /** The simulated training drive without noise, as a log. */
  private Path trainingLog(StudyPlan plan) throws IOException {
    Scenario scenario = plan.caseAt(1).scenario();
    List<String> lines =
        new ArrayList<>(
            List.of(
                "time_s,gap2_m,gap1_m,gap3_m,gap4_m,speed0_mps,speed1_mps,speed2_mps,speed3_mps,speed4_mps"));
    for (Measurement each :
        scenario.collection().record(scenario, ControlPeriod.everyStep(scenario))) {
      lines.add(
          DoubleStream.of(
                  each.time(),
                  each.gap(1),
                  each.gap(0),
                  each.gap(2),
                  each.gap(3),
                  each.leaderSpeed(),
                  each.speed(0),
                  each.speed(1),
                  each.speed(2),
                  each.speed(3))
              .mapToObj(Decimals::format)
              .collect(Collectors.joining(",")));
    }
    return Files.write(folder.resolve("training.csv"), lines);
  }

  @Test
  void trainingOnALogOfTheTrainingDriveGivesTheSameDrive() throws IOException {
    String[] settings = {"noise=0", "leader.duration=60"};
    Path file = trainingLog(Studies.quickstart(settings));
    StudyPlan recorded =
        Studies.plan(
            "quickstart",
            overrides -> overrides.trainOn(file),
            "noise=0",
            "leader.duration=60",
            "collection.leaderKick=0");
    double expected = Studies.finish(Studies.quickstart(settings), "d3pc").adjustedJoulesPerMetre();
    RunMetrics metrics = Studies.finish(recorded, "d3pc");
    assertEquals(expected, metrics.adjustedJoulesPerMetre(), 0.1);

    ResultFolder results = ResultWriter.run(recorded, folder.resolve("results"), 2, Progress.NONE);
    Files.delete(file);
    assertEquals(metrics, Studies.finish(results.plan(Studies.CATALOG), "d3pc"));
  }

  @Test
  void theExportedModelPredictsWhatItsFilesSay() throws Exception {
    Path file = trainingLog(Studies.quickstart("noise=0"));
    Product product =
        Commands.run(
            folder,
            "identify",
            file,
            "--automated",
            "1,3",
            "--past",
            "5",
            "--horizon",
            "3",
            "--out",
            "model");
    assertEquals(0, product.exitCode(), product.err());
    assertTrue(product.out().contains("are persistently exciting of order 14"), product.out());
    assertEquals(1, product.err().lines().count(), product.err());

    double[][] rows = matrix(file, 1);
    double[] mean = matrix(folder.resolve("model/mean.csv"), 0)[0];
    IntFunction<double[]> sample =
        k -> {
          double[] now = rows[k];
          double[] channels = {
            10 * (now[6] - rows[k - 1][6]),
            10 * (now[8] - rows[k - 1][8]),
            now[5],
            now[6],
            now[7],
            now[8],
            now[9],
            now[2],
            now[1],
            now[3],
            now[4]
          };
          return IntStream.range(0, 11).mapToDouble(i -> channels[i] - mean[i]).toArray();
        };
    double[] window =
        IntStream.range(900, 905).mapToObj(sample).flatMapToDouble(Arrays::stream).toArray();
    double[] inputs =
        IntStream.range(905, 908)
            .mapToObj(sample)
            .flatMapToDouble(each -> Arrays.stream(each, 0, 3))
            .toArray();
    double[][] fromWindow = matrix(folder.resolve("model/M.csv"), 0);
    double[] free = Matrices.multiply(fromWindow, window);
    double[] forced = Matrices.multiply(matrix(folder.resolve("model/S.csv"), 0), inputs);
    assertArrayEquals(
        Arrays.copyOfRange(sample.apply(907), 3, 11),
        IntStream.range(16, 24).mapToDouble(i -> free[i] + forced[i]).toArray(),
        0.01);

    // A MAT file holds a matrix by columns, here after 184 bytes of headers.
    ByteBuffer mat =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("model/model.mat")))
            .order(ByteOrder.LITTLE_ENDIAN);
    assertEquals(fromWindow[1][2], mat.getDouble(184 + 8 * (2 * 24 + 1)));
  }

  private static double[][] matrix(Path file, int skipped) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(skipped)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
