package org.ecoplatoon.charts.catalogue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What it takes to get a chart from its folder's catalogue again.
 *
 * @param name as {@link Catalogue#named} takes it
 */
public record ChartOrigin(String name, Map<Choices.Key, String> answers) {
  /** From a drawing's choices. Controllers are left to the legend. */
  public static ChartOrigin of(String name, List<Choice> takes, Choices choices) {
    Map<Choices.Key, String> answers = new LinkedHashMap<>();
    for (Choices.Question question : choices.asked()) {
      Choice choice = question.key().choice();
      if (takes.contains(choice) && choice != Choice.CONTROLLER) {
        answers.put(question.key(), question.chosen().getFirst());
      }
    }
    return new ChartOrigin(name, answers);
  }

  /** From a page's fields, of which the chart may take only some. Empty ones are left out. */
  public static ChartOrigin of(String name, List<Choice> takes, Map<Choice, String> fields) {
    Map<Choices.Key, String> answers = new LinkedHashMap<>();
    takes.stream()
        .filter(choice -> !fields.getOrDefault(choice, "").isEmpty())
        .forEach(choice -> answers.put(Choices.Key.of(choice), fields.get(choice)));
    return new ChartOrigin(name, answers);
  }
}
