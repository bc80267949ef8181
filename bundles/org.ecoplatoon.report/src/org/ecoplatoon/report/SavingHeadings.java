package org.ecoplatoon.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.results.statistics.Pairing;
import org.ecoplatoon.results.statistics.Summary;

/** What heads the savings of a result. Each names both sides, so that no sign can be misread. */
public record SavingHeadings(Summary summary) {
  private static final String SAVES_ON = " saves on ";

  /** Such as "d3pc saves on all-human", for the pair of the controller at that place. */
  public String ofPair(int controller) {
    List<String> labels = summary.manifest().controllers();
    Pairing pairing = summary.pairing();
    return of(pairing.subject(labels, controller), pairing.baseline(labels, controller));
  }

  public static String of(String subject, String baseline) {
    return Wording.printable(subject + SAVES_ON + baseline);
  }

  /** For a table in which the other side heads the row or the column. */
  public String ofEach() {
    String anchor = summary.manifest().controllers().get(summary.pairing().anchor());
    return Wording.printable(
        summary.pairing().anchorIsBaseline()
            ? "Its saving on " + anchor
            : "Saving of " + anchor + " on it");
  }

  /** Scripts read the CSV files, so there each heading keeps its shorter name. */
  public Map<String, String> csvNames() {
    Map<String, String> names = new HashMap<>(Map.of(ofEach(), "Saving"));
    for (int i = 0; i < summary.controllers().size(); i++) {
      names.put(
          ofPair(i), summary.pairing().anchorIsBaseline() ? Comparison.SAVES : Comparison.SAVING);
    }
    return names;
  }

  /**
   * The heading of a pair takes two lines, so that its column stays narrow, and so does a label
   * with the mark of what it was told. Any other takes one.
   */
  public static List<String> lines(String heading) {
    return List.of(
        heading.split(
            "(?<= saves) (?=on )|(?<= minus) | (?=\\((preview|signals|traffic|bound)\\b)", 2));
  }
}
