package org.ecoplatoon.study.warnings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;

/**
 * One kind of warning about one controller, over the cases of a study.
 *
 * @param runs how many of the controller's runs have it
 * @param worstCase the number of the case that {@code message} speaks of
 * @param message the cause and the cure, in whole sentences
 */
public record Finding(String code, String controller, int runs, int worstCase, Message message) {
  /**
   * A paragraph for each finding, such as "detached (d3pc; 2 of 8 cases, such as case 3): ...".
   * Controllers of which the same is said share one.
   *
   * @param cases how many were looked at
   */
  public static List<Message> messages(List<Finding> findings, int cases) {
    Map<Finding, List<String>> controllers = new LinkedHashMap<>();
    for (Finding each : findings) {
      var shared = new Finding(each.code, "", each.runs, each.worstCase, each.message);
      controllers.computeIfAbsent(shared, key -> new ArrayList<>()).add(each.controller);
    }
    List<Message> paragraphs = new ArrayList<>();
    controllers.forEach(
        (shared, labels) ->
            paragraphs.add(
                Message.of(
                    shared.code,
                    " (",
                    Wording.list(labels),
                    shared.extent(cases),
                    "): ",
                    shared.message)));
    return paragraphs;
  }

  /** The same in the terminal's words, as files hold them too. */
  public static List<String> paragraphs(List<Finding> findings, int cases) {
    return messages(findings, cases).stream()
        .map(each -> Wording.printable(each.toString()))
        .toList();
  }

  private String extent(int cases) {
    if (cases == 1) {
      return "";
    }
    return runs == 1
        ? "; case " + worstCase
        : "; " + runs + " of " + cases + " cases, such as case " + worstCase;
  }
}
