package org.example;

import java.util.List;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Parameters;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Symptom;
import org.ecoplatoon.numerics.qp.Bounds;
import org.ecoplatoon.numerics.qp.DualActiveSetSolver;
import org.ecoplatoon.numerics.qp.QpBuilder;
import org.ecoplatoon.numerics.qp.QpSolver;

/** A tiny MPC on EcoPlatoon's solver: the one acceleration that best restores a time gap in 2 s. */
public final class TimeGap implements ControlMethod {
  private static final NumberParameter HEADWAY =
      new NumberParameter("headway", "s", 2, 0.5, 5, "Time gap to keep.");
  private static final double AHEAD = 2;

  @Override
  public List<Parameter> parameters() {
    return Parameters.of(HEADWAY);
  }

  /** What a warning about a run suggests. */
  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    Remedy remedy = Remedy.of(settings);
    return switch (symptom) {
      case Symptom.GuardDriven guard -> remedy.atLeast(HEADWAY, guard.headway());
      case Symptom.Detached detached -> remedy.atMost(HEADWAY, 3);
      default -> remedy;
    };
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    double headway = settings.get(HEADWAY);
    // A row holds the coefficient of the acceleration, then those of gap error and opening speed.
    var problem = new QpBuilder(1, 2);
    problem.addSquare(1, new double[] {-AHEAD * (AHEAD / 2 + headway), 1, AHEAD});
    problem.addRidge(1);
    problem.constrain(new double[] {1}, Bounds.hard(context.minCommand(), context.maxCommand()));
    QpSolver solver = new DualActiveSetSolver(problem.build());
    return (now, commands) -> {
      for (int cav = 0; cav < commands.length; cav++) {
        int follower = context.layout().followerOf(cav);
        double speed = now.speed(follower);
        double[] state = {
          now.gap(follower) - 2 - headway * speed, now.speedAhead(follower) - speed
        };
        if (solver.solve(state) != QpSolver.Status.OPTIMAL) {
          return Controller.Outcome.FALL_BACK;
        }
        commands[cav] = solver.rowValue(0);
      }
      return Controller.Outcome.COMMANDED;
    };
  }
}
