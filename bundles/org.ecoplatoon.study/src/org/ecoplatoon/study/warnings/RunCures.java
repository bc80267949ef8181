package org.ecoplatoon.study.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.Symptom;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.study.GuardSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.simulation.SafetyGuard;
import org.ecoplatoon.simulation.Simulation;

/**
 * The likely cause of what a run showed, and its cure, as sentences that start with a blank. It
 * knows the study's own settings, and asks a controller or a driver for a {@link Remedy} in theirs.
 *
 * @param known the warnings from before the run, which are the first suspects
 */
record RunCures(RunSetup run, List<Warning> known, double leaderTop) {
  /** A top speed holds a follower back unless it is this many times the leader's. */
  private static final double AMPLE_SPEED = 1.1;

  private static final GuardSpec USUAL_GUARD = StudyFactory.eINSTANCE.createGuardSpec();
  private static final double USUAL_NOISE = StudyFactory.eINSTANCE.createStudy().getNoise();

  /** The cure of that warning is then this one's too. */
  private Optional<Message> knownCause(WarningKind... suspects) {
    return Arrays.stream(suspects)
        .flatMap(kind -> known.stream().filter(each -> each.code().equals(kind.code())))
        .findFirst()
        .map(
            cause ->
                cause.message().cures().stream()
                    .reduce(
                        Message.of(
                            " The likely cause is that of the warning ",
                            cause.code(),
                            ", so cure that first."),
                        Message::implying,
                        Message::plus));
  }

  private static Optional<Message> suggest(String cause, Cure cure) {
    return cure.isEmpty() ? Optional.empty() : Optional.of(Advice.likely(cause, cure));
  }

  private Optional<Message> ask(Symptom symptom, String usualCause) {
    return ask(run.controllerPart(), symptom, usualCause, Cure.NONE);
  }

  /** A plug-in that fails to answer must not cost the user the warning. */
  private static Optional<Message> ask(
      RunSetup.Part part, Symptom symptom, String usualCause, Cure besides) {
    try {
      Remedy remedy =
          part.configured().contribution().remedy(symptom, part.configured().settings());
      return suggest(remedy.cause().orElse(usualCause), part.cure(remedy).and(besides));
    } catch (RuntimeException | LinkageError | AssertionError fault) {
      Message cause =
          fault instanceof SetupException
              ? InputException.messageOf(fault)
              : Message.of(Simulation.describe(fault), ".");
      return Optional.of(
          Message.of(
              " Asking ", part.name(), " for a cure failed: ", cause, " Correct its plug-in."));
    }
  }

  Message forDetached(FollowerWatch watch) {
    boolean controlled = run.controls(watch.follower());
    RunSetup.Part part = controlled ? run.controllerPart() : run.driverPart(watch.follower());
    Cure stronger =
        controlled && run.scenario().platoon().maxCommand() < 2
            ? Advice.set("platoon.maxCommand", 2)
            : Cure.NONE;
    return tooSlow(part)
        .or(
            () ->
                ask(
                    part,
                    new Symptom.Detached(leaderTop),
                    "It is too slow to close a gap.",
                    stronger))
        .or(() -> controlled ? poorPrediction() : Optional.empty())
        .orElse(
            Message.of(" Raise the gains or weights with which ", part.name(), " closes a gap."));
  }

  private Optional<Message> tooSlow(RunSetup.Part part) {
    return part.configured()
        .contribution()
        .topSpeedParameter()
        .filter(top -> part.value(top) < AMPLE_SPEED * leaderTop)
        .map(
            top ->
                Remedy.of(part.configured().settings())
                    .atLeast(top, TopSpeeds.enoughFor(leaderTop)))
        .flatMap(
            faster ->
                suggest("It wants to go little or no faster than the traffic.", part.cure(faster)))
        .map(advice -> knownCause(WarningKind.LEADER_TOO_FAST).orElse(advice));
  }

  Message forOutsideBand(FollowerWatch watch) {
    return knownCause(WarningKind.LEADER_TOO_FAST)
        .or(
            () ->
                watch.isMostlyAboveBand() && run.conditions().isRing()
                    ? ask(
                        new Symptom.BandTooNarrow(run.conditions().ringLength()),
                        "The ring leaves more room than the band allows.")
                    : Optional.empty())
        .or(this::poorPrediction)
        .orElse(
            Message.of(" Lower its other weights against that of the band, or widen the band."));
  }

  /** Why a predictive controller does not hold the gaps that it plans. */
  private Optional<Message> poorPrediction() {
    int samples = run.scenario().collection().samples(run.scenario().timeStep());
    return ask(new Symptom.PoorPrediction(samples), "Its predictor fits the noise in its data.")
        .or(() -> knownCause(WarningKind.TOO_LITTLE_DATA, WarningKind.COARSE_STEP))
        .or(() -> ask(new Symptom.LooseGaps(), "The band weighs too little in its cost."));
  }

