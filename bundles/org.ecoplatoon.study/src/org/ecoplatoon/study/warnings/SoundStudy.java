package org.ecoplatoon.study.warnings;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.ScopedMethod;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyFiles;
import org.ecoplatoon.study.StudyPlan;

/**
 * Turns the draft of a wizard into a fair study. It goes by the leader and the platoon alone, and
 * runs nothing, so no value is tuned on the result.
 */
public final class SoundStudy {
  /** The type and the label of the reference. */
  public static final String HUMANS = "all-human";

  /** Beyond this many followers, one problem for them all needs too much data and time. */
  private static final int MOST_CENTRAL = 6;

  private final Catalog catalog;
  private final StudyFiles files;

  public SoundStudy(Catalog catalog, StudyFiles files) {
    this.catalog = catalog;
    this.files = files;
  }

  /** Gives a draft the reference, the start and the DeePC of a fair comparison. */
  public static void makeFair(Study draft) {
    draft.getControllers().stream()
        .filter(controller -> controller.getType().equals("deepc"))
        .forEach(SoundStudy::keepBand);
    if (draft.getControllers().stream().map(Elements::name).noneMatch(HUMANS::equals)) {
      ControllerSpec humans = StudyFactory.eINSTANCE.createControllerSpec();
      humans.setType(HUMANS);
      draft.getControllers().add(humans);
    }
    draft.setReference(HUMANS);
    if (TrafficChoice.of(draft).offers(Need.LEADER)) {
      // The default start is kept for older studies, and costs the human drivers more than others.
      draft.getPlatoon().setStart("human");
    }
  }

  /**
   * The quick start's weights, since with the paper's DeePC leaves its band. Behind a leader that
   * brakes harder than the quick start's, it also needs training data without the sensors' noise.
   */
  private static void keepBand(ControllerSpec deepc) {
    Elements.set(deepc, "lambdaGScale", "per-column");
    Elements.set(deepc, "lambdaG", "0.944");
    Elements.set(deepc, "lambdaY", "1720");
    Elements.set(deepc, "denoise", "true");
  }

  /**
   * Makes a draft {@link #makeFair fair}, and returns it as the text of a file, with the values
   * that its leader and its platoon need. Throws InputException if it could not be run.
   */
  public String text(Study draft, Path file) {
    makeFair(draft);
    if (Elements.followers(draft.getPlatoon()) > MOST_CENTRAL) {
      draft.getControllers().forEach(this::makeLocal);
    }
    StudyDocument document = StudyReader.parse(StudyWriter.toText(draft), file);
    // In this order, since the drivers' top speeds limit the training speed.
    List<Function<Case, Cure>> steps =
        List.of(
            one -> new CaseCheck(one).forFastLeader(),
            SoundStudy::trainingSpeed,
            SoundStudy::otherCures);
    for (Function<Case, Cure> step : steps) {
      Cure cure = step.apply(new StudyPlan(document, catalog, files).caseAt(1));
      new Overrides(document, catalog).apply(cure);
    }
    if (new StudyPlan(document, catalog, files).listeners().signals().isEmpty()) {
      Elements.unset(document.study(), "signalRange");
    }
    return StudyWriter.toText(document.study());
  }

  /**
   * Returns a draft as the text of a file, with a step that is fine enough for the drivers of its
   * first {@code cases} cases. Throws InputException if it could not be run.
   */
  public String textWithFineStep(Study draft, Path file, int cases) {
    StudyDocument document = StudyReader.parse(StudyWriter.toText(draft), file);
    var plan = new StudyPlan(document, catalog, files);
    IntStream.rangeClosed(1, cases)
        .mapToObj(plan::caseAt)
        .flatMap(one -> new RunSetup(one, 0).all().stream())
        .flatMap(run -> new StepCheck(run).coarseStep().stream())
        .max(Comparator.comparingDouble(Warning::severity))
        .flatMap(worst -> worst.message().cures().stream().findFirst())
        .ifPresent(new Overrides(document, catalog)::apply);
    return StudyWriter.toText(document.study());
  }

  private void makeLocal(ControllerSpec controller) {
    if (!controller.getType().equals(HUMANS)
        && catalog.chosenBy(controller).orElseThrow().contribution() instanceof ControlMethod method
        && ScopedMethod.isCentral(new Configured<>(method, catalog.settingsOf(controller)))) {
      Elements.set(controller, "scope", "local");
    }
  }

  private static Cure trainingSpeed(Case one) {
    return new RunSetup(one, 0)
        .all().stream()
            .filter(run -> run.scenario().hasLeader() && run.learns())
            .map(run -> new TrainingSpeed(run).cure())
            .reduce(Cure.NONE, Cure::and);
  }

  private static Cure otherCures(Case one) {
    var check = new CaseCheck(one);
    return IntStream.range(0, one.controllers().size())
        .mapToObj(check::warnings)
        .flatMap(List::stream)
        .flatMap(warning -> warning.message().cures().stream().limit(1))
        .reduce(Cure.NONE, Cure::and);
  }
}
