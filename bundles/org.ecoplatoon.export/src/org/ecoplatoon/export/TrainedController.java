package org.ecoplatoon.export;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.SetupException;
import org.ecoplatoon.api.internal.Exportable;
import org.ecoplatoon.api.internal.VehicleParameter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.numerics.qp.DualForm;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.ConfiguredType;
import org.ecoplatoon.simulation.ControlPeriod;
import org.ecoplatoon.simulation.RunResult;
import org.ecoplatoon.simulation.Scenario;
import org.ecoplatoon.simulation.ScopedMethod;
import org.ecoplatoon.simulation.VehicleGroup;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.run.RunPool;
import org.ecoplatoon.study.warnings.CaseCheck;
import org.ecoplatoon.study.warnings.RunCheck;

/**
 * A controller as one case has trained it, with its run in that case.
 *
 * @param vehicles the study's names of the followers that it sees
 * @param types theirs
 * @param trainedSpeeds those of the leader in the training data, in m/s
 * @param runWarnings why its run may not mean what it seems
 */
record TrainedController(
    Origin origin,
    Scenario scenario,
    ControlPeriod period,
    PlatoonLayout layout,
    List<String> vehicles,
    List<ConfiguredType> types,
    Exportable.ParameterLayout parameters,
    List<VehicleParameter> vehicleParameters,
    DualForm problem,
    DoubleSummaryStatistics trainedSpeeds,
    List<RecordedStep> steps,
    List<Message> runWarnings,
    SolverLoad load) {

  /** Throws InputException if the request is wrong, or the controller cannot be exported. */
  static TrainedController of(StudyPlan plan, ExportRequest request, BooleanSupplier cancelled) {
    int place = placeOf(plan, request);
    try {
      return train(plan, request, place, cancelled);
    } catch (SetupException refusal) {
      throw refusal(plan, request, String.valueOf(refusal.getMessage()));
    }
  }

  ExportedGuard guard() {
    return new ExportedGuard(scenario, cavTypes());
  }

  List<ConfiguredType> cavTypes() {
    return IntStream.range(0, layout.cavs())
        .mapToObj(cav -> types.get(layout.followerOf(cav)))
        .toList();
  }

  /** Names the vehicles' types in a sentence that follows another; nothing if none has one. */
  String fleet() {
    Map<String, List<String>> byType = new LinkedHashMap<>();
    for (int i = 0; i < types.size(); i++) {
      byType.computeIfAbsent(types.get(i).name(), name -> new ArrayList<>()).add(vehicles.get(i));
    }
    return byType.keySet().equals(Set.of(""))
        ? ""
        : byType.entrySet().stream()
            .map(
                each ->
                    (each.getKey().isEmpty() ? "no type" : each.getKey())
                        + " for "
                        + String.join(", ", each.getValue()))
            .collect(Collectors.joining("; ", " It is made for these vehicle types: ", "."));
  }

  private static InputException refusal(StudyPlan plan, ExportRequest request, Object... cause) {
    return InputException.in(
        plan.inputs().getFirst().name(),
        "the controller " + Wording.quote(request.label()) + " cannot be exported. ",
        Message.of(cause));
  }

  private static int placeOf(StudyPlan plan, ExportRequest request) {
    String study = plan.inputs().getFirst().name();
    if (!plan.labels().contains(request.label())) {
      throw InputException.in(
          study,
          "no controller has the label "
              + Wording.quote(request.label())
              + ". "
              + Wording.suggest(request.label(), plan.labels()));
    }
    if (request.caseNumber() > plan.cases()) {
      throw new InputException(
          Mention.option("case"),
          " is "
              + request.caseNumber()
              + ", but "
              + study
              + " has only "
              + Wording.count(plan.cases(), "case")
              + ". Choose one that it has.");
    }
    return plan.labels().indexOf(request.label());
  }

  private static TrainedController train(
      StudyPlan plan, ExportRequest request, int place, BooleanSupplier cancelled) {
    Optional<String> lack =
        plan.traffic()
            .refusal(
                Need.FIXED_PLATOON,
                "The export",
                "Export it from a study with a fixed platoon, such as one CAV and the humans behind it.");
    if (lack.isPresent()) {
      throw refusal(plan, request, lack.get());
    }
    Case one = plan.caseAt(request.caseNumber());
    Scenario scenario = one.scenario();
    Configured<ControlMethod> method = one.controllers().get(place);
    String type = plan.copyOfStudy().getControllers().get(place).getType();
    Refusals.checkMethod(type, method.contribution());
    if (scenario.platoon().layout().cavs() == 0) {
      throw refusal(
          plan,
          request,
          "Case " + request.caseNumber() + " has no CAV. Add one, or choose another with ",
          Mention.option("case"),
          ".");
    }
    // Only the run shows whether the controller can be exported at all, and that comes first.
    Optional<Message> wrongGroup = faultOfGroup(request, scenario, method);
    int watched = wrongGroup.isPresent() ? 0 : request.group().orElse(1) - 1;
    var recorder = new RunRecorder(scenario, request.label(), watched);
    RunCheck check = new CaseCheck(one).forRun(place);
    RunResult result;
    try (var pool = new RunPool(1, plan.timeout())) {
      result = pool.await(pool.submit(scenario, method, recorder.andThen(check)), cancelled);
    }
    if (!result.status().hasFigures()) {
      throw new SetupException(result.message());
    }
    if (wrongGroup.isPresent()) {
      throw refusal(plan, request, wrongGroup.get());
    }
    List<Message> warnings = new ArrayList<>();
    if (result.status() == RunResult.Status.COLLISION) {
      warnings.add(Message.of("The recorded run ends in a collision. ", result.message()));
    }
    check
        .warnings(result)
        .forEach(each -> warnings.add(Message.of("In the recorded run: ", each.message())));
    if (recorder.isCutShort()) {
      warnings.add(
          Message.of(
              "The run is long, so run.csv has only its first "
                  + recorder.steps().size()
                  + " steps."));
    }
    VehicleGroup group = recorder.group();
    var exportable = (Exportable) recorder.controller();
    return new TrainedController(
        Origin.of(plan, request, type, method.settings()),
        scenario,
        recorder.period(),
        group.layout(),
        plan.vehicleNames().subList(group.first(), group.first() + group.layout().followers()),
        recorder.types(),
        exportable.parameterLayout(),
        exportable.vehicleParameters(),
        recorder.problem(),
        exportable.trainedSpeeds(),
        recorder.steps(),
        warnings,
        recorder.load());
  }

  private static Optional<Message> faultOfGroup(
      ExportRequest request, Scenario scenario, Configured<ControlMethod> method) {
    int cavs = scenario.platoon().layout().cavs();
    if (!ScopedMethod.isLocal(method)) {
      return Optional.of(
              Message.of(
                  "Its scope is central, so it has no groups. Leave out ",
                  Mention.option("group"),
                  ", or set " + request.label() + ".scope=local."))
          .filter(fault -> request.group().isPresent());
    }
    return Optional.of(
            Message.of(
                "Its scope is local, so each CAV has a controller of its own. Choose one with ",
                Mention.option("group"),
                ", from 1 to " + cavs + "."))
        .filter(fault -> request.group().orElse(1) > cavs || request.group().isEmpty() && cavs > 1);
  }
}
