package org.ecoplatoon.ui.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.ui.widgets.Widgets;

/** A list from which one value is chosen. A default that is no value itself comes first. */
final class ChoiceField implements Field {
  private final Option option;
  private final Combo combo;
  private List<String> values = List.of();

  ChoiceField(Composite row, Option option, Runnable changed) {
    this.option = option;
    combo = Widgets.named(option.flag(), Widgets.combo(row, List.of(), 0));
    combo.setToolTipText(Widgets.literal(option.help()));
    Widgets.onSelection(changed, combo);
  }

  @Override
  public void offer(List<Choice> choices) {
    List<Choice> shown = new ArrayList<>(choices);
    if (!option.usual().isEmpty()
        && choices.stream().map(Choice::value).noneMatch(option.usual()::equals)) {
      shown.addFirst(Choice.of("", option.usual()));
    }
    values = shown.stream().map(Choice::value).toList();
    combo.setItems(shown.stream().map(Choice::name).toArray(String[]::new));
    combo.select(Math.max(0, values.indexOf(option.usual())));
    combo.requestLayout();
  }

  @Override
  public void choose(String value) {
    combo.select(Math.max(0, values.indexOf(value)));
  }

  @Override
  public Supplier<List<String>> read() {
    String value = values.isEmpty() ? "" : values.get(combo.getSelectionIndex());
    return () -> value.isEmpty() ? List.of() : List.of(value);
  }
}
