package org.ecoplatoon.ui.result;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.ecoplatoon.charts.run.TrajectoryChart;
import org.ecoplatoon.model.Need;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;

/** A button whose menu ticks what the Trajectories tab shows. */
final class ChartChooser {
  /** The charts in their order, and whether the prediction and the road show too. */
  record Chosen(List<TrajectoryChart> charts, boolean prediction, boolean road) {
    boolean has(TrajectoryChart.Scope scope) {
      return charts.stream().anyMatch(chart -> chart.scope() == scope);
    }
  }

  private final Map<TrajectoryChart, MenuItem> items = new EnumMap<>(TrajectoryChart.class);
  private final MenuItem prediction;
  private final MenuItem road;
  private final boolean compares;
  private final TrafficChoice traffic;
  private final WatchedValue<Chosen> chosen =
      new WatchedValue<>(new Chosen(List.of(), false, true));
  private boolean touched;

  /** {@code compares} says whether there are two controllers to take differences of. */
  ChartChooser(Composite bar, TrafficChoice traffic, boolean compares) {
    this.traffic = traffic;
    this.compares = compares;
    var menu = new Menu(bar);
    Button button = Widgets.button(bar, "Charts\u2026", () -> menu.setVisible(true));
    button.setToolTipText("Choose the charts to show.");
    button.setMenu(menu);
    TrajectoryChart.Scope group = TrajectoryChart.values()[0].scope();
    for (TrajectoryChart chart : TrajectoryChart.offeredBy(traffic)) {
      if (chart.scope() != group) {
        new MenuItem(menu, SWT.SEPARATOR);
        group = chart.scope();
      }
      MenuItem item = addItem(menu, chart.label(traffic));
      item.setEnabled(compares || group != TrajectoryChart.Scope.TWO_CONTROLLERS);
      items.put(chart, item);
    }
    new MenuItem(menu, SWT.SEPARATOR);
    prediction = addItem(menu, "Prediction");
    road = addItem(menu, traffic.offers(Need.LEADER) ? "Road" : "Map");
    road.setSelection(true);
    prediction.setEnabled(traffic.offers(Need.FIXED_PLATOON));
    suggest(false, false);
  }

  private MenuItem addItem(Menu menu, String text) {
    var item = new MenuItem(menu, SWT.CHECK);
    item.setText(text);
    Widgets.onSelection(
        () -> {
          touched = true;
          read();
        },
        item);
    return item;
  }

  /** The charts that suit the road and the controllers, unless the user has made a choice. */
  void suggest(boolean ring, boolean signals) {
    if (!touched) {
      boolean platoon = traffic.offers(Need.FIXED_PLATOON);
      TrajectoryChart diagram =
          ring ? TrajectoryChart.TIME_SPACE : TrajectoryChart.diagramOf(traffic);
      TrajectoryChart energy =
          compares ? TrajectoryChart.ENERGY_DIFFERENCE : TrajectoryChart.ENERGY;
      // The total energy says little where the runs hold different trips.
      var usual =
          !traffic.offers(Need.LEADER)
              ? Set.of(TrajectoryChart.SPEED, TrajectoryChart.POWER, diagram)
              : Set.of(
                  TrajectoryChart.SPEED,
                  TrajectoryChart.GAP,
                  signals
                      ? TrajectoryChart.SIGNAL
                      : platoon ? diagram : TrajectoryChart.ACCELERATION,
                  platoon ? energy : diagram);
      items.forEach((chart, item) -> item.setSelection(usual.contains(chart)));
      read();
    }
  }

  private void read() {
    var now =
        new Chosen(
            items.entrySet().stream()
                .filter(entry -> entry.getValue().getSelection())
                .map(Map.Entry::getKey)
                .toList(),
            prediction.getSelection(),
            road.getSelection());
    if (!now.equals(chosen.get())) {
      chosen.set(now);
    }
  }

  WatchedValue<Chosen> chosen() {
    return chosen;
  }
}
