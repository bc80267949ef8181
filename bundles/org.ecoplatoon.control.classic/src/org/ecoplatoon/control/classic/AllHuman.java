package org.ecoplatoon.control.classic;

import java.util.List;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Settings;

/** The null baseline: nothing is automated. */
public final class AllHuman implements ControlMethod {
  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    return (now, commands) -> Controller.Outcome.HAND_OVER;
  }
}
