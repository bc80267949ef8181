package org.ecoplatoon.ui.chart;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.figure.Arrangement;
import org.ecoplatoon.charts.figure.Arrangement.Shared;
import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.figure.FigureFormat;
import org.ecoplatoon.charts.figure.FigureSize;
import org.ecoplatoon.charts.figure.FigureSize.Preset;
import org.ecoplatoon.charts.figure.FigureStyle;
import org.ecoplatoon.charts.figure.Length;
import org.ecoplatoon.charts.tools.FigureRecipe;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.ui.widgets.Widgets;

/**
 * The export dialog's fields for the figure as a whole. They match the figure command's options.
 */
final class FigureFields {
  private static final String SIZE = "Size";
  private static final String WIDTH = "Width";
  private static final String HEIGHT = "Height";
  private static final String UNIT = "Unit";
  private static final String FONT = "Font size, pt";
  private static final String STYLE = "Style";
  private static final String LEGEND = "Legend";
  private static final String FORMAT = "Format";
  private static final String DPI = "Dots per inch";

  /** The rows of panels for which a remembered height was meant. */
  private static final String ROWS = "Rows";

  private static final List<String> REMEMBERED =
      List.of(WIDTH, HEIGHT, UNIT, FONT, STYLE, LEGEND, FORMAT, DPI);

  private final Map<String, String> remembered;
  private final Runnable changed;
  private final FieldGrid grid;
  private final Map<String, Text> texts = new HashMap<>();
  private final Map<String, Combo> choices = new HashMap<>();
  private final Map<Shared, Button> shared = new EnumMap<>(Shared.class);
  private final FieldGrid ofSeveral;
  private final Combo columns;
  private final Button letters;
  private Length.Unit unit = Length.Unit.CM;
  private int panels = 1;
  private int rows;
  private boolean hasOwnColumns;

  FigureFields(Composite parent, Map<String, String> remembered, Runnable changed) {
    this.remembered = remembered;
    this.changed = changed;
    String knownRows = remembered.getOrDefault(ROWS, "");
    rows = knownRows.matches("[1-9]") ? Integer.parseInt(knownRows) : 1;
    grid = FieldGrid.in(parent);
    grid.heading("Figure");
    addSize();
    unit = chosen(UNIT, Length.Unit.values());
    addLook();
    columns = grid.choice("Columns", List.of("1"), "");
    ofSeveral = FieldGrid.in(parent);
    ofSeveral.label("Share");
    Composite ticks = Widgets.panel(ofSeveral.grid(), Shared.values().length + 1, 0);
    GridDataFactory.fillDefaults().grab(true, false).span(3, 1).applyTo(ticks);
    addSharing(ticks);
    letters = FieldGrid.tick(ticks, "Letters", "Start the titles with (a), (b) and so on.");
    GridDataFactory.swtDefaults().grab(true, false).align(SWT.END, SWT.CENTER).applyTo(letters);
    Widgets.onSelection(
        () -> {
          hasOwnColumns = true;
          arrange();
        },
        columns);
    Widgets.onSelection(changed, letters);
  }

  private void addSize() {
    FigureSize usual = FigureStyle.DEFAULT.size();
    Combo preset =
        choice(
            SIZE,
            Stream.concat(Arrays.stream(Preset.values()).map(Preset::label), Stream.of("Custom"))
                .toList());
    Combo units =
        choice(UNIT, Arrays.stream(Length.Unit.values()).map(Length.Unit::symbol).toList());
    for (Text side :
        List.of(text(WIDTH, usual.width().number()), text(HEIGHT, usual.height().number()))) {
      side.addListener(SWT.Modify, event -> namePreset());
    }
    Widgets.onSelection(
        () -> {
          if (preset.getSelectionIndex() < Preset.values().length) {
            showSize(sizeOf(chosen(SIZE, Preset.values())));
            arrange();
          }
        },
        preset);
    Widgets.onSelection(
        () -> {
          Optional<FigureSize> before = sizeIfValid();
          unit = chosen(UNIT, Length.Unit.values());
          before.ifPresent(this::showSize);
          changed.run();
        },
        units);
  }

  private void addLook() {
    text(FONT, Decimals.format(FigureStyle.DEFAULT.fontSize()));
    choice(STYLE, List.of("Colour", "Greyscale"));
    Combo format = choice(FORMAT, Arrays.stream(FigureFormat.values()).map(Enum::name).toList());
    Text dpi = text(DPI, Integer.toString(Figure.DEFAULT_DPI));
    Runnable enable = () -> dpi.setEnabled(format() == FigureFormat.PNG);
    Widgets.onSelection(enable, format);
    enable.run();
    choice(LEGEND, List.of("Top", "Bottom", "Right", "Inside", "None"));
  }

