package org.ecoplatoon.charts.catalogue;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ecoplatoon.charts.plot.Plot;

/**
 * A chart that a folder can give. Making one costs nothing: only {@link #plot} reads or simulates.
 *
 * @param id scripts and file names rely on it
 * @param description a few words for a list, or for a chart of the report its caption
 * @param takes all that {@link #plot} may ask
 * @param obstacle a sentence on why this folder cannot give it; empty if it can
 */
public record Chart(
    String id,
    String description,
    List<Choice> takes,
    String obstacle,
    Function<Choices, Plot> plotter) {
  /** One that leaves nothing to choose. */
  public static Chart fixed(String id, String description, Supplier<Plot> plot) {
    return new Chart(id, description, List.of(), "", choices -> plot.get());
  }

  /** Throws InputException if it cannot be made with these choices. */
  public Plot plot(Choices choices) {
    return plotter.apply(choices);
  }

  public boolean isPossible() {
    return obstacle.isEmpty();
  }
}
