package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.figure.Panel;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.tools.FigureRecipe;
import org.ecoplatoon.charts.tools.PlotFiles;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.FileActions;
import org.ecoplatoon.ui.workspace.PathEditor;

/** Saves charts: as a figure, which keeps their zoom, or as CSV, which has all of their data. */
public final class PlotExport {
  private PlotExport() {}

  /**
   * Adds a button that makes the charts in view on a page the panels of one figure. {@code prepare}
   * runs first, and may draw further charts to be offered.
   */
  public static void addButton(Composite bar, Composite page, Runnable prepare) {
    Widgets.button(
            bar,
            "Export Figure\u2026",
            () -> {
              prepare.run();
              List<PlotView> views =
                  ShownCharts.under(page).stream()
                      .filter(each -> each.control().isVisible())
                      .toList();
              if (views.isEmpty()) {
                Dialogs.error(
                    page.getShell(), "No chart is shown yet, so there is none to export.");
              } else {
                ask(page, views, List.of());
              }
            })
        .setToolTipText("Make these charts the panels of a figure for a paper.");
  }

  static void askForFigure(PlotView view) {
    ask(view.control(), List.of(view), List.of());
  }

  /** For a drawing that is no {@link PlotView}. */
  static void askForFigure(Control drawing, List<Panel> panels, IntFunction<ChartOrigin> origins) {
    ask(
        drawing,
        List.of(),
        IntStream.range(0, panels.size())
            .mapToObj(
                place ->
                    new FigureRecipe.Part(
                        panels.get(place),
                        List.of(),
                        Optional.empty(),
                        ShownCharts.editorOf(drawing).map(PathEditor::path),
                        Optional.of(origins.apply(place))))
            .toList());
  }

  private static void ask(Control near, List<PlotView> views, List<FigureRecipe.Part> more) {
    Optional<PathEditor> editor = ShownCharts.editorOf(near);
    new FigureDialog(
            near.getShell(),
            Stream.concat(
                    Stream.concat(
                            views.stream().map(view -> ShownCharts.partOf(view, editor)),
                            more.stream())
                        .map(part -> new PanelDraft(part, true)),
                    ShownCharts.besides(views, near).stream()
                        .map(part -> new PanelDraft(part, false)))
                .toList())
        .open();
  }

  static void askForCsv(PlotView view) {
    askForCsv(view.control().getShell(), List.of(view.plot()));
  }

  static void askForCsv(Shell shell, List<Plot> plots) {
    Dialogs.saveFile(
            shell,
            "Export Data",
            FileActions.currentFolder(shell),
            fileName(plots.getFirst()) + ".csv",
            ".csv")
        .ifPresent(file -> Dialogs.reportFailure(shell, () -> PlotFiles.writeCsv(plots, file)));
  }

  static String fileName(Plot plot) {
    return plot.title()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", "-")
        .replaceAll("^-|-$", "");
  }
}
