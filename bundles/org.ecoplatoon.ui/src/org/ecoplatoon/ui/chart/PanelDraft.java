package org.ecoplatoon.ui.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ecoplatoon.charts.figure.FigureLabels;
import org.ecoplatoon.charts.figure.Panel;
import org.ecoplatoon.charts.figure.Scripts;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.tools.FigureRecipe;

/** A chart that the export dialog offers, with what the user has typed into its fields. */
final class PanelDraft {
  static final String TITLE = "Title";
  static final String X_LABEL = "x label";
  static final String Y_LABEL = "y label";
  static final String SCALE_LABEL = "Scale label";

  private final FigureRecipe.Part shown;
  private final Map<String, String> texts = new HashMap<>();
  private boolean ticked;

  PanelDraft(FigureRecipe.Part shown, boolean ticked) {
    this.shown = shown;
    this.ticked = ticked;
    FigureLabels labels = shown.panel().labels();
    texts.putAll(
        Map.of(
            TITLE,
            labels.title(),
            X_LABEL,
            labels.x(),
            Y_LABEL,
            labels.y(),
            SCALE_LABEL,
            labels.scale()));
  }

  FigureRecipe.Part shown() {
    return shown;
  }

  Plot plot() {
    return shown.panel().plot();
  }

  boolean isTicked() {
    return ticked;
  }

  void tick(boolean wanted) {
    ticked = wanted;
  }

  String text(String field) {
    return texts.getOrDefault(field, "");
  }

  void type(String field, String text) {
    texts.put(field, text);
  }

  AxisRange xSpan() {
    return shown.panel().xRange().orElseGet(plot()::xSpan);
  }

  AxisRange ySpan(AxisRange xSpan) {
    return shown.panel().yRange().orElseGet(() -> plot().ySpan(xSpan));
  }

  /** Throws InputException for a field that is wrong. */
  FigureRecipe.Part part() {
    Panel panel = shown.panel();
    Optional<AxisRange> xRange = range("x", plot().x(), this::xSpan).or(panel::xRange);
    return shown.with(
        new Panel(
            plot(),
            xRange,
            range("y", plot().y(), () -> ySpan(xRange.orElseGet(this::xSpan))).or(panel::yRange),
            new FigureLabels(
                words(TITLE),
                words(X_LABEL),
                words(Y_LABEL),
                words(SCALE_LABEL),
                panel.labels().entries())));
  }

  private String words(String field) {
    return Scripts.checked(text(field).strip(), field);
  }

  /** An empty end stays where the chart has it. */
  private Optional<AxisRange> range(String name, PlotAxis axis, Supplier<AxisRange> usual) {
    String from = name + " from";
    String to = name + " to";
    if (text(from).isBlank() && text(to).isBlank()) {
      return Optional.empty();
    }
    return Optional.of(
        axis.range(
            text(from).isBlank() ? usual.get().lower() : FieldGrid.number(from, text(from)),
            text(to).isBlank() ? usual.get().upper() : FieldGrid.number(to, text(to)),
            "The " + name + " axis"));
  }
}
