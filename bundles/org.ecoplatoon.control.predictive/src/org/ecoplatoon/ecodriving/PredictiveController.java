package org.ecoplatoon.ecodriving;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.Prediction;
import org.ecoplatoon.api.internal.Exportable;
import org.ecoplatoon.numerics.qp.ParametricQp;
import org.ecoplatoon.numerics.qp.QpSolver;
import org.ecoplatoon.numerics.qp.QpSource;

/** One step of receding-horizon control: measure, solve, apply the first commands. */
record PredictiveController(
    QpParameters qpParameters,
    ParametricQp problem,
    QpSolver solver,
    Forecaster forecaster,
    GapBand band,
    DoubleSummaryStatistics trainedSpeeds)
    implements Controller, QpSource, Exportable {
  @Override
  public ParameterLayout parameterLayout() {
    return qpParameters.layout();
  }

  @Override
  public double[] parameters() {
    return qpParameters.parameters();
  }

  @Override
  public Outcome step(Measurement now, double[] commands) {
    if (solver.solve(qpParameters.update(now)) != QpSolver.Status.OPTIMAL) {
      return Outcome.FALL_BACK;
    }
    for (int cav = 0; cav < commands.length; cav++) {
      commands[cav] = solver.rowValue(cav);
    }
    return Outcome.COMMANDED;
  }

  /** The solver keeps only a guess, which changes no solution. */
  @Override
  public boolean restart() {
    qpParameters.restart();
    return true;
  }

  @Override
  public Optional<GapBand> gapBand() {
    return Optional.of(band);
  }

  @Override
  public Optional<Prediction> prediction() {
    return Optional.of(forecaster.predict(solver.solution(), qpParameters.parameters()));
  }
}
