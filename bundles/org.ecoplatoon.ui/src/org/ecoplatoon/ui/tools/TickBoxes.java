package org.ecoplatoon.ui.tools;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.ui.widgets.Widgets;

/** An option for which any number of values are ticked. */
final class TickBoxes implements Field {
  private final Option option;
  private final Composite row;
  private final Runnable changed;

  TickBoxes(Composite room, Option option, Runnable changed) {
    this.option = option;
    this.changed = changed;
    row = Widgets.named(option.flag(), Widgets.row(room));
    ((RowLayout) row.getLayout()).marginTop = 6;
  }

  @Override
  public void offer(List<Choice> choices) {
    Widgets.clear(row);
    for (Choice choice : choices) {
      Button box = Widgets.named(choice.value(), new Button(row, SWT.CHECK));
      box.setText(Widgets.literal(choice.name()));
      box.setSelection(choice.usual());
      Widgets.onSelection(changed, box);
    }
  }

  @Override
  public Supplier<List<String>> read() {
    Control[] boxes = row.getChildren();
    List<String> ticked =
        Stream.of(boxes)
            .filter(box -> ((Button) box).getSelection())
            .map(box -> (String) box.getData(Widgets.ID))
            .toList();
    return () -> Field.ticked(option, ticked, boxes.length > 0);
  }
}
