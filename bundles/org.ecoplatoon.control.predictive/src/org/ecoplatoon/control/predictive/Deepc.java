package org.ecoplatoon.control.predictive;

import java.util.List;
import org.ecoplatoon.api.ChoiceParameter;
import org.ecoplatoon.api.NumberParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.Parameters;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.Symptom;
import org.ecoplatoon.ecodriving.Channels;
import org.ecoplatoon.ecodriving.EcoDrivingMethod;
import org.ecoplatoon.numerics.prediction.Behaviour;
import org.ecoplatoon.numerics.prediction.DeepcPredictor;
import org.ecoplatoon.numerics.prediction.Recording;
import org.ecoplatoon.numerics.prediction.WindowShape;

/** Regularised data-enabled predictive control (Coulson, Lygeros and Dörfler). */
public final class Deepc extends EcoDrivingMethod {
  private static final String FULL = "full";
  private static final String PER_COLUMN = "per-column";

  private static final NumberParameter LAMBDA_G =
      new NumberParameter("lambdaG", "", 20, 1e-3, 1e8, "Weight on the squared norm of g.");
  private static final ChoiceParameter LAMBDA_G_SCALE =
      new ChoiceParameter(
          "lambdaGScale",
          List.of("fixed", PER_COLUMN),
          "Take lambdaG as it is, or times the Hankel matrix's columns, so that it suits any length of data.");
  private static final NumberParameter LAMBDA_Y =
      new NumberParameter("lambdaY", "", 1000, 1e-3, 1e8, "Weight on the past outputs' slack.");
  private static final ChoiceParameter FORM =
      new ChoiceParameter(
          "form",
          List.of("condensed", FULL),
          "Condensed once, or over g and solved afresh in each step. The commands are the same.");

  @Override
  protected List<Parameter> predictorParameters() {
    return Parameters.of(
        LAMBDA_G.labelled("Weight on g"),
        LAMBDA_Y.labelled("Weight on slack"),
        FORM.labelled("Problem form").advanced(),
        LAMBDA_G_SCALE.labelled("Scale of g's weight").advanced());
  }

  @Override
  protected Behaviour learn(Settings settings, Recording data, Channels channels, double timeStep) {
    WindowShape shape = channels.shape();
    // The same trajectory takes a g whose squared norm falls with the number of columns.
    int scale = settings.get(LAMBDA_G_SCALE).equals(PER_COLUMN) ? data.windows(depth(shape)) : 1;
    var predictor =
        new DeepcPredictor(data, shape, scale * settings.get(LAMBDA_G), settings.get(LAMBDA_Y));
    return solvesAfresh(settings)
        ? predictor.full()
        : predictor.condensed(channel -> !channels.isHumanGap(channel));
  }

  @Override
  protected boolean solvesAfresh(Settings settings) {
    return settings.get(FORM).equals(FULL);
  }

  @Override
  protected double variables(Settings settings, WindowShape shape, int samples) {
    return solvesAfresh(settings) ? samples : (double) shape.horizon() * shape.channels();
  }

  @Override
  public Remedy remedy(Symptom symptom, Settings settings) {
    if (!(symptom instanceof Symptom.PoorPrediction(int samples))) {
      return super.remedy(symptom, settings);
    }
    boolean scaled = settings.get(LAMBDA_G_SCALE).equals(PER_COLUMN);
    return Remedy.of(settings).atLeast(LAMBDA_G, scaled ? 0 : samples).atLeast(LAMBDA_Y, 1e5);
  }
}
