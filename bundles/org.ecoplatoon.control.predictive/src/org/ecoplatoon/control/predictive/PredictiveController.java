package org.ecoplatoon.control.predictive;

import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Measurement;
import org.ecoplatoon.numerics.qp.ParametricQp;
import org.ecoplatoon.numerics.qp.QpSolver;

/** One step of receding-horizon control: measure, solve, apply the first commands. */
record PredictiveController(Situation situation, ParametricQp problem, QpSolver solver)
    implements Controller {

  @Override
  public Outcome step(Measurement now, double[] commands) {
    if (solver.solve(situation.update(now)) != QpSolver.Status.OPTIMAL) {
      return Outcome.FALL_BACK;
    }
    for (int cav = 0; cav < commands.length; cav++) {
      commands[cav] = solver.rowValue(cav);
    }
    return Outcome.COMMANDED;
  }
}
