package org.ecoplatoon.charts.tools;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.figure.Arrangement;
import org.ecoplatoon.charts.figure.FigureFormat;
import org.ecoplatoon.charts.figure.FigureLabels;
import org.ecoplatoon.charts.figure.FigureStyle;
import org.ecoplatoon.charts.figure.Length;
import org.ecoplatoon.charts.figure.Panel;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/** The figure command that makes a recipe's figure again. */
public final class RecipeCommand {
  private final List<String> words = new ArrayList<>(List.of("figure"));

  /** Throws InputException if a panel is of a chart that the command cannot give. */
  public RecipeCommand(FigureRecipe recipe, Path file) {
    List<FigureRecipe.Part> parts = recipe.parts();
    for (int place = 0; place < parts.size(); place++) {
      if (parts.get(place).folder().isEmpty() || parts.get(place).origin().isEmpty()) {
        throw new InputException(
            "No command makes "
                + (parts.size() > 1 ? "panel " + Arrangement.letter(place) : "this chart")
                + " as it is shown. Press Add Chart, and take it from a result's list instead.");
      }
    }
    Path first = parts.getFirst().folder().orElseThrow();
    words.add(first.toString());
    parts.forEach(part -> addPanel(part, first));
    new TreeMap<>(recipe.renamed()).forEach((name, text) -> add("--rename", name + "=" + text));
    addStyle(recipe.style());
    if (parts.size() > 1) {
      addArrangement(recipe.style().arrangement());
    }
    if (recipe.format() == FigureFormat.PNG) {
      add("--dpi", recipe.dpi());
    }
    add("--out", file);
    words.add("--overwrite");
  }

  public List<String> arguments() {
    return List.copyOf(words);
  }

  /** As it is typed into this system's terminal. */
  public String line() {
    return words.stream()
        .map(Wording::forTerminal)
        .collect(Collectors.joining(" ", "ecoplatoon ", ""));
  }

  private void add(String flag, Object value) {
    words.addAll(List.of(flag, value.toString()));
  }

  private void addPanel(FigureRecipe.Part part, Path first) {
    ChartOrigin origin = part.origin().orElseThrow();
    add("--chart", origin.name());
    part.folder().filter(own -> !own.equals(first)).ifPresent(own -> add("--folder", own));
    origin
        .answers()
        .forEach(
            (key, value) ->
                add(
                    key.choice().option(),
                    key.axis().isEmpty() ? value : key.axis() + "=" + value));
    part.hidden().forEach(name -> add("--hide", name));
    Panel panel = part.panel();
    FigureLabels usual = FigureLabels.of(panel.plot());
    addIfChanged("--title", panel.labels().title(), usual.title());
    addIfChanged("--x-label", panel.labels().x(), usual.x());
    addIfChanged("--y-label", panel.labels().y(), usual.y());
    addIfChanged("--scale-label", panel.labels().scale(), usual.scale());
    panel.xRange().ifPresent(span -> add("--x-range", pair(span.lower(), span.upper())));
    panel.yRange().ifPresent(span -> add("--y-range", pair(span.lower(), span.upper())));
    part.cursors().ifPresent(both -> add("--cursors", pair(both.first(), both.second())));
  }

  private void addIfChanged(String flag, String value, String usual) {
    if (!value.equals(usual)) {
      add(flag, value);
    }
  }

  private static String pair(double first, double second) {
    return number(first) + "," + number(second);
  }

  /** Without the last digits that a zoom leaves, which no figure shows. */
  private static String number(double value) {
    return Decimals.format(new BigDecimal(value, new MathContext(12)).doubleValue());
  }

  private void addStyle(FigureStyle style) {
    FigureStyle usual = FigureStyle.DEFAULT;
    add("--width", joined(style.size().width()));
    add("--height", joined(style.size().height()));
    addIfChanged(
        "--font-size", Decimals.format(style.fontSize()), Decimals.format(usual.fontSize()));
    addIfChanged("--legend", id(style.legend()), id(usual.legend()));
    if (style.grey()) {
      words.add("--grey");
    }
  }

  private static String joined(Length length) {
    return length.number() + length.unit().symbol();
  }

  private static String id(FigureStyle.LegendPlace place) {
    return place.name().toLowerCase(Locale.ROOT);
  }

  private void addArrangement(Arrangement arrangement) {
    add("--columns", arrangement.columns());
    addIfChanged("--share", shared(arrangement), shared(Arrangement.STACKED));
    if (!arrangement.lettered()) {
      words.add("--no-letters");
    }
  }

  private static String shared(Arrangement arrangement) {
    return arrangement.shared().isEmpty()
        ? "none"
        : arrangement.shared().stream()
            .sorted()
            .map(Arrangement.Shared::id)
            .collect(Collectors.joining(","));
  }
}
