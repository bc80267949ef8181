package org.ecoplatoon.charts.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.figure.Arrangement;
import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.figure.FigureFormat;
import org.ecoplatoon.charts.figure.FigureStyle;
import org.ecoplatoon.charts.figure.Panel;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.run.Cursors;

/**
 * All that decides a figure that was put together from charts on the screen.
 *
 * @param renamed the user's texts for entries of the legends, by their names
 * @param dpi only PNG uses it
 */
public record FigureRecipe(
    List<Part> parts,
    Map<String, String> renamed,
    FigureStyle style,
    FigureFormat format,
    int dpi) {
  /**
   * One panel.
   *
   * @param hidden the entries of its legend whose series its plot lacks
   * @param origin empty for a chart that no folder keeps, such as a study's preview
   */
  public record Part(
      Panel panel,
      List<String> hidden,
      Optional<Cursors> cursors,
      Optional<Path> folder,
      Optional<ChartOrigin> origin) {
    public Part with(Panel other) {
      return new Part(other, hidden, cursors, folder, origin);
    }

    /** Without the series of those of these entries that its legend has. */
    public Part without(Set<String> entries) {
      List<String> own =
          panel.plot().legend().stream().map(Series::name).filter(entries::contains).toList();
      return new Part(
          new Panel(
              panel.plot().without(Set.copyOf(own)),
              panel.xRange(),
              panel.yRange(),
              panel.labels()),
          Stream.concat(hidden.stream(), own.stream()).toList(),
          cursors,
          folder,
          origin);
    }

    private Figure.Subject marked(Figure.Subject subject) {
      return cursors
          .map(pair -> subject.withPlot(pair.drawnOn(subject.plot(), subject.ySpan())))
          .orElse(subject);
    }
  }

  /** Throws InputException if its size leaves no room. */
  public Figure figure() {
    List<Figure.Subject> subjects =
        Panel.framed(
            parts.stream().map(each -> each.panel.renaming(renamed)).toList(), style.arrangement());
    return new Figure(
        IntStream.range(0, parts.size())
            .mapToObj(i -> parts.get(i).marked(subjects.get(i)))
            .toList(),
        style);
  }

  /** For the user, if panels of one folder are of different cases, which no title says. */
  public Optional<String> aboutCases() {
    List<Integer> ofCases =
        IntStream.range(0, parts.size()).filter(i -> caseOf(i).isPresent()).boxed().toList();
    for (int first : ofCases) {
      for (int other : ofCases) {
        if (parts.get(first).folder.equals(parts.get(other).folder)
            && !caseOf(first).equals(caseOf(other))) {
          return Optional.of("Panel " + ofCase(first) + ", but panel " + ofCase(other) + ".");
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> caseOf(int place) {
    return parts.get(place).origin.map(each -> each.answers().get(Choices.Key.of(Choice.CASE)));
  }

  private String ofCase(int place) {
    return Arrangement.letter(place) + " shows case " + caseOf(place).orElseThrow();
  }

  public List<Plot> plots() {
    return parts.stream().map(each -> each.panel.plot()).toList();
  }
}
