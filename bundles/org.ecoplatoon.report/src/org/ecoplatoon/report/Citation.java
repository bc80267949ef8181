package org.ecoplatoon.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * How to cite EcoPlatoon, and the paper whose method it implements. The file CITATION.cff is made
 * from this too. The paper's manuscript gives no year, venue or DOI, so neither does this.
 *
 * @param version that of the EcoPlatoon which made the results
 */
public record Citation(String version) {
  public static final String ADVICE =
      "Please cite EcoPlatoon, and also the paper if you use D3PC. Add the paper's year and venue from its published version.";

  private static final String TITLE =
      "EcoPlatoon: A research workbench for eco-driving in mixed traffic";
  private static final String MAKER = "The EcoPlatoon project";
  private static final String PAPER =
      "Direct Data-driven Predictive Control: A Computationally Efficient Alternative to DeePC for Eco-driving in Mixed Traffic Flows";
  private static final List<Author> AUTHORS =
      List.of(
          new Author("Dongjun", "Li"),
          new Author("Haoxuan", "Dong"),
          new Author("Liangcai", "Xu"),
          new Author("Ziyou", "Song"));

  private record Author(String given, String family) {}

  /** A paragraph for each. */
  public String toText() {
    List<String> names = AUTHORS.stream().map(each -> each.given + " " + each.family).toList();
    return String.format(
        Locale.ROOT,
        """
        %s. %s. Software, version %s.

        %s and %s. %s.
        """,
        MAKER,
        TITLE,
        version,
        String.join(", ", names.subList(0, names.size() - 1)),
        names.getLast(),
        PAPER);
  }

  /** The second pair of braces keeps a style from changing the capitals. */
  public String toBibtex() {
    return String.format(
        Locale.ROOT,
        """
        @misc{ecoplatoon,
          author = {{%s}},
          title = {{%s}},
          howpublished = {Software, version %s}
        }

        @misc{d3pc,
          author = {%s},
          title = {{%s}}
        }
        """,
        MAKER,
        TITLE,
        version,
        AUTHORS.stream()
            .map(each -> each.family + ", " + each.given)
            .collect(Collectors.joining(" and ")),
        PAPER);
  }

  /** In the Citation File Format 1.2.0. */
  public String toCff() {
    return String.format(
            Locale.ROOT,
            """
        cff-version: 1.2.0
        message: "%s"
        type: software
        title: "%s"
        authors:
          - name: "%s"
        version: "%s"
        license: EPL-2.0
        references:
          - type: generic
            title: "%s"
            authors:
        """,
            ADVICE,
            TITLE,
            MAKER,
            version,
            PAPER)
        + AUTHORS.stream()
            .map(
                each ->
                    "      - family-names: "
                        + each.family
                        + "\n        given-names: "
                        + each.given
                        + "\n")
            .collect(Collectors.joining());
  }
}
