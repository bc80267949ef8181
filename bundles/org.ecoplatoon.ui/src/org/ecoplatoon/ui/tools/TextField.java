package org.ecoplatoon.ui.tools;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.ui.widgets.TypedValues;
import org.ecoplatoon.ui.widgets.Widgets;

/** An option that is typed, with its help beside it. While it is empty, it shows the default. */
final class TextField implements Field {
  private static final int WIDTH = 130;
  private static final int LONG_WIDTH = 260;

  /** A default with more would be cut in a field of the usual width. */
  private static final int MOST_LETTERS = 17;

  private final Option option;
  private final Text text;
  private String offered = "";

  TextField(Composite row, Option option, Runnable changed) {
    this.option = option;
    text = Widgets.named(option.flag(), new Text(row, SWT.BORDER));
    text.setMessage(option.usual());

    text.addListener(SWT.Modify, event -> changed.run());
    if (option.type() == OptionType.Plain.SENTENCE) {
      Widgets.wide(text).setToolTipText(Widgets.literal(option.help()));
      return;
    }
    boolean isLong = option.has(Option.Trait.REPEATED) || option.usual().length() > MOST_LETTERS;
    GridDataFactory.swtDefaults().hint(isLong ? LONG_WIDTH : WIDTH, SWT.DEFAULT).applyTo(text);
    Widgets.hint(row, option.help() + howToList());
  }

  private String howToList() {
    if (option.has(Option.Trait.REPEATED)) {
      return " Write " + option.placeholder() + ", with semicolons between several.";
    }
    return option.has(Option.Trait.LIST)
            && option.type() instanceof OptionType.Bounded(Parameter range)
        ? range instanceof IntegerParameter
            ? " List them as in 1 4 7-10."
            : "  Put blanks between several."
        : "";
  }

  /** The first choice is filled in, unless the user has typed something meanwhile. */
  @Override
  public void offer(List<Choice> choices) {
    boolean untouched = text.getText().equals(offered);
    offered = choices.isEmpty() ? "" : choices.getFirst().value();
    if (untouched) {
      text.setText(offered);
    }
  }

  @Override
  public Supplier<List<String>> read() {
    String typed = text.getText().strip();
    return () -> typed.isEmpty() ? List.of() : values(typed).toList();
  }

  /** In a list of real numbers, a comma between digits is a decimal comma. */
  private Stream<String> values(String typed) {
    if (!(option.type() instanceof OptionType.Bounded(Parameter range))
        || option.isLiftedBy(typed)) {
      return option.takesMany() ? Stream.of(typed.split("\\s*;\\s*")) : Stream.of(typed);
    }
    if (!option.takesMany()) {
      return Stream.of(number(range, typed));
    }
    return range instanceof IntegerParameter
        ? Stream.of(typed.split("[\\s;,]+", -1)).flatMap(word -> wholeNumbers(range, word))
        : Stream.of(typed.split(",?[\\s;]+", -1)).map(word -> number(range, word));
  }

  /** Of one number, or of a range such as "7-10". */
  private Stream<String> wholeNumbers(Parameter range, String word) {
    String[] ends = word.matches("\\d+-\\d+") ? word.split("-") : new String[] {word, word};
    int first = Integer.parseInt(number(range, ends[0]));
    int last = Integer.parseInt(number(range, ends[1]));
    if (last < first) {
      throw new InputException(
          option.mention(),
          ": the range " + word + " runs backwards. Write the lower number first.");
    }
    return IntStream.rangeClosed(first, last).mapToObj(Integer::toString);
  }

  private String number(Parameter range, String typed) {
    return TypedValues.normalise(option.label(), range, typed);
  }
}
