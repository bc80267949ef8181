package org.ecoplatoon.control.predictive;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ecoplatoon.api.ControlContext;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.Controller;
import org.ecoplatoon.api.GapBand;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Preview;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.numerics.linear.Kernels;
import org.ecoplatoon.numerics.prediction.Behaviour;
import org.ecoplatoon.numerics.prediction.Recording;
import org.ecoplatoon.numerics.prediction.WindowShape;
import org.ecoplatoon.numerics.qp.DualActiveSetSolver;
import org.ecoplatoon.numerics.qp.FreshSolver;
import org.ecoplatoon.numerics.qp.OjAlgoSolver;
import org.ecoplatoon.numerics.qp.ParametricQp;
import org.ecoplatoon.numerics.qp.QpSolver;
import org.ecoplatoon.numerics.qp.SlidingWindow;

/** What the predictive controllers share: all but their predictor. */
abstract class DataDrivenMethod implements ControlMethod {

  /** With fewer windows for each regressor, a predictor fits the noise more than the platoon. */
  private static final double WINDOWS_PER_REGRESSOR = 2.5;

  /** The depth L of the Hankel matrix that the predictor is learnt from. */
  abstract int depth(WindowShape shape);

  abstract Behaviour learn(Settings settings, Recording data, Signals signals, double timeStep);

  /** How many decision variables the QP has. */
  double variables(Settings settings, WindowShape shape, int samples) {
    return (double) shape.horizon() * shape.controls();
  }

  /** Whether the predictor adds a row to the cost for each variable. */
  boolean penalisesEachVariable() {
    return false;
  }

  /** Whether each step sets the solver up anew. */
  boolean solvesAfresh(Settings settings) {
    return false;
  }

  @Override
  public void check(Settings settings) {
    GapBand.of(settings);
    if (settings.get(PredictiveParameters.ROBUST_GAPS) > 0
        && (settings.get(PredictiveParameters.PAST) < 2
            || !settings.get(PredictiveParameters.LEADER_INPUT))) {
      throw new SetupException(
          "robustGaps needs the past speeds of the vehicle ahead. Give a past of 2 or more, and leave leaderInput on.");
    }
  }

  @Override
  public boolean usesPreview(Settings settings) {
    return parameters().contains(Preview.USE)
        && settings.get(Preview.USE)
        && settings.get(PredictiveParameters.LEADER_INPUT);
  }

  @Override
  public int requiredSamples(Settings settings, PlatoonLayout layout) {
    Signals signals = Signals.of(settings, layout);
    int required = TrainingData.requiredSamples(signals, depth(signals.shape()));
    memoryNeed(settings, layout, required).requireRoom();
    return layout.cavs() == 0 ? 0 : required;
  }

  @Override
  public int advisedSamples(Settings settings, PlatoonLayout layout) {
    WindowShape shape = Signals.of(settings, layout).shape();
    int depth = depth(shape);
    if (layout.cavs() == 0 || depth <= shape.past()) {
      return 0;
    }
    double regressors = shape.windowSize() + (double) (depth - shape.past()) * shape.inputs();
    return (int) Math.ceil(WINDOWS_PER_REGRESSOR * regressors) + depth - 1;
  }

  /** At a step of 1 s, it reacts so late that the guard has to brake. */
  @Override
  public double longestTimeStep(Settings settings) {
    return 0.5;
  }

  @Override
  public long requiredMemory(Settings settings, PlatoonLayout layout, int samples) {
    return layout.cavs() == 0 ? 0 : memoryNeed(settings, layout, samples).bytes();
  }

  private MemoryNeed memoryNeed(Settings settings, PlatoonLayout layout, int samples) {
    Signals signals = Signals.of(settings, layout);
    WindowShape shape = signals.shape();
    return new MemoryNeed(
        signals,
        depth(shape),
        samples,
        variables(settings, shape, samples),
        penalisesEachVariable(),
        "0".equals(settings.asText().get("ridge")));
  }

  @Override
  public Controller create(Settings settings, ControlContext context) {
    if (context.layout().cavs() == 0) {
      return (now, commands) -> Controller.Outcome.COMMANDED;
    }
    try {
      return build(settings, context);
    } catch (ArithmeticException illConditioned) {
      throw new SetupException(
          "The control problem is too ill-conditioned: "
              + illConditioned.getMessage()
              + ". Collect more data, shorten the horizon, or use less extreme weights.");
    }
  }

  private PredictiveController build(Settings settings, ControlContext context) {
    Signals signals = Signals.of(settings, context.layout(), context.previewTime() > 0);
    TrainingData data =
        TrainingData.of(
            context.collectedData(),
            signals,
            depth(signals.shape()),
            settings.get(PredictiveParameters.STANDSTILL_GAP));
    Behaviour behaviour = learn(settings, data.recording(), signals, context.timeStep());
    ParametricQp problem =
        new EcoDrivingProblem(settings, context, signals, data.equilibrium(), behaviour).build();
    double averaged = settings.get(PredictiveParameters.AVERAGING_TIME) / context.timeStep();
    var qpParameters =
        new QpParameters(
            signals,
            context,
            Math.max(1, (int) Math.round(averaged)),
            settings.get(PredictiveParameters.ROBUST_GAPS) > 0);
    return new PredictiveController(
        qpParameters,
        problem,
        solver(settings, problem, signals.shape()),
        new Forecaster(signals, data.equilibrium(), behaviour),
        GapBand.of(settings));
  }

  private QpSolver solver(Settings settings, ParametricQp problem, WindowShape shape) {
    if (settings.get(PredictiveParameters.SOLVER).equals(PredictiveParameters.OJALGO)) {
      return new OjAlgoSolver(problem);
    }
    Kernels kernels =
        settings.get(PredictiveParameters.SOLVER).equals(PredictiveParameters.PLAIN)
            ? Kernels.plain()
            : Kernels.best();
    return solvesAfresh(settings)
        ? new FreshSolver(problem, each -> new DualActiveSetSolver(each, kernels))
        : new DualActiveSetSolver(
            problem, kernels, new SlidingWindow(shape.windowSize(), shape.channels()));
  }

  @Override
  public List<NumberParameter> untunedParameters() {
    return List.of(PredictiveParameters.ROBUST_GAPS);
  }

  @Override
  public List<NumberParameter> wholeStepParameters() {
    return List.of(PredictiveParameters.AVERAGING_TIME);
  }

  @Override
  public Map<String, String> parameterLabels() {
    return Map.of(
        "past",
        "Past window",
        "lambdaG",
        "Weight on g",
        "lambdaY",
        "Weight on slack",
        "lambdaGScale",
        "Scale of g's weight",
        "beta2",
        "Weight on novel commands",
        "beta3",
        "Weight on novel outputs",
        "form",
        "Problem form",
        "ridge",
        "Ridge weight");
  }

  @Override
  public Set<String> advancedParameters() {
    return Set.of(
        "gapWeight",
        "averagingTime",
        "bandWeight",
        "leaderInput",
        "solver",
        "ridge",
        "form",
        "lambdaGScale",
        "robustGaps",
        "usePreview");
  }
}
