package org.ecoplatoon.charts.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ecoplatoon.charts.figure.Arrangement.Shared;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.ColourScale;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;

/** Decides what a figure's panels show once for several. They are known by their places. */
record SharedParts(List<Figure.Subject> subjects, Arrangement arrangement) {
  /**
   * An entry of a legend.
   *
   * @param look is equal for series that are drawn alike
   * @param isSign whether it explains a mark, such as a red light, and names no line or bar
   */
  private record Key(Phrase name, List<Object> look, boolean isSign) {}

  int columns() {
    return Math.min(arrangement.columns(), subjects.size());
  }

  private List<Integer> places(IntPredicate wanted) {
    return IntStream.range(0, subjects.size()).filter(wanted).boxed().toList();
  }

  /** The panels that have the same quantity and span on their x axis, with this one. */
  List<Integer> xMates(int place) {
    Figure.Subject own = subjects.get(place);
    return places(
        i ->
            i == place
                || arrangement.shares(Shared.X)
                    && Panel.agree(own.plot().x(), subjects.get(i).plot().x())
                    && own.xSpan().equals(subjects.get(i).xSpan()));
  }

  /** False if the panel below has its x axis. */
  boolean namesX(int place) {
    int below = place + columns();
    return !xMates(place).contains(below)
        || !subjects.get(place).labels().x().equals(subjects.get(below).labels().x());
  }

  /** False if the panel on its left has its y axis. */
  boolean namesY(int place) {
    if (place % columns() == 0 || !arrangement.shares(Shared.Y)) {
      return true;
    }
    Figure.Subject own = subjects.get(place);
    Figure.Subject left = subjects.get(place - 1);
    return !Panel.agree(own.plot().y(), left.plot().y())
        || !own.ySpan().equals(left.ySpan())
        || !own.labels().y().equals(left.labels().y());
  }

  /** The panels of each colour bar. Several have one if no other panel stands among them. */
  List<List<Integer>> barGroups() {
    return places(i -> scaleOf(i).isPresent()).stream().map(this::barGroup).distinct().toList();
  }

  /** Empty also for a heat map without any value. */
  Optional<ColourScale> scaleOf(int place) {
    return subjects.get(place).plot().scale().filter(each -> isSpan(each.span()));
  }

  private static boolean isSpan(AxisRange span) {
    return span.upper() >= span.lower();
  }

  private List<Integer> barGroup(int place) {
    String label = subjects.get(place).labels().scale();
    List<Integer> alike =
        places(
            i ->
                scaleOf(i).equals(scaleOf(place))
                    && subjects.get(i).labels().scale().equals(label));
    IntSummaryStatistics across = alike.stream().mapToInt(i -> i % columns()).summaryStatistics();
    List<Integer> block =
        places(
            i ->
                i % columns() >= across.getMin()
                    && i % columns() <= across.getMax()
                    && i / columns() >= alike.getFirst() / columns()
                    && i / columns() <= alike.getLast() / columns());
    return arrangement.shares(Shared.SCALE) && block.equals(alike) ? alike : List.of(place);
  }

  /**
   * The most panels that can have one legend. Empty unless there are several. A panel with nothing
   * but signs joins others only if that leaves the figure with a single legend.
   */
  List<Integer> legendGroup() {
    if (subjects.size() == 1 || !arrangement.shares(Shared.LEGEND)) {
      return List.of();
    }
    List<List<Key>> keys = subjects.stream().map(SharedParts::keys).toList();
    List<Integer> withSigns = legendGroup(0, keys, true);
    return withSigns.size() == subjects.size()
        ? withSigns
        : IntStream.range(0, keys.size())
            .mapToObj(first -> legendGroup(first, keys, false))
            .filter(group -> group.size() > 1)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
  }

  /**
   * The panel that carries a group's legend, where the figure's edge would put it next to a panel
   * that it does not explain.
   */
  Optional<Integer> legendHost(List<Integer> group, FigureStyle.LegendPlace place) {
    boolean top = place == FigureStyle.LegendPlace.TOP;
    int row = top ? 0 : (subjects.size() - 1) / columns();
    return group.isEmpty()
            || !top && place != FigureStyle.LegendPlace.BOTTOM
            || group.containsAll(places(i -> i / columns() == row))
        ? Optional.empty()
        : Optional.of(top ? group.getFirst() : group.getLast());
  }

  private static List<Integer> legendGroup(int first, List<List<Key>> keys, boolean takesSigns) {
    List<Integer> group = new ArrayList<>(List.of(first));
    List<Key> known = new ArrayList<>(keys.get(first));
    for (int i = first + 1; i < keys.size(); i++) {
      List<Key> added = keys.get(i);
      boolean related =
          added.stream().anyMatch(known::contains)
              || takesSigns
                  && !added.isEmpty()
                  && !known.isEmpty()
                  && (areSigns(added) || areSigns(known));
      if (related && added.stream().noneMatch(each -> clashes(each, known))) {
        group.add(i);
        known.addAll(added);
      }
    }
    return group;
  }

  private static boolean areSigns(List<Key> keys) {
    return keys.stream().allMatch(Key::isSign);
  }

  /** Whether it would give a name or a look a second meaning. */
  private static boolean clashes(Key key, List<Key> known) {
    return !known.contains(key)
        && known.stream()
            .anyMatch(other -> other.name.equals(key.name) || other.look.equals(key.look));
  }

  private static List<Key> keys(Figure.Subject subject) {
    Plot plot = subject.plot();
    List<Key> keys = new ArrayList<>();
    for (Series each : plot.legend()) {
      boolean stacked = each.style() == Series.Style.STACKED;
      int pattern = stacked ? StackPainter.placeOf(plot, each) : 0;
      keys.add(
          new Key(
              subject.labels().entry(each.name()),
              List.of(each.colour(), each.style(), pattern),
              !stacked && !each.style().isLayer()));
    }
    if (HeatPainter.lacksValues(plot)) {
      keys.add(new Key(HeatPainter.NO_VALUE, List.of(), true));
    }
    return keys.stream().filter(each -> !each.name.words().isEmpty()).toList();
  }
}
