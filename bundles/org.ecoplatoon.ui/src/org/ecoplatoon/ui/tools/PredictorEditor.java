package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.report.ModelFolder;
import org.ecoplatoon.ui.chart.CataloguePage;
import org.ecoplatoon.ui.chart.PlotView;
import org.ecoplatoon.ui.widgets.NumberTable;
import org.ecoplatoon.ui.widgets.Tabs;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.PathEditor;

/** A predictor that was learnt from a recorded platoon: its errors, and the rank of its data. */
public final class PredictorEditor extends PathEditor {
  private static final String ERRORS = "Errors";

  @Override
  protected void build(Composite parent) {
    Path folder = path();
    load(() -> ModelFolder.read(folder), this::show);
  }

  private void show(ModelFolder model) {
    var tabs = new Tabs(content());
    Widgets.filling(tabs.control());
    tabs.add(
        ERRORS,
        page -> {
          Composite inset = Widgets.filling(Widgets.panel(page, 1, 8));
          Widgets.named("finding", Widgets.heading(inset, model.finding()));
          Widgets.hint(
              inset,
              "These are root mean square errors on the end of the log, which the model has not learnt from. The matrices are in model.mat, and in M.csv and S.csv, in "
                  + path()
                  + ".");
          Composite charts = Widgets.filling(Widgets.panel(inset, 2, 0));
          new PlotView(charts, "speed error").show(model.charts().speedError());
          new PlotView(charts, "gap error").show(model.charts().gapError());
        });
    tabs.add(
        "Table",
        page ->
            NumberTable.create(
                Widgets.filling(Widgets.panel(page, 1, 8)), model.table(), name -> false));
    tabs.add(
        "Charts",
        page -> {
          Composite inset = Widgets.filling(Widgets.panel(page, 1, 8));
          Widgets.hint(
              inset,
              "The Hankel matrix of the log has rank "
                  + model.rank()
                  + ". A sharp drop in its singular values shows how many directions hold the platoon's dynamics, and not noise.");
          CataloguePage.create(inset, "chart", model.charts().catalogue());
        });
    tabs.show(ERRORS);
  }
}
