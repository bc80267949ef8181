package org.ecoplatoon.export;

import java.util.List;
import java.util.stream.Collectors;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.plugins.Contributions;

/**
 * Where an exported controller comes from. All of it is the user's text, which must be escaped.
 *
 * @param sentence names the controller, the case and the study
 * @param values those of the controller's parameters
 * @param files those that the study read, each with its hash
 */
record Origin(String label, String sentence, String values, List<String> files) {
  static Origin of(StudyPlan plan, ExportRequest request, String type, Settings settings) {
    String swept = plan.sweep().describe(plan.sweep().values(request.caseNumber() - 1));
    return new Origin(
        request.label(),
        "This is the controller \""
            + request.label()
            + "\" of the type "
            + type
            + (request.group().isPresent() ? " for CAV " + request.group().getAsInt() : "")
            + ", as "
            + tool()
            + " trained it in case "
            + request.caseNumber()
            + (swept.isEmpty() ? "" : " (" + swept + ")")
            + " of "
            + plan.inputs().getFirst().name()
            + ".",
        settings.asText().entrySet().stream()
            .map(each -> each.getKey() + "=" + each.getValue())
            .sorted()
            .collect(Collectors.joining(", ")),
        plan.inputs().stream()
            .map(each -> each.name() + " (" + each.role() + ", SHA-256 " + each.sha256() + ")")
            .toList());
  }

  static String tool() {
    return "EcoPlatoon " + Contributions.productVersion();
  }
}
