package org.ecoplatoon.ui.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.ecoplatoon.charts.catalogue.Chart;
import org.ecoplatoon.charts.catalogue.ChartOrigin;
import org.ecoplatoon.charts.catalogue.Choice;
import org.ecoplatoon.charts.catalogue.Choices;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.StatusLine;
import org.ecoplatoon.ui.widgets.Widgets;

/** A chart of the catalogue, under a field for each thing that it asks. */
public final class ChartPanel {
  private final Map<Choice, String> labels;
  private final Composite bar;
  private final StatusLine status;
  private final PlotView view;
  private final BackgroundWork work;
  private final Map<Choices.Key, List<String>> answers = new HashMap<>();
  private final Map<Choices.Key, Control> fields = new HashMap<>();
  private Runnable draw = () -> {};
  private Optional<String> name = Optional.empty();

  /**
   * {@code labels} replace the usual ones of some fields. A field with an empty one is left out.
   */
  public ChartPanel(Composite page, String id, Map<Choice, String> labels) {
    this.labels = labels;
    bar = Widgets.row(page);
    status = new StatusLine(page, "chart status");
    view = new PlotView(page, id);
    work = new BackgroundWork(bar, status::complain);
  }

  /** For a chart of data that is in memory. */
  public void show(Chart chart) {
    follow(choices -> attempt(chart, choices).run());
  }

  /** For a chart that reads files. */
  public void load(Chart chart) {
    follow(
        choices -> work.<Runnable>submit(0, cancelled -> attempt(chart, choices), Runnable::run));
  }

  /**
   * Calls {@code drawer} now and after each answer. It is to run what {@link #attempt} returns.
   * Earlier answers stay where they suit the chart.
   */
  public void follow(Consumer<Choices> drawer) {
    draw = () -> drawer.accept(choices());
    draw.run();
  }

  /**
   * Plots on any thread, and returns what shows it. A chart that fails keeps its fields, since
   * another answer may be the cure.
   */
  public Runnable attempt(Chart chart, Choices choices) {
    try {
      Plot plot = chart.plot(choices);
      return () -> {
        present(plot, choices);
        ShownCharts.setOrigin(
            view, ChartOrigin.of(name.orElse(chart.id()), chart.takes(), choices));
      };
    } catch (InputException fault) {
      return () -> {
        present(Plot.of("", "", "", List.of()), choices);
        status.complain(FieldLabels.general().word(fault));
      };
    }
  }

  /** The next chart's name in its catalogue, which is not always its id. */
  void call(String listed) {
    name = Optional.of(listed);
  }

  public PlotView view() {
    return view;
  }

  /** The answers so far. */
  public Choices choices() {
    return Choices.preferred(answers);
  }

  public void answer(Choices.Key key, String value) {
    // To name the subject as the baseline swaps the two.
    if (key.choice() == Choice.BASELINE) {
      answers.remove(Choices.Key.of(Choice.SUBJECT), List.of(value));
    }
    answers.put(key, List.of(value));
    draw.run();
  }

  private void present(Plot plot, Choices choices) {
    status.say("", false);
    view.show(plot);
    // The legend chooses among controllers.
    List<Choices.Question> asked =
        choices.asked().stream()
            .filter(
                each -> each.key().choice() != Choice.CONTROLLER && !label(each.key()).isEmpty())
            .toList();
    fields.forEach(
        (key, field) ->
            Widgets.setShown(
                field.getParent(), asked.stream().anyMatch(each -> each.key().equals(key))));
    for (Choices.Question question : asked) {
      Control field = fields.computeIfAbsent(question.key(), this::addField);
      fill(field, question);
      field.getParent().moveBelow(null);
    }
    Widgets.setShown(bar, !asked.isEmpty());
    bar.getParent().layout(true, true);
  }

  private String label(Choices.Key key) {
    return (labels.getOrDefault(key.choice(), key.choice().label()) + " " + key.axis()).strip();
  }

  private Control addField(Choices.Key key) {
    Control field =
        key.choice().isCase() || key.choice() == Choice.TIME
            ? Widgets.labelledSpinner(bar, label(key), 1)
            : Widgets.labelledCombo(bar, label(key), List.of(), 0);
    field.getParent().setLayoutData(new RowData());
    Widgets.onSelection(
        () ->
            answer(
                key,
                field instanceof Combo combo
                    ? ((Choices.Question) combo.getData()).offered().get(combo.getSelectionIndex())
                    : Integer.toString(((Spinner) field).getSelection())),
        field);
    return field;
  }

  private static void fill(Control field, Choices.Question question) {
    String chosen = question.chosen().getFirst();
    field.setData(question);
    if (field instanceof Combo combo) {
      if (!List.of(combo.getItems()).equals(question.labels())) {
        combo.setItems(question.labels().toArray(String[]::new));
      }
      combo.select(question.offered().indexOf(chosen));
    } else {
      ((Spinner) field)
          .setValues(
              Integer.parseInt(chosen),
              Integer.parseInt(question.offered().getFirst()),
              Integer.parseInt(question.offered().getLast()),
              0,
              1,
              10);
    }
  }
}
