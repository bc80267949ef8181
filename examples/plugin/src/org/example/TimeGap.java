package org.example;

import java.util.List;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Settings;

/** Keeps each CAV a fixed time behind the vehicle ahead. */
public final class TimeGap implements ControlMethod {
  private static final NumberParameter HEADWAY =
      new NumberParameter("headway", "s", 2, 0.5, 5, "Time gap to keep.");

  @Override
  public List<Parameter> parameters() {
    return List.of(HEADWAY);
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    double headway = settings.get(HEADWAY);
    return (now, commands) -> {
      for (int cav = 0; cav < commands.length; cav++) {
        int follower = context.layout().followerOf(cav);
        double speed = now.speed(follower);
        double gapError = now.gap(follower) - 2 - headway * speed;
        commands[cav] = 0.2 * gapError + 0.5 * (now.speedAhead(follower) - speed);
      }
      return Controller.Outcome.COMMANDED;
    };
  }
}
