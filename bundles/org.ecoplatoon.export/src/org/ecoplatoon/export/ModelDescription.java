package org.ecoplatoon.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ecoplatoon.input.Markup;
import org.ecoplatoon.input.Wording;

/** The FMU's modelDescription.xml. Its value references are those of eco_fmu.c. */
final class ModelDescription {
  private static final String INPUT = "causality=\"input\"";
  private static final String DISCRETE_INPUT = INPUT + " variability=\"discrete\"";
  private static final String OUTPUT =
      "causality=\"output\" variability=\"discrete\" initial=\"exact\"";
  private static final String WHOLE_NUMBER = "Integer start=\"0\"";
  private static final Ports.Port STALE =
      new Ports.Port(
          "stale",
          "stale",
          "1",
          "1 if no new measurement has arrived since the last step, and else 0");

  private final List<String> variables = new ArrayList<>();

  /** Their places among the variables, from 1. */
  private final List<Integer> outputs = new ArrayList<>();

  private ModelDescription() {}

  static String of(TrainedController trained, Templates templates, String guid) {
    var description = new ModelDescription();
    description.addAll(
        Ports.of(trained), trained.steps().getFirst().inputs(), trained.guard().isOnboard());
    double timeStep = trained.scenario().timeStep();
    return templates.fill(
        "modelDescription.xml",
        Map.of(
            "LABEL", text(trained.origin().label()),
            "ORIGIN", text(trained.origin().sentence()),
            "TOOL", text(Origin.tool()),
            "GUID", guid,
            "TIME_STEP", Double.toString(timeStep),
            "STOP_TIME", Double.toString(100 * timeStep),
            "VARIABLES", String.join("\n", description.variables),
            "OUTPUTS",
                description.outputs.stream()
                    .map(index -> "      <Unknown index=\"" + index + "\" dependencies=\"\"/>")
                    .collect(Collectors.joining("\n"))));
  }

  private void addAll(Ports ports, double[] startValues, boolean onboard) {
    int reference = 0;
    for (Ports.Port port : ports.inputs()) {
      addReal(port, reference, INPUT, startValues[reference++]);
    }
    if (onboard) {
      // A real number, since a tool may pass a discrete input a step later than the measurements.
      addReal(STALE, reference++, INPUT, 0);
    }
    if (!ports.preview().isEmpty()) {
      add(
          "preview_steps",
          0,
          DISCRETE_INPUT,
          WHOLE_NUMBER,
          "How many of the expected speeds are known");
    }
    add(
        "reset",
        0,
        DISCRETE_INPUT,
        "Boolean start=\"false\"",
        "Forget the past, as after a cut-in");
    for (Ports.Port port : ports.outputs()) {
      addReal(port, reference++, OUTPUT, 0);
    }
    add("status", 1, OUTPUT, WHOLE_NUMBER, "0 optimal, 1 lowered by the guard, 2 fallback");
    add(
        "cause",
        2,
        OUTPUT,
        WHOLE_NUMBER,
        "Of a fallback: 1 bad input, 2 out of iterations, 3 out of room, 4 infeasible, 5 inaccurate");
    add("iterations", 3, OUTPUT, WHOLE_NUMBER, "Iterations of the solver in the last step");
  }

  private void addReal(Ports.Port port, int reference, String role, double start) {
    add(
        port.name(),
        reference,
        role,
        "Real unit=\"" + port.unit() + "\" start=\"" + start + "\"",
        port.description());
  }

  private void add(String name, int reference, String role, String type, String description) {
    variables.add(
        "    <ScalarVariable name=\""
            + name
            + "\" valueReference=\""
            + reference
            + "\" "
            + role
            + " description=\""
            + text(description)
            + "\">\n      <"
            + type
            + "/>\n    </ScalarVariable>");
    if (role.equals(OUTPUT)) {
      outputs.add(variables.size());
    }
  }

  private static String text(String users) {
    return Markup.escape(Wording.printable(users));
  }
}
