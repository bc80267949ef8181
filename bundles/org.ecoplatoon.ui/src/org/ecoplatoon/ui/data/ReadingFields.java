package org.ecoplatoon.ui.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.api.TextParameter;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.study.ReadingOption;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.TypedValues;
import org.ecoplatoon.ui.widgets.Widgets;

/**
 * A field for each option of reading. Only those that the file has raised, or that have an answer,
 * are unfolded.
 */
final class ReadingFields {

  private static final Map<String, String> CHOICE_NAMES =
      Map.of(
          "stated",
          "as in the file",
          "us",
          "\u00b5s",
          "d",
          "days",
          "mps",
          "m/s",
          "kmh",
          "km/h",
          "fps",
          "ft/s",
          "refuse",
          "not allowed",
          "cut",
          "cut them out",
          "bridge",
          "bridge them");

  private final Map<ReadingOption, Control> fields = new LinkedHashMap<>();
  private final Set<ReadingOption> raised = new HashSet<>();
  private final Composite grid;
  private final Button showAll;
  private final Runnable changed;
  private boolean filling;

  ReadingFields(Composite page, List<ReadingOption> options, int columns, Runnable changed) {
    this.changed = changed;
    grid = Widgets.wide(Widgets.panel(page, columns, 0));
    ((GridLayout) grid.getLayout()).makeColumnsEqualWidth = true;
    ((GridLayout) grid.getLayout()).horizontalSpacing = 16;
    ((GridLayout) grid.getLayout()).verticalSpacing = 2;
    options.forEach(this::addField);
    showAll = Widgets.named("All options", new Button(page, SWT.CHECK));
    showAll.setText(
        "Show all options for reading the file"
            + (options.stream().anyMatch(each -> each.name().equals("smooth"))
                ? ", such as cropping and smoothing"
                : ""));
    Widgets.onSelection(this::fold, showAll);
    fold();
  }

  private void addField(ReadingOption option) {
    Composite pair = Widgets.wide(Widgets.panel(grid, 2, 0));
    GridDataFactory.swtDefaults()
        .hint(120, SWT.DEFAULT)
        .applyTo(Widgets.label(pair, option.label()));
    boolean listed =
        option.name().matches("member|sheet|variable") || option.name().endsWith("olumn");
    Control field =
        !option.choices().isEmpty()
            ? Widgets.combo(
                pair,
                option.choices().stream()
                    .map(each -> CHOICE_NAMES.getOrDefault(each, each))
                    .toList(),
                0)
            : listed ? new Combo(pair, SWT.DROP_DOWN) : new Text(pair, SWT.BORDER);
    field.addListener(
        option.choices().isEmpty() ? SWT.Modify : SWT.Selection,
        event -> {
          if (!filling) {
            raised.add(option);
            changed.run();
          }
        });
    Widgets.named(option.name(), Widgets.wide(field))
        .setToolTipText(
            option.parameter().description()
                + (option.isOfStudies() ? " In a study: " + option.name() : ""));
    fields.put(option, field);
  }

  private void fold() {
    fields.forEach(
        (option, field) ->
            Widgets.setShown(field.getParent(), showAll.getSelection() || raised.contains(option)));
    Widgets.setShown(grid, showAll.getSelection() || !raised.isEmpty());
  }

  /** For another file, which the answers about the last one would misread. */
  void clear() {
    filling = true;
    fields.forEach(
        (option, field) -> {
          if (field instanceof Text text) {
            text.setText("");
          } else if (option.choices().isEmpty()) {
            ((Combo) field).setText("");
          } else {
            ((Combo) field).select(0);
          }
        });
    filling = false;
    raised.clear();
    fold();
  }

  /** Unfolds the options that a message of the reader names. Returns it with their labels. */
  String raise(Message message) {
    message
        .mentions()
        .forEach(
            mention ->
                fields.keySet().stream()
                    .filter(option -> option.isMeantBy(mention))
                    .forEach(raised::add));
    fold();
    Map<String, String> labels =
        fields.keySet().stream()
            .collect(Collectors.toMap(ReadingOption::flag, ReadingOption::label));
    return FieldLabels.of(labels).withChoices(CHOICE_NAMES).word(message);
  }

  /** Fills the lists of sheets and columns. */
  void offer(Map<String, List<String>> choices) {
    filling = true;
    fields.forEach(
        (option, field) -> {
          String[] items =
              choices
                  .getOrDefault(
                      option.name(),
                      option.name().endsWith("Column")
                          ? choices.getOrDefault("column", List.of())
                          : List.of())
                  .toArray(String[]::new);
          if (field instanceof Combo combo
              && option.choices().isEmpty()
              && !Arrays.equals(items, combo.getItems())) {
            String typed = combo.getText();
            combo.setItems(items);
            combo.setText(typed);
          }
        });
    filling = false;
  }

  /** The answers as they are now. Taking them throws InputException if one is not allowed. */
  Supplier<ReadOptions> answers() {
    Map<ReadingOption, String> typed = new LinkedHashMap<>();
    fields.keySet().forEach(option -> typed.put(option, typed(option)));
    return () -> {
      Map<String, String> values = new HashMap<>();
      typed.forEach((option, text) -> values.put(option.name(), value(option, text)));
      values.values().removeIf(String::isEmpty);
      return ReadingOption.toReadOptions(values);
    };
  }

  /** As a study spells it; empty for an empty field. */
  private static String value(ReadingOption option, String typed) {
    return typed.isBlank() || option.parameter() instanceof TextParameter
        ? typed.strip()
        : TypedValues.normalise(option.label(), option.parameter(), typed);
  }

  private String typed(ReadingOption option) {
    Control field = fields.get(option);
    if (field instanceof Combo combo) {
      return option.choices().isEmpty()
          ? combo.getText()
          : combo.getSelectionIndex() > 0 ? option.choices().get(combo.getSelectionIndex()) : "";
    }
    return ((Text) field).getText();
  }
}
