package org.ecoplatoon.ecodriving;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Supplier;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.api.Prediction;
import org.ecoplatoon.api.internal.Exportable;
import org.ecoplatoon.numerics.qp.ParametricQp;
import org.ecoplatoon.numerics.qp.QpSolver;
import org.ecoplatoon.numerics.qp.QpSource;

/**
 * One step of receding-horizon control: measure, solve, apply the first commands.
 *
 * @param solvers makes a solver for each copy
 */
record PredictiveController(
    QpParameters qpParameters,
    ParametricQp problem,
    QpSolver solver,
    Supplier<QpSolver> solvers,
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

  @Override
  public Optional<Controller> copyFor(ControlContext context) {
    return Optional.of(
        new PredictiveController(
            qpParameters.copyFor(context),
            problem,
            solvers.get(),
            solvers,
            forecaster,
            band,
            trainedSpeeds));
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
