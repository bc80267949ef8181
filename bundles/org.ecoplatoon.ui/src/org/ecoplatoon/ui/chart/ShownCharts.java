package org.ecoplatoon.ui.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.figure.FigureLabels;
import org.ecoplatoon.charts.figure.Panel;
import org.ecoplatoon.charts.figure.Scripts;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.charts.tools.FigureRecipe;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.PathEditor;

/** Finds the charts on the screen, and takes them as they are shown for a figure's panels. */
public final class ShownCharts {
  private static final String ORIGIN = ChartOrigin.class.getName();

  private ShownCharts() {}

  /** Notes how the figure command gets what the view now shows. */
  public static void setOrigin(PlotView view, ChartOrigin origin) {
    view.control().setData(ORIGIN, origin);
  }

  /** Those that have data, also on tabs that are not in front. */
  static List<PlotView> under(Control control) {
    if (control.getData() instanceof PlotView view) {
      return isEmpty(view.data()) ? List.of() : List.of(view);
    }
    return control instanceof Composite parent
        ? Stream.of(parent.getChildren()).flatMap(child -> under(child).stream()).toList()
        : List.of();
  }

  private static boolean isEmpty(Plot plot) {
    return plot.series().isEmpty() && plot.heat().isEmpty() && plot.scene().isEmpty();
  }

  /** From the control itself up to its window. */
  private static List<Control> ancestors(Control control) {
    List<Control> line = new ArrayList<>(List.of(control));
    for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
      line.add(parent);
    }
    return line;
  }

  static Optional<PathEditor> editorOf(Control control) {
    List<Control> line = ancestors(control);
    return Editors.all().stream().filter(each -> line.contains(each.content())).findFirst();
  }

  /** All in the open editors but these. Those near a control come first. */
  static List<FigureRecipe.Part> besides(List<PlotView> taken, Control near) {
    List<Control> line = ancestors(near);
    return Editors.all().stream()
        .flatMap(editor -> under(editor.content()).stream())
        .filter(view -> !taken.contains(view))
        .sorted(
            Comparator.comparingLong(
                view -> -ancestors(view.control()).stream().filter(line::contains).count()))
        .map(view -> partOf(view, editorOf(view.control())))
        .toList();
  }

  /** With its zoom and cursors, and without its hidden series. */
  static FigureRecipe.Part partOf(PlotView view, Optional<PathEditor> editor) {
    Plot plot = view.data();
    Plot whole = view.whole().get();
    List<String> shown = plot.legend().stream().map(Series::name).toList();
    Map<String, String> entries = new HashMap<>();
    editor
        .flatMap(ChartOffer::of)
        .ifPresent(
            offer ->
                shown.forEach(
                    name -> entries.put(name, Scripts.literal(offer.entry().apply(name)))));
    return new FigureRecipe.Part(
        new Panel(
                plot,
                Optional.of(view.xSpan()).filter(span -> !span.equals(whole.xSpan())),
                Optional.of(view.ySpan()).filter(span -> !span.equals(plot.ySpan(view.xSpan()))),
                FigureLabels.of(plot))
            .renaming(entries),
        whole.legend().stream().map(Series::name).filter(name -> !shown.contains(name)).toList(),
        view.cursorPair(),
        editor.map(PathEditor::path),
        view.control().getData(ORIGIN) instanceof ChartOrigin origin
            ? Optional.of(origin)
            : Optional.empty());
  }
}