  private void addSharing(Composite row) {
    for (Shared what : Shared.values()) {
      String name =
          switch (what) {
            case X -> "x axis";
            case Y -> "y axis";
            case SCALE -> "Scale";
            case LEGEND -> "Legend";
          };
      Button box = FieldGrid.tick(row, name, "Show it once for the panels in which it agrees.");
      Widgets.onSelection(changed, Widgets.named("share " + what.id(), box));
      shared.put(what, box);
    }
  }

  /** Offers what so many panels need, and makes room for their rows. */
  void follow(int count) {
    panels = Math.clamp(count, 1, Arrangement.MOST_PANELS);
    Widgets.offer(
        columns,
        IntStream.rangeClosed(1, panels).mapToObj(Integer::toString).toList(),
        Integer.toString(panels));
    columns.setEnabled(panels > 1);
    Widgets.setShown(ofSeveral.grid(), panels > 1);
    arrange();
  }

  /** A height that the user has typed stays. */
  private void arrange() {
    if (!hasOwnColumns) {
      sizeIfValid()
          .ifPresent(size -> columns.select(Arrangement.usualColumns(size.width(), panels) - 1));
    }
    Optional<Preset> usual =
        Arrays.stream(Preset.values())
            .filter(each -> isTyped(HEIGHT, sizeOf(each).height()))
            .findFirst();
    rows = arrangement().rows(panels);
    usual.ifPresent(each -> show(HEIGHT, sizeOf(each).height()));
    namePreset();
    changed.run();
  }

  private FigureSize sizeOf(Preset preset) {
    return preset.size().withMoreRows(rows - 1);
  }

  private Text text(String label, String usual) {
    Text text = grid.text(label, remembered.getOrDefault(label, usual), 1);
    text.addListener(SWT.Modify, event -> changed.run());
    texts.put(label, text);
    return text;
  }

  private Combo choice(String label, List<String> items) {
    Combo combo = grid.choice(label, items, remembered.getOrDefault(label, ""));
    Widgets.onSelection(changed, combo);
    choices.put(label, combo);
    return combo;
  }

  private <T> T chosen(String label, T[] values) {
    return values[choices.get(label).getSelectionIndex()];
  }

  private String typed(String label) {
    return texts.get(label).getText().strip();
  }

  private boolean isTyped(String label, Length length) {
    return typed(label).equals(length.in(unit).number());
  }

  private double number(String label) {
    return FieldGrid.number(label, typed(label));
  }

  private FigureSize size() {
    return new FigureSize(new Length(number(WIDTH), unit), new Length(number(HEIGHT), unit));
  }

  private Optional<FigureSize> sizeIfValid() {
    try {
      return Optional.of(size());
    } catch (InputException saidByThePreview) {
      return Optional.empty();
    }
  }

  private void showSize(FigureSize size) {
    show(WIDTH, size.width());
    show(HEIGHT, size.height());
  }

  private void show(String label, Length length) {
    texts.get(label).setText(length.in(unit).number());
  }

  private void namePreset() {
    choices
        .get(SIZE)
        .select(
            Arrays.stream(Preset.values())
                .filter(
                    each ->
                        isTyped(WIDTH, each.size().width())
                            && isTyped(HEIGHT, sizeOf(each).height()))
                .map(Preset::ordinal)
                .findFirst()
                .orElse(Preset.values().length));
  }

  private int dpi() {
    if (!typed(DPI).matches("\\d{1,6}")) {
      throw new InputException(
          DPI
              + ": "
              + Wording.quote(typed(DPI))
              + " is not a whole number. Write one such as 600.");
    }
    return Integer.parseInt(typed(DPI));
  }

  boolean isShared(Shared what) {
    return shared.get(what).getSelection();
  }

  private Arrangement arrangement() {
    return new Arrangement(
        columns.getSelectionIndex() + 1,
        Arrays.stream(Shared.values()).filter(this::isShared).collect(Collectors.toSet()),
        letters.getSelection());
  }

  /** Throws InputException for a field that is wrong. */
  FigureRecipe recipe(List<FigureRecipe.Part> parts, Map<String, String> renamed) {
    FigureFormat format = format();
    return new FigureRecipe(
        parts,
        renamed,
        new FigureStyle(
            size(),
            number(FONT),
            chosen(LEGEND, FigureStyle.LegendPlace.values()),
            choices.get(STYLE).getSelectionIndex() == 1,
            arrangement()),
        format,
        format == FigureFormat.PNG ? dpi() : Figure.DEFAULT_DPI);
  }

  FigureFormat format() {
    return chosen(FORMAT, FigureFormat.values());
  }

  void onFormat(Consumer<FigureFormat> action) {
    Widgets.onSelection(() -> action.accept(format()), choices.get(FORMAT));
  }

  /** The texts of the fields that suit any chart. */
  Map<String, String> look() {
    Map<String, String> look = new HashMap<>(Map.of(ROWS, Integer.toString(rows)));
    REMEMBERED.forEach(
        label ->
            look.put(
                label, choices.containsKey(label) ? choices.get(label).getText() : typed(label)));
    return look;
  }
}
