package org.ecoplatoon.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ecoplatoon.api.ChoiceParameter;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;

/** What a study may say if SUMO moves its traffic. Nothing that would be ignored gets through. */
public final class SumoRules {
  /** The attributes of the platoon that apply to the CAVs in SUMO. */
  public static final List<String> USED_OF_PLATOON =
      List.of("minCommand", "maxCommand", "actuatorLag", "engageTime");

  private static final Map<String, String> UNUSED_OF_PLATOON =
      Map.of(
          "cavShare",
          "Use sumo.cavShare.",
          "followers",
          "Remove it.",
          "ringLength",
          "Build the ring in SUMO.",
          "start",
          "Remove it.",
          "stopGap",
          "Remove it.",
          "freeGap",
          "Remove it.",
          "maxSpeed",
          "Give the vehicle type a maxSpeed in SUMO.");

  private static final List<String> LOOK_AHEAD =
      List.of("preview", "previewError", "sharing", "messageDelay", "messageLoss");

  private final Study study;
  private final List<Problem> problems = new ArrayList<>();

  private SumoRules(Study study) {
    this.study = study;
  }

  public static boolean applyTo(Study study) {
    return TrafficChoice.of(study) == TrafficChoice.SUMO;
  }

  static List<Problem> problems(Study study, Catalog catalog) {
    var rules = new SumoRules(study);
    if (applyTo(study)) {
      rules.checkUnused();
      rules.checkValues();
      study.getControllers().forEach(each -> rules.checkScope(each, catalog));
    } else {
      for (String name : Elements.given(study.getSumo()).keySet()) {
        if (!name.equals("file")) {
          rules.report(
              study.getSumo(),
              name,
              "sumo." + name + " needs a scenario. Name a .sumocfg in sumo.file, or remove it.");
        }
      }
    }
    return rules.problems;
  }

  private void checkUnused() {
    for (LeaderSpec leader : study.getLeaders()) {
      if (!Elements.given(leader).isEmpty() || study.getLeaders().size() > 1) {
        String attribute = Elements.given(leader).keySet().stream().findFirst().orElse("");
        report(
            leader,
            attribute,
            "a study in SUMO has no leader. Remove the leader, or the scenario.");
      }
    }
    new TreeMap<>(UNUSED_OF_PLATOON)
        .forEach((name, cure) -> requireDefault(study.getPlatoon(), name, cure));
    LOOK_AHEAD.forEach(name -> requireDefault(study, name, "Remove it."));
    requireDefault(study.getMeasure(), "followers", "All vehicles are measured.");
    requireDefault(study.getRecording(), "file", "Remove it.");
    for (var vehicle : study.getPlatoon().getVehicles()) {
      if (!Elements.children(vehicle).isEmpty()) {
        report(vehicle, "", "in SUMO, a CAV's stand-in is SUMO's own driver. Remove this one.");
      }
    }
  }

  private void requireDefault(StudyElement element, String name, String cure) {
    var attribute = EcoreDeclarations.attribute(element.eClass(), name).orElseThrow();
    if (!Objects.equals(element.eGet(attribute), attribute.getDefaultValue())) {
      report(element, name, ParameterPath.of(element, name) + " has no meaning in SUMO. " + cure);
    }
  }

  private void checkValues() {
    double millis = study.getStep() * 1000;
    if (Math.abs(millis - Math.rint(millis)) > 1e-6) {
      report(
          study,
          "step",
          "step is " + Decimals.format(study.getStep()) + " s, but SUMO needs whole milliseconds.");
    }
    var program = new ProgramParameter("program", "");
    String command = study.getSumo().getProgram();
    if (program.normalise(command).isEmpty()) {
      report(study.getSumo(), "program", Problem.notAllowed("sumo.program", command, program));
    }
  }

  private void checkScope(ControllerSpec controller, Catalog catalog) {
    if (hasScope(controller, catalog)
        && Elements.settings(controller)
            .getOrDefault("scope", "")
            .strip()
            .equalsIgnoreCase("central")) {
      report(
          controller,
          "scope",
          "in SUMO, each CAV has a controller of its own. Remove scope, or make it local.");
    }
  }

  /** The one that EcoPlatoon gives to controllers, and not a plug-in's namesake. */
  public static boolean hasScope(ControllerSpec controller, Catalog catalog) {
    return catalog.parametersOf(controller).stream()
        .anyMatch(
            each ->
                each.name().equals("scope")
                    && each instanceof ChoiceParameter choice
                    && choice.choices().equals(List.of("central", "local")));
  }

  private void report(StudyElement element, String attribute, String message) {
    problems.add(new Problem(element, attribute, message));
  }
}
