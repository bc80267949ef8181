package org.ecoplatoon.study.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ecoplatoon.api.Remedy;
import org.ecoplatoon.api.Symptom;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.model.study.GuardSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.simulation.DataCollection;
import org.ecoplatoon.simulation.OnboardLaw;
import org.ecoplatoon.simulation.SafetyGuard;
import org.ecoplatoon.simulation.SensorFlaws;

/**
 * The likely cause of what a run showed, and its cure, as sentences that start with a blank. It
 * knows the study's own settings, and asks a controller or a driver for a {@link Remedy} in theirs.
 *
 * @param known the warnings from before the run, which are the first suspects
 */
record RunCures(RunSetup run, List<Warning> known, double leaderTop) {
  /** A top speed holds a follower back unless it is this many times the leader's. */
  private static final double AMPLE_SPEED = 1.1;

  /** More hardly improve a model. */
  private static final int AMPLE_SAMPLES = 3000;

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
                        Advice.guess(
                            "It is probably that of the warning ",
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

  private Optional<Message> ask(
      RunSetup.Part part, Symptom symptom, String usualCause, Cure besides) {
    return part.advice(
        symptom,
        besides,
        (remedy, cure) ->
            Advice.likely(remedy.cause().orElse(usualCause), cure.and(neededWith(part, remedy))));
  }

  private Cure neededWith(RunSetup.Part part, Remedy remedy) {
    return part.equals(run.controllerPart())
        ? CaseCheck.neededWith(run, remedy.values())
        : Cure.NONE;
  }

  Message forDetached(FollowerWatch watch) {
    boolean controlled = run.controls(watch.follower());
    RunSetup.Part part = controlled ? run.controllerPart() : run.driverPart(watch.follower());
    Cure stronger = controlled ? stronger() : Cure.NONE;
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
            Advice.guess(
                "It is too slow to close a gap. Raise the gains or weights with which ",
                part.name(),
                " closes one."));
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
                suggest(
                    "It wants to go little or no faster than the traffic.",
                    part.cure(faster).and(neededWith(part, faster))))
        .map(advice -> knownCause(WarningKind.LEADER_TOO_FAST).orElse(advice));
  }

  Message forOutsideBand(FollowerWatch watch) {
    boolean above = watch.isMostlyAboveBand();
    return knownCause(WarningKind.LEADER_TOO_FAST)
        .or(
            () ->
                above && run.conditions().isRing()
                    ? ask(
                        new Symptom.BandTooNarrow(run.conditions().ringLength()),
                        "The ring leaves more room than the band allows.")
                    : Optional.empty())
        .or(
            () ->
                suggest(
                    "It may not accelerate enough to close a gap.", above ? stronger() : Cure.NONE))
        .or(this::poorPrediction)
        .orElse(
            Advice.guess("Its other weights outweigh the band's. Lower them, or widen the band."));
  }

  private Cure stronger() {
    return run.scenario().platoon().maxCommand() < 2
        ? Advice.set("platoon.maxCommand", 2)
        : Cure.NONE;
  }

  /** Why a predictive controller does not hold the gaps that it plans. */
  private Optional<Message> poorPrediction() {
    return ask(
            new Symptom.PoorPrediction(run.samples()), "Its predictor fits the noise in its data.")
        .or(this::knownPoorModel)
        .or(() -> knownCause(WarningKind.COARSE_STEP))
        .or(() -> ask(new Symptom.LooseGaps(), "The band weighs too little in its cost."))
        .or(this::noisyModel);
  }

  private Optional<Message> knownPoorModel() {
    return knownCause(
        WarningKind.FINE_STEP,
        WarningKind.TOO_LITTLE_DATA,
        WarningKind.TOO_NOISY,
        WarningKind.FAST_TRAINING);
  }

  /** Even noise that a controller tolerates on most drives can spoil what it learns from one. */
  private Optional<Message> noisyModel() {
    if (run.advisedSamples() > 0 && !steadySensors().isEmpty()) {
      return suggest(
          "It takes an old measurement for a new one, and learns that too.", steadySensors());
    }
    if (!run.learns() || new NoiseCheck(run).isQuiet()) {
      return Optional.empty();
    }
    String cause = "It has learnt the noise of its training drive.";
    return ask(new Symptom.Noise(), cause).or(() -> suggest(cause, moreData()));
  }

  private Cure moreData() {
    return run.scenario().collection() instanceof DataCollection
            && run.advisedSamples() > 0
            && run.samples() < AMPLE_SAMPLES
        ? Advice.set("collection.samples", AMPLE_SAMPLES)
        : Cure.NONE;
  }

  Message forJittering() {
    return knownPoorModel()
        .or(this::noisyModel)
        .orElse(
            Advice.guess(
                "It amplifies the flaws of its measurements. Filter them, or lower its gains."));
  }

  Message forSurging() {
    var speed = new TrainingSpeed(run);
    if (knownPoorModel().isPresent() || !speed.isFar()) {
      return knownPoorModel()
          .or(this::poorPrediction)
          .orElse(Advice.guess("It predicts the platoon poorly. Give it more or cleaner data."));
    }
    // The errors come from the noise in the data, so another speed alone may only move the surge.
    String cause = speed.difference() + " The errors of its model grow with that distance.";
    return suggest(cause, speed.cure().and(moreData()))
        .orElse(Advice.guess(cause, " Give it more or cleaner data, from near that speed."));
  }

  Message forGuardDriven(FollowerWatch watch) {
    SafetyGuard guard = run.scenario().guard();
    double top = watch.topSpeedAhead();
    OnboardLaw onboard = OnboardLaw.of(run.scenario());
    double margin = guard.isOnboard() ? Math.ceil(onboard.steadyGap(0)) : guard.margin();
    // The guard lets a steady CAV come this near, in s. The rest is room for the traffic's waves.
    double least =
        guard.isOnboard() ? (onboard.steadyGap(top) - margin) / Math.max(1, top) : guard.delay();
    double headway = Math.ceil(10 * (least + run.period() + 0.7) - 1e-9) / 10;
    Cure bolder =
        atMost("guard.delay", guard.delay(), USUAL_GUARD.getDelay())
            .and(atMost("guard.margin", guard.margin(), USUAL_GUARD.getMargin()))
            .and(
                guard.isIdeal() && guard.braking() < USUAL_GUARD.getBraking()
                    ? Advice.set("guard.braking", USUAL_GUARD.getBraking())
                    : Cure.NONE);
    var symptom = new Symptom.GuardDriven(margin, headway, top, !bolder.isEmpty());
    return knownCause(WarningKind.LEADER_TOO_FAST, WarningKind.COARSE_STEP, WarningKind.FAR_START)
        .or(this::knownPoorModel)
        .or(() -> ask(symptom, "It wants a shorter gap than the guard allows."))
        .or(() -> suggest("The guard is more cautious than this controller.", bolder))
        .or(() -> lateOrNoisy(USUAL_NOISE))
        .or(this::poorPrediction)
        .orElse(
            Advice.guess(
                "It follows too closely. Give it a longer gap, or a stronger response to the speed ahead."));
  }

  private static Cure atMost(String path, double value, double most) {
    return value > most ? Advice.set(path, most) : Cure.NONE;
  }

  Message forFallbackDriven() {
    return knownPoorModel()
        .or(() -> ask(new Symptom.FallbackDriven(), "Its problem is too hard to solve."))
        .orElse(
            Advice.guess(
                "Its problem has no solution. Relax its constraints, or bring its weights nearer to each other in size. The column fallback of the trajectory shows when it happens."));
  }

  Message forOscillating(FollowerWatch watch) {
    int follower = watch.follower();
    var symptom = new Symptom.Oscillating();
    String cause = "Its gains are too high.";
    return knownCause(WarningKind.COARSE_STEP)
        .or(
            () ->
                run.controls(follower)
                    ? knownPoorModel()
                        .or(() -> lateOrNoisy(USUAL_NOISE))
                        .or(() -> ask(symptom, cause))
                        .or(() -> lateOrNoisy(0))
                    : lateDriver(follower)
                        .or(() -> ask(run.driverPart(follower), symptom, cause, Cure.NONE)))
        .orElse(
            Advice.guess(
                "Its gains are too high for this step, or it amplifies the swings of the vehicle ahead. Lower the gains, lengthen the headway, or shorten the step."));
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

  private Cure steadySensors() {
    return atMost("dropouts", run.conditions().dropouts(), 0)
        .and(atMost("sensorRate", run.conditions().sensors().rate(), 0));
  }

  /** Noise up to {@code harmlessNoise} is no suspect. */
  private Optional<Message> lateOrNoisy(double harmlessNoise) {
    SensorFlaws flaws = run.conditions().sensors();
    Cure quiet =
        (run.scenario().noise() > harmlessNoise ? Advice.set("noise", 0) : Cure.NONE)
            .and(atMost("gapNoise", flaws.gapNoise(), 0))
            .and(atMost("speedNoise", flaws.speedNoise(), 0));
    boolean noisy = !quiet.isEmpty();
    Cure ideal =
        atMost("measurementDelay", run.conditions().measurementDelay(), 0)
            .and(atMost("platoon.actuatorLag", run.conditions().actuatorLag(), 0))
            .and(steadySensors())
            .and(quiet);
    Optional<Message> filtered =
        noisy
            ? ask(new Symptom.Noise(), "It amplifies the noise in its measurements.")
            : Optional.empty();
    return filtered.isPresent() || ideal.isEmpty()
        ? filtered
        : Optional.of(
            Advice.guess(
                "Its gains may be too high for what it measures, or for how late it acts. If ",
                ideal,
                " cures it, lower the gains or filter the measurements."));
  }
}
