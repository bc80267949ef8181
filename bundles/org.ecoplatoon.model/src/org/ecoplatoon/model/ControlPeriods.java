package org.ecoplatoon.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;

/** How often the controllers of a study are asked, and whether that suits its step. */
public final class ControlPeriods {
  private static final String NAME = ControlContext.PERIOD.name();

  private ControlPeriods() {}

  /** In s: what a controller takes for its time step. */
  public static double timeStepOf(StudyElement controller, Study study, Catalog catalog) {
    double given =
        catalog.parametersOf(controller).contains(ControlContext.PERIOD)
            ? catalog.settingsOf(controller).get(ControlContext.PERIOD)
            : 0;
    return given > 0 ? given : study.getStep();
  }

  /** Those of one case whose single values are valid. */
  static List<Problem> problems(Study study, Catalog catalog) {
    List<Problem> problems = new ArrayList<>();
    for (ControllerSpec controller : study.getControllers()) {
      double period = timeStepOf(controller, study, catalog);
      double steps = period / study.getStep();
      if (steps < 0.5 || Math.abs(steps - Math.rint(steps)) >= 1e-6) {
        problems.add(betweenSteps(controller, period, study.getStep()));
      } else if (study.getPreview() >= study.getStep()
          && study.getPreview() < period
          && usesPreview(controller, catalog)) {
        problems.add(beyondPreview(controller, period, study.getPreview()));
      }
    }
    return problems;
  }

  private static boolean usesPreview(ControllerSpec controller, Catalog catalog) {
    return catalog.chosenBy(controller).orElseThrow().contribution() instanceof ControlMethod method
        && method.usesPreview(catalog.settingsOf(controller));
  }

  private static Problem betweenSteps(ControllerSpec controller, double period, double step) {
    long whole = (long) (period / step);
    String below = multiple(step, Math.max(1, whole));
    String above = multiple(step, whole + 1);
    boolean hasTwo = whole > 0 && ControlContext.PERIOD.normalise(above).isPresent();
    Message message =
        Message.of(
            setting(controller),
            " is " + Decimals.format(period) + " s, which is no whole number of steps of ",
            Decimals.format(step) + " s. Write " + below + (hasTwo ? " or " + above : ""),
            ", or choose a ",
            Mention.setting("step"),
            " that divides it.");
    return new Problem(controller, NAME, message.implying(Cure.of(setting(controller), below)));
  }

  private static Problem beyondPreview(ControllerSpec controller, double period, double preview) {
    Mention setting = Mention.setting("preview");
    Message message =
        Message.of(
            setting(controller),
            " is " + Decimals.format(period) + " s, so the ",
            setting,
            " of " + Decimals.format(preview) + " s would tell this controller nothing.",
            " Make the preview at least as long as the period.");
    return new Problem(
        controller, NAME, message.implying(Cure.of(setting, Decimals.format(period))));
  }

  private static Mention setting(ControllerSpec controller) {
    return Mention.setting(ParameterPath.of(controller, NAME));
  }

  private static String multiple(double step, long count) {
    return Decimals.format(
        BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(count)).doubleValue());
  }
}