  Message forGuardDriven(FollowerWatch watch) {
    SafetyGuard guard = run.scenario().guard();
    // The guard lets a steady CAV come this near, in s. The rest is room for the traffic's waves.
    double headway = Math.ceil(10 * (guard.delay() + run.scenario().timeStep() + 0.7) - 1e-9) / 10;
    Cure bolder =
        atMost("guard.delay", guard.delay(), USUAL_GUARD.getDelay())
            .and(atMost("guard.margin", guard.margin(), USUAL_GUARD.getMargin()))
            .and(
                guard.braking() < USUAL_GUARD.getBraking()
                    ? Advice.set("guard.braking", USUAL_GUARD.getBraking())
                    : Cure.NONE);
    var symptom =
        new Symptom.GuardDriven(guard.margin(), headway, watch.topSpeedAhead(), !bolder.isEmpty());
    return knownCause(
            WarningKind.LEADER_TOO_FAST,
            WarningKind.COARSE_STEP,
            WarningKind.FAR_START,
            WarningKind.TOO_LITTLE_DATA)
        .or(() -> ask(symptom, "It wants a shorter gap than the guard allows."))
        .or(() -> suggest("The guard is more cautious than this controller.", bolder))
        .or(() -> lateOrNoisy(USUAL_NOISE))
        .or(this::poorPrediction)
        .orElse(Message.of(" Give it a longer gap, or a stronger response to the speed ahead."));
  }

  private static Cure atMost(String path, double value, double most) {
    return value > most ? Advice.set(path, most) : Cure.NONE;
  }

  Message forFallbackDriven() {
    return knownCause(WarningKind.TOO_LITTLE_DATA)
        .or(() -> ask(new Symptom.FallbackDriven(), "Its problem is too hard to solve."))
        .orElse(
            Message.of(
                " Relax its constraints, or bring its weights nearer to each other in size. The column fallback of the trajectory shows when it happens."));
  }

  Message forOscillating(FollowerWatch watch) {
    int follower = watch.follower();
    var symptom = new Symptom.Oscillating();
    String cause = "Its gains are too high.";
    return knownCause(WarningKind.COARSE_STEP)
        .or(
            () ->
                run.controls(follower)
                    ? knownCause(WarningKind.TOO_LITTLE_DATA)
                        .or(() -> lateOrNoisy(USUAL_NOISE))
                        .or(() -> ask(symptom, cause))
                        .or(() -> lateOrNoisy(0))
                    : lateDriver(follower)
                        .or(() -> ask(run.driverPart(follower), symptom, cause, Cure.NONE)))
        .orElse(
            Message.of(
                " Its gains are too high for this step, or it amplifies the swings of the vehicle ahead. Lower the gains, lengthen the headway, or shorten the step."));
  }

  private Optional<Message> lateDriver(int follower) {
    double delay = run.human(follower).delay();
    if (delay == 0) {
      return Optional.empty();
    }
    List<String> late =
        run.humanDriven().stream()
            .filter(each -> run.human(each).delay() >= delay)
            .map(each -> run.driverPart(each).name())
            .toList();
    double step = run.scenario().timeStep();
    double shorter = Math.floor(Math.min(delay / 2, 0.3) / step + 1e-9) * step;
    List<String> paths =
        run.commonPath(late, "reactionDelay")
            .map(List::of)
            .orElseGet(() -> late.stream().map(each -> each + ".reactionDelay").toList());
    return suggest(
        "The driver reacts too late for its gains.",
        paths.stream().map(path -> Advice.set(path, shorter)).reduce(Cure.NONE, Cure::and));
  }

  /** Noise up to {@code harmlessNoise} is no suspect. */
  private Optional<Message> lateOrNoisy(double harmlessNoise) {
    boolean noisy = run.scenario().noise() > harmlessNoise;
    Cure ideal =
        atMost("measurementDelay", run.conditions().measurementDelay(), 0)
            .and(atMost("platoon.actuatorLag", run.conditions().actuatorLag(), 0))
            .and(atMost("dropouts", run.conditions().dropouts(), 0))
            .and(noisy ? Advice.set("noise", 0) : Cure.NONE);
    Optional<Message> filtered =
        noisy
            ? ask(new Symptom.Noise(), "It amplifies the noise in its measurements.")
            : Optional.empty();
    return filtered.isPresent() || ideal.isEmpty()
        ? filtered
        : Optional.of(
            Message.of(
                " Its gains may be too high for what it measures, or for how late it acts. If ",
                ideal,
                " cures it, lower the gains or filter the measurements."));
  }
}
