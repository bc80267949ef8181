package org.ecoplatoon.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.VehicleTypes;
import org.ecoplatoon.model.study.MetricSpec;
import org.ecoplatoon.model.study.RecordingSpec;
import org.ecoplatoon.model.study.ScoreSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.StudyPackage;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.FileActions;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** What applies to the whole study. */
final class SettingsPage extends FormPage {
  private static final Set<String> OF_ENERGY = Set.of("wake", "gridIntensity");

  SettingsPage(StudySession session) {
    super(session);
  }

  @Override
  Object structure() {
    return List.of(
        StudyTraffic.of(study()),
        study().getMeasure(),
        study().getGuard(),
        study().getCollection(),
        study().getRecording(),
        Elements.readsFile(study().getRecording()),
        shapeOf(study().getEnergy()),
        study().getScores().stream().map(score -> shapeOf(score.getEnergy())).toList(),
        study().getMetrics().stream().map(this::shapeOf).toList());
  }

  @Override
  void build(Composite body) {
    ElementForm general = section(body, "Study", study());
    general.addText("name", "The title of its results.");
    general.addDeclared(name -> !OF_ENERGY.contains(name) && !RoadPage.HEARD.contains(name));
    section(body, "Safety guard", study().getGuard()).addDeclared();
    if (Elements.readsFile(study().getRecording())) {
      ElementForm form = section(body, "Training data: a recorded platoon", study().getRecording());
      Widgets.button(form.row(), "Simulate the Training Drive", () -> trainOn(Optional.empty()));
      form.addSource();
    } else {
      ElementForm form = section(body, "Training data: a simulated drive", study().getCollection());
      if (StudyTraffic.hasField(study(), study().getRecording(), "file")) {
        Widgets.button(
            form.row(),
            "Use a Recorded Platoon\u2026",
            () ->
                FileActions.chooseData(body.getShell(), session.file().resolveSibling(""))
                    .ifPresent(file -> trainOn(Optional.of(file))));
      }
      form.addDeclared();
    }
    section(body, "Energy model of the vehicles without a type", study().getEnergy())
        .addContribution();
    section(body, "Air drag and CO\u2082", study())
        .addDeclared(OF_ENERGY::contains)
        .completes(general);
    buildScores(body);
    ElementForm measure = section(body, "What the totals cover", study().getMeasure());
    if (StudyTraffic.hasField(study(), study().getMeasure(), "followers")) {
      measure.addWord(
          "followers",
          EcoreDeclarations.description(StudyPackage.Literals.MEASURE_SPEC__FOLLOWERS));
    }
    measure.addDeclared();
    buildMetrics(body);
  }

  private void buildScores(Composite body) {
    for (ScoreSpec score : study().getScores()) {
      ElementForm form = section(body, "The same motion under a further model", score).removable();
      form.addText("label", "In tables and charts; else its type's or model's name.");
      form.addType(VehicleTypes.ATTRIBUTE);
      form.part(score.getEnergy()).addContribution();
    }
    Widgets.button(Widgets.row(body), "Add a Further Energy Model", this::addScore)
        .setToolTipText("Charge the same motion under another vehicle's energy model too");
  }

  private void addScore() {
    ScoreSpec score = StudyFactory.eINSTANCE.createScoreSpec();
    score.setVehicleType(unusedType(study().getScores().stream().map(Elements::label).toList()));
    session.edit(
        () -> {
          study().getScores().add(score);
          Elements.complete(study());
        });
    reveal(score);
  }

  private void buildMetrics(Composite body) {
    for (MetricSpec metric : study().getMetrics()) {
      ElementForm form = section(body, "Metric", metric);
      form.addText("label", "Its name in tables and charts.");
      form.addContribution();
      Widgets.button(
          form.row(),
          "Remove This Metric",
          () -> session.edit(() -> study().getMetrics().remove(metric)));
    }
    List<String> installed = session.catalog().ids(ContributionKind.METRIC);
    if (installed.isEmpty()) {
      Widgets.hint(
          body, "A plug-in can add metrics of your own to the results. None is installed.");
    } else {
      Widgets.button(Widgets.row(body), "Add a Metric", () -> addMetric(installed));
    }
  }

  /** The first one that the study lacks, or else a second of the first. */
  private void addMetric(List<String> installed) {
    List<String> labels = study().getMetrics().stream().map(Elements::label).toList();
    MetricSpec metric = StudyFactory.eINSTANCE.createMetricSpec();
    metric.setType(
        installed.stream()
            .filter(id -> !labels.contains(id))
            .findFirst()
            .orElse(installed.getFirst()));
    for (int number = 2; labels.contains(Elements.label(metric)); number++) {
      metric.setLabel(metric.getType() + "-" + number);
    }
    session.edit(() -> study().getMetrics().add(metric));
  }

  private void trainOn(Optional<Path> file) {
    RecordingSpec recording = StudyFactory.eINSTANCE.createRecordingSpec();
    file.ifPresent(each -> recording.setFile(WorkbenchState.reference(each, session.file())));
    session.edit(() -> study().setRecording(recording));
  }
}
