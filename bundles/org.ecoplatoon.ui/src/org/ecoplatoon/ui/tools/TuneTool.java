package org.ecoplatoon.ui.tools;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.analysis.tuning.SearchRange;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.analysis.tuning.TuningLimits;
import org.ecoplatoon.analysis.tuning.TuningRequest;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.file.Overrides;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.report.FrontierReport;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.StudyCheck;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FolderEntry;

/** The command tune. */
record TuneTool(Catalog catalog, Optional<Path> study) implements Tool {
  private static final String STUDY = "--study";
  private static final String CONTROLLERS = "--controllers";
  private static final String TRAIN = "--train";

  private record Offer(List<String> labels, List<SearchRange.Candidate> candidates) {}

  @Override
  public Texts texts() {
    return new Texts(
        "Tune Controllers",
        "Searches for good parameters on training cases, and measures them on the study's own cases.",
        "Tune");
  }

  @Override
  public void addFields(ToolForm form) {
    Text file = form.path(STUDY, "Study", study, "", Tool::chooseStudy);
    var controllers = new TickBoxes(form, CONTROLLERS, "Controllers");
    var parameters = new SearchTable(form, controllers.ticked());
    form.text(
        TuningRequest.TIME_GAP.name(),
        "Limits on the time gap (s)",
        "none",
        "Each gives a point of the frontier. Separate them by blanks, as in 1.5 2 3.");
    form.number(TuningRequest.EVALUATIONS, "Trials", "For each controller and limit.");
    form.outputFolder();
    form.foldTheRest();
    form.number(TuningRequest.TRAINING_CASES, "Training cases", "Every trial runs them all.");
    form.text(
        TuningRequest.TEST_CASES.name(),
        "Test cases",
        "all",
        "A seeded choice of the study's cases.");
    form.path(
        TRAIN,
        "Training study",
        Optional.empty(),
        "the same study, with new seeds",
        Tool::chooseStudy);
    form.number(
        TuningRequest.GUARD_SHARE,
        "Limit on the guard",
        "The share of steps in which it may cap a command.");
    form.text(
        TuningRequest.BAND_EXCESS.name(),
        "Limit outside the band (m)",
        "none",
        "The mean distance outside the controller's own gap band.");
    form.follow(
        file,
        STUDY,
        path -> {
          var plan = new StudyPlan(StudyReader.read(path), catalog);
          return new Offer(plan.labels(), SearchRange.candidates(plan));
        },
        offer -> {
          parameters.offer(offer.map(Offer::candidates).orElse(List.of()));
          controllers.offer(offer.map(Offer::labels).orElse(List.of()));
        });
  }

  @Override
  public Task prepare(Answers answers, UnaryOperator<StudyPlan> trust, BooleanSupplier outdated) {
    Path file = answers.requiredPath(STUDY);
    StudyPlan plan = trust.apply(plan(file, answers.lines(CONTROLLERS)));
    List<String> warnings = Tool.inputWarnings(plan);
    Tuning tuning =
        request(answers, plan)
            .prepare(
                plan,
                () ->
                    answers
                        .path(TRAIN)
                        .map(other -> trust.apply(TuningRequest.trainingPlan(other, plan))),
                warnings::add);
    warnings.addAll(StudyCheck.of(plan, outdated).paragraphs());
    Path folder = Tool.outputFolder(answers, Tool.stem(file) + "-tuned", FolderEntry.Type.TUNING);
    return new Task(
        account(tuning) + " The results go to " + folder + ".",
        warnings,
        "trial",
        () ->
            Arrays.stream(FrontierReport.fileNames())
                .map(folder::resolve)
                .filter(Files::exists)
                .findFirst(),
        progress -> {
          FrontierReport.search(tuning, folder, Tool.jobs(), progress);
          return () -> Editors.reopen(folder);
        });
  }

  private StudyPlan plan(Path file, List<String> controllers) {
    var whole = new StudyPlan(StudyReader.read(file), catalog);
    if (controllers.isEmpty() || !whole.labels().containsAll(controllers)) {
      throw new Answers.Unanswered("Tick at least one of the study's controllers.");
    }
    if (controllers.equals(whole.labels())) {
      return whole;
    }
    StudyDocument document = StudyReader.read(file);
    new Overrides(document, catalog).keepControllers(controllers);
    return new StudyPlan(document, catalog);
  }

  private static TuningRequest request(Answers answers, StudyPlan plan) {
    List<String> searched = SearchTable.requests(answers, SearchRange.candidates(plan));
    if (searched.isEmpty()) {
      throw new Answers.Unanswered("Tick at least one parameter to search.");
    }
    return new TuningRequest(
        searched,
        answers.numbers(TuningRequest.TIME_GAP),
        answers.number(TuningRequest.GUARD_SHARE),
        answers.has(TuningRequest.BAND_EXCESS.name())
            ? answers.number(TuningRequest.BAND_EXCESS)
            : Double.POSITIVE_INFINITY,
        answers.whole(TuningRequest.TRAINING_CASES),
        answers.whole(TuningRequest.TEST_CASES),
        answers.whole(TuningRequest.EVALUATIONS));
  }

  private static String account(Tuning tuning) {
    List<String> gaps =
        tuning.limits().stream()
            .map(TuningLimits::timeGap)
            .filter(Double::isFinite)
            .map(gap -> Decimals.format(gap) + " s")
            .toList();
    return "Searches "
        + Wording.count(tuning.ranges().values().stream().mapToInt(List::size).sum(), "parameter")
        + (gaps.isEmpty()
            ? " with no limit on the time gap, so that a controller can save energy by just staying far back"
            : " for a time gap of at most " + String.join(", and of at most ", gaps))
        + ". That is "
        + Wording.count(tuning.trials(), "trial")
        + " on "
        + Wording.count(tuning.training().size(), "training case")
        + ", and then a test on "
        + Wording.count(tuning.testing().size(), "case")
        + ".";
  }
}
