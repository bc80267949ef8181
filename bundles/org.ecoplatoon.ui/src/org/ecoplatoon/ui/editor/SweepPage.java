package org.ecoplatoon.ui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.api.ChoiceParameter;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.AxisValues;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.TypedNumbers;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.model.study.StudyPackage;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.model.study.VariantSpec;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.widgets.Pasting;
import org.ecoplatoon.ui.widgets.Widgets;

/** The sweep's axes, and how many runs they make. */
final class SweepPage extends FormPage {
  /** An axis keeps its form while a field is empty. */
  private final Map<SweepAxis, AxisForm> ways = new WeakHashMap<>();

  SweepPage(StudySession session) {
    super(session);
  }

  private AxisForm wayOf(SweepAxis axis) {
    AxisForm.of(axis).ifPresent(way -> ways.put(axis, way));
    return ways.getOrDefault(axis, AxisForm.STEPS);
  }

  @Override
  void buildTop(Composite top) {
    Composite frame = Widgets.wide(Widgets.panel(top, 3, 8));
    Label count = Widgets.named("run count", Widgets.heading(frame, ""));
    Widgets.button(
        frame,
        "Add Axis",
        () ->
            addAxis(
                AxisForm.unswept(study(), session.catalog()).equals("seed")
                    ? AxisForm.LIST
                    : AxisForm.STEPS));
    Widgets.button(frame, "Add Variants", () -> addAxis(AxisForm.VARIANTS));
    Label factors = Widgets.named("case count", Widgets.hint(frame, ""));
    ((GridData) factors.getLayoutData()).horizontalSpan = 3;
    session
        .analysis()
        .watch(
            count,
            analysis -> {
              Widgets.setText(
                  count, analysis.plan().map(SweepPage::count).orElse("The study has errors."));
              Widgets.setText(factors, analysis.plan().map(SweepPage::factors).orElse(""));
            });
  }

  private static String count(StudyPlan plan) {
    return Wording.count(plan.cases(), "case")
        + " \u00d7 "
        + Wording.count(plan.labels().size(), "controller")
        + " = "
        + Wording.count(plan.runs(), "run");
  }

  /** With the leaders, which are an axis that this page does not list. */
  private static String factors(StudyPlan plan) {
    return plan.sweep().dimensions().stream()
        .map(each -> each.name() + " (" + each.values().size() + ")")
        .collect(Collectors.joining(" \u00d7 "));
  }

  private void addAxis(AxisForm way) {
    SweepAxis axis = StudyFactory.eINSTANCE.createSweepAxis();
    way.applyTo(axis, study(), session.catalog());
    session.edit(() -> study().getAxes().add(axis));
  }

  @Override
  Object structure() {
    return List.of(
        study().getAxes().stream()
            .map(axis -> List.of(axis, wayOf(axis), List.copyOf(axis.getVariants())))
            .toList(),
        ParameterPath.all(study(), session.catalog()));
  }

  @Override
  void build(Composite body) {
    if (study().getAxes().isEmpty()) {
      Widgets.hint(
          body,
          "Without an axis the study has one case for each leader. An axis varies any parameter, or names variants that each set several. The cases are all combinations of the axes' values.");
    }
    List<String> paths = ParameterPath.all(study(), session.catalog());
    study().getAxes().forEach(axis -> buildAxis(body, axis, paths));
  }

  private void buildAxis(Composite body, SweepAxis axis, List<String> paths) {
    AxisForm way = wayOf(axis);
    ElementForm form = section(body, "Axis " + (study().getAxes().indexOf(axis) + 1), axis);
    Composite buttons = form.row();
    Combo choice =
        Widgets.named(
            "way",
            Widgets.combo(
                buttons,
                Arrays.stream(AxisForm.values()).map(AxisForm::title).toList(),
                way.ordinal()));
    Widgets.onSelection(
        () ->
            session.edit(
                () ->
                    AxisForm.values()[choice.getSelectionIndex()].applyTo(
                        axis, study(), session.catalog())),
        choice);
    Widgets.button(
        buttons, "Remove Axis", () -> session.edit(() -> study().getAxes().remove(axis)));
    if (way == AxisForm.VARIANTS) {
      Widgets.button(
          buttons,
          "Add Variant",
          () -> session.edit(() -> AxisForm.addVariant(axis, "variant", "")));
      buildVariants(form, axis);
    } else {
      Widgets.button(
          buttons,
          "Find Parameter\u2026",
          () ->
              ParameterSearch.ask(body.getShell(), study(), session.catalog())
                  .ifPresent(chosen -> session.edit(() -> sweep(axis, chosen))));
      form.addSuggested("parameter", "Several, separated by commas, take the same value.", paths);
    }
    if (way.has("values")) {
      Text values =
          form.addText(
              "values",
              "",
              () ->
                  "Separated by blanks."
                      + choicesOf(axis).map(all -> " Any of: " + String.join(" ", all)).orElse(""),
              text -> TypedNumbers.listed(text, axis, study(), session.catalog()));
      Pasting.spellWith(
          cell -> TypedNumbers.asListed(cell, axis, study(), session.catalog()), values);
    }
    if (way.has("file")) {
      form.addText(
          "file", "A calibration to draw real drivers from. If empty, the draws are uniform.");
    }
    form.addDeclared(name -> way.has(name) || name.equals("role"));
    form.addText("chart", EcoreDeclarations.description(StudyPackage.Literals.SWEEP_AXIS__CHART));
  }

  /** Words cannot be stepped through, so they are listed, unless the axis lists some already. */
  private void sweep(SweepAxis axis, String parameters) {
    axis.setParameter(parameters);
    choicesOf(axis)
        .filter(all -> !all.containsAll(List.of(axis.getValues().split("[\\s,]+"))))
        .ifPresent(
            all -> {
              AxisForm.LIST.applyTo(axis, study(), session.catalog());
              axis.setValues(String.join(" ", all));
            });
  }

  private Optional<List<String>> choicesOf(SweepAxis axis) {
    return AxisValues.paths(axis).stream()
        .findFirst()
        .flatMap(name -> ParameterPath.find(study(), session.catalog(), name))
        .flatMap(
            path ->
                path.parameter() instanceof ChoiceParameter choice
                    ? Optional.of(choice.choices())
                    : Optional.empty());
  }

  private void buildVariants(ElementForm form, SweepAxis axis) {
    form.addText("name", "Its column in the results.");
    form.addHint(
        "Each variant has a label, and sets values such as noise=0.5 platoon.actuatorLag=0.3.");
    for (VariantSpec variant : axis.getVariants()) {
      new ElementLines(form, session)
          .addVariant(
              variant,
              line ->
                  Widgets.button(
                          line,
                          "Remove",
                          () -> session.edit(() -> axis.getVariants().remove(variant)))
                      .setEnabled(axis.getVariants().size() > 1));
    }
  }
}
