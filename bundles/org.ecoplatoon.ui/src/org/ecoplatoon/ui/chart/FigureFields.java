package org.ecoplatoon.ui.chart;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.figure.FigureFormat;
import org.ecoplatoon.charts.figure.FigureLabels;
import org.ecoplatoon.charts.figure.FigureSize;
import org.ecoplatoon.charts.figure.FigureStyle;
import org.ecoplatoon.charts.figure.Length;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.TypedNumbers;
import org.ecoplatoon.ui.widgets.Widgets;

/** The fields of the export dialog. They match the options of the figure command. */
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
  private static final String TITLE = "Title";
  private static final String X_LABEL = "x label";
  private static final String Y_LABEL = "y label";
  private static final String SCALE_LABEL = "Scale label";
  private static final String ENTRY = "entry ";
  private static final List<String> REMEMBERED =
      List.of(WIDTH, HEIGHT, UNIT, FONT, STYLE, LEGEND, FORMAT, DPI);

  /** What the fields ask for. Only PNG uses the dpi. */
  record Request(Figure.Subject subject, FigureStyle style, FigureFormat format, int dpi) {}

  private final Figure.Subject subject;
  private final Map<String, String> remembered;
  private final Runnable changed;
  private final Composite grid;
  private final Map<String, Text> texts = new HashMap<>();
  private final Map<String, Combo> choices = new HashMap<>();
  private Length.Unit unit = Length.Unit.CM;

  FigureFields(
      Composite parent, Figure.Subject subject, Map<String, String> remembered, Runnable changed) {
    this.subject = subject;
    this.remembered = remembered;
    this.changed = changed;
    grid = Widgets.wide(Widgets.panel(parent, 4, 0));
    addSize();
    unit = chosen(UNIT, Length.Unit.values());
    addLook();
    addWords();
  }

  private void addSize() {
    FigureSize usual = FigureStyle.DEFAULT.size();
    Combo preset =
        choice(
            SIZE,
            Stream.concat(
                    Arrays.stream(FigureSize.Preset.values()).map(FigureSize.Preset::label),
                    Stream.of("Custom"))
                .toList());
    Combo units =
        choice(UNIT, Arrays.stream(Length.Unit.values()).map(Length.Unit::symbol).toList());
    for (Text side :
        List.of(text(WIDTH, usual.width().number(), 1), text(HEIGHT, usual.height().number(), 1))) {
      side.addListener(SWT.Modify, event -> namePreset());
    }
    Widgets.onSelection(
        () -> {
          if (preset.getSelectionIndex() < FigureSize.Preset.values().length) {
            showSize(chosen(SIZE, FigureSize.Preset.values()).size());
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
    text(FONT, Decimals.format(FigureStyle.DEFAULT.fontSize()), 1);
    choice(STYLE, List.of("Colour", "Greyscale"));
    Combo format = choice(FORMAT, Arrays.stream(FigureFormat.values()).map(Enum::name).toList());
    Text dpi = text(DPI, Integer.toString(Figure.DEFAULT_DPI), 1);
    Runnable enable = () -> dpi.setEnabled(format() == FigureFormat.PNG);
    Widgets.onSelection(enable, format);
    enable.run();
    Combo legend = choice(LEGEND, List.of("Top", "Bottom", "Right", "Inside", "None"));
    GridDataFactory.swtDefaults().span(3, 1).applyTo(legend);
    legend.setEnabled(!subject.plot().legend().isEmpty());
    namePreset();
  }

  private void addWords() {
    FigureLabels labels = subject.labels();
    text(TITLE, labels.title(), 3).setMessage("left out");
    text(X_LABEL, labels.x(), 3).setMessage("left out");
    text(Y_LABEL, labels.y(), 3).setMessage("left out");
    if (subject.plot().scale().isPresent()) {
      text(SCALE_LABEL, labels.scale(), 3).setMessage("left out");
    }
    addRange("x", subject.plot().x(), subject.xSpan());
    addRange("y", subject.plot().y(), subject.ySpan());
    if (!subject.plot().legend().isEmpty()) {
      GridDataFactory.fillDefaults()
          .span(4, 1)
          .applyTo(Widgets.heading(grid, "Names in the legend"));
    }
    for (Series entry : subject.plot().legend()) {
      Text name = field(ENTRY + entry.name(), "", 4);
      name.setMessage(entry.name());
      name.setToolTipText(Widgets.literal(entry.name()));
    }
  }

  /** An empty end stays where the chart has it. */
  private void addRange(String name, PlotAxis axis, AxisRange span) {
    if (axis.categories().isEmpty()) {
      text(name + " from", "", 1).setMessage(Rounded.significant(span.lower(), 4));
      text(name + " to", "", 1).setMessage(Rounded.significant(span.upper(), 4));
    }
  }

  private Text text(String label, String usual, int columns) {
    Widgets.label(grid, label);
    return field(label, remembered.getOrDefault(label, usual), columns);
  }

  private Text field(String id, String content, int columns) {
    Text text = Widgets.named(id, new Text(grid, SWT.BORDER));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(columns, 1)
        .hint(50, SWT.DEFAULT)
        .applyTo(text);
    text.setText(content);
    text.addListener(SWT.Modify, event -> changed.run());
    texts.put(id, text);
    return text;
  }

  private Combo choice(String label, List<String> items) {
    Widgets.label(grid, label);
    Combo combo =
        Widgets.named(
            label, Widgets.combo(grid, items, items.indexOf(remembered.getOrDefault(label, ""))));
    GridDataFactory.fillDefaults().applyTo(combo);
    Widgets.onSelection(changed, combo);
    choices.put(label, combo);
    return combo;
  }

  private <T> T chosen(String label, T[] values) {
    return values[choices.get(label).getSelectionIndex()];
  }

  private String typed(String label) {
    return texts.containsKey(label) ? texts.get(label).getText().strip() : "";
  }

  private double number(String label) {
    String text = typed(label);
    return Decimals.parse(TypedNumbers.withPoint(text))
        .orElseThrow(
            () ->
                new InputException(
                    label
                        + ": "
                        + Wording.quote(text)
                        + " is not a clear number. Write one such as 8.5."));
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
    texts.get(WIDTH).setText(size.width().in(unit).number());
    texts.get(HEIGHT).setText(size.height().in(unit).number());
  }

  private void namePreset() {
    FigureSize.Preset[] presets = FigureSize.Preset.values();
    choices
        .get(SIZE)
        .select(
            IntStream.range(0, presets.length)
                .filter(
                    i ->
                        typed(WIDTH).equals(presets[i].size().width().in(unit).number())
                            && typed(HEIGHT).equals(presets[i].size().height().in(unit).number()))
                .findFirst()
                .orElse(presets.length));
  }

  private AxisRange range(String name, PlotAxis axis, AxisRange usual) {
    String from = name + " from";
    String to = name + " to";
    return typed(from).isEmpty() && typed(to).isEmpty()
        ? usual
        : axis.range(
            typed(from).isEmpty() ? usual.lower() : number(from),
            typed(to).isEmpty() ? usual.upper() : number(to),
            "The " + name + " axis");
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

  /** Throws InputException for a field that is wrong. */
  Request request() {
    Plot plot = subject.plot();
    Map<String, String> entries = new HashMap<>();
    plot.legend().stream()
        .map(Series::name)
        .filter(name -> !typed(ENTRY + name).isEmpty())
        .forEach(name -> entries.put(name, typed(ENTRY + name)));
    AxisRange xSpan = range("x", plot.x(), subject.xSpan());
    boolean refit = plot.isCurves() && !xSpan.equals(subject.xSpan());
    FigureFormat format = format();
    return new Request(
        new Figure.Subject(
            plot,
            xSpan,
            range("y", plot.y(), refit ? plot.ySpan(xSpan) : subject.ySpan()),
            new FigureLabels(
                typed(TITLE), typed(X_LABEL), typed(Y_LABEL), typed(SCALE_LABEL), entries)),
        new FigureStyle(
            size(),
            number(FONT),
            chosen(LEGEND, FigureStyle.LegendPlace.values()),
            choices.get(STYLE).getSelectionIndex() == 1),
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
    Map<String, String> look = new HashMap<>();
    REMEMBERED.forEach(
        label ->
            look.put(
                label, choices.containsKey(label) ? choices.get(label).getText() : typed(label)));
    return look;
  }
}
