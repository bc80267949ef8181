package org.ecoplatoon.analysis.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.numerics.qp.ParametricQp;
import org.ecoplatoon.numerics.qp.QpSource;
import org.ecoplatoon.results.files.CsvCells;
import org.ecoplatoon.simulation.GroupControl;
import org.ecoplatoon.simulation.Simulation;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.simulation.World;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;

/** Writes the QPs of one run as CSV, to be replayed in another solver. See docs/speed.md. */
public final class QpDump implements StepObserver {
  private final List<double[]> parameters = new ArrayList<>();
  private final List<double[]> solutions = new ArrayList<>();
  private Optional<QpSource> source = Optional.empty();

  private QpDump() {}

  /**
   * Runs the first case again, and writes a folder for each controller that solves QPs.
   *
   * @return those folders
   * @throws InputException if they cannot be written
   */
  public static List<Path> write(StudyPlan plan, Path folder) {
    plan.traffic().require(Need.FIXED_PLATOON, "Writing the QPs", "");
    Case first = plan.caseAt(1);
    List<Path> written = new ArrayList<>();
    for (int i = 0; i < plan.labels().size(); i++) {
      var dump = new QpDump();
      try {
        Simulation.run(first.scenario(), first.controllers().get(i), dump);
      } catch (CancellationException solvesNoQp) {
        continue;
      }
      if (dump.source.isPresent()) {
        written.add(
            folder.resolve((i + 1) + "-" + plan.labels().get(i).replaceAll("[^\\w-]", "_")));
        dump.save(dump.source.get().problem(), written.getLast());
      }
    }
    return written;
  }

  @Override
  public void started(GroupControl control) {
    if (!(control.groups().getFirst().controller() instanceof QpSource solving)) {
      throw new CancellationException();
    }
    source = Optional.of(solving);
  }

  @Override
  public void observe(World world, boolean fellBack) {
    if (world.step() > 0 && !fellBack) {
      parameters.add(source.orElseThrow().parameters().clone());
      solutions.add(source.orElseThrow().solver().solution());
    }
  }

  private void save(ParametricQp problem, Path folder) {
    Map<String, double[][]> files =
        Map.of(
            "H",
            problem.hessian(),
            "F",
            problem.gradientMap(),
            "A",
            problem.constraints(),
            "E",
            problem.constraintMap(),
            "bounds",
            problem.bounds().stream()
                .map(each -> new double[] {each.lower(), each.upper(), each.penalty()})
                .toArray(double[][]::new),
            "theta",
            parameters.toArray(double[][]::new),
            "x",
            solutions.toArray(double[][]::new));
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, double[][]> file : files.entrySet()) {
        CsvCells.writeMatrix(file.getValue(), folder.resolve(file.getKey() + ".csv"));
      }
    } catch (IOException fault) {
      throw InputException.cannot("write", folder, fault);
    }
  }
}
