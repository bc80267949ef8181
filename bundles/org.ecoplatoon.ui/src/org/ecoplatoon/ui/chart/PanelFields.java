package org.ecoplatoon.ui.chart;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.charts.figure.Arrangement.Shared;
import org.ecoplatoon.charts.figure.Panel;
import org.ecoplatoon.charts.figure.Scripts;
import org.ecoplatoon.charts.plot.AxisRange;
import org.ecoplatoon.charts.plot.Plot;
import org.ecoplatoon.charts.plot.PlotAxis;
import org.ecoplatoon.charts.plot.Rounded;
import org.ecoplatoon.charts.plot.Series;
import org.ecoplatoon.ui.widgets.Widgets;

/** The export dialog's fields that depend on its charts: one panel's, and the legend's names. */
final class PanelFields {
  private static final String SCRIPTS = "Write subscripts as v_{max}, and superscripts as m/s^2.";

  private final FieldGrid ofPanel;
  private final FieldGrid ofLegend;
  private final Predicate<Shared> isShared;
  private final Runnable changed;
  private final Map<String, String> names = new HashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private List<PanelDraft> panels = List.of();

  PanelFields(FieldGrid ofPanel, FieldGrid ofLegend, Predicate<Shared> isShared, Runnable changed) {
    this.ofPanel = ofPanel;
    this.ofLegend = ofLegend;
    this.isShared = isShared;
    this.changed = changed;
  }

  void follow(PanelList list) {
    panels = list.ticked();
    Widgets.clear(ofPanel.grid());
    list.edited().ifPresent(draft -> addPanel(draft, list.letter(draft)));
    Widgets.clear(ofLegend.grid());
    if (!entries().isEmpty()) {
      ofLegend.heading("Series, and their names in the legend");
    }
    entries().forEach(this::addEntry);
  }

  private List<String> entries() {
    return panels.stream()
        .flatMap(each -> each.plot().legend().stream())
        .map(Series::name)
        .distinct()
        .toList();
  }

  private void addPanel(PanelDraft draft, String letter) {
    if (!letter.isEmpty()) {
      ofPanel.heading("Panel " + letter);
    }
    addWords(draft, PanelDraft.TITLE, other -> false);
    addWords(draft, PanelDraft.X_LABEL, sharing(Shared.X, Plot::x, draft));
    addWords(draft, PanelDraft.Y_LABEL, sharing(Shared.Y, Plot::y, draft));
    if (draft.plot().scale().isPresent()) {
      addWords(draft, PanelDraft.SCALE_LABEL, sharing(Shared.SCALE, PanelFields::scaleAxis, draft));
    }
    AxisRange xSpan = draft.xSpan();
    addRange(draft, Shared.X, Plot::x, xSpan);
    addRange(draft, Shared.Y, Plot::y, draft.ySpan(xSpan));
  }

  private static PlotAxis scaleAxis(Plot plot) {
    return PlotAxis.linear(plot.scale().map(scale -> scale.label()).orElse(""));
  }

  private Predicate<PanelDraft> sharing(
      Shared what, Function<Plot, PlotAxis> axis, PanelDraft draft) {
    return other ->
        isShared.test(what) && Panel.agree(axis.apply(draft.plot()), axis.apply(other.plot()));
  }

  private void addWords(PanelDraft draft, String label, Predicate<PanelDraft> mates) {
    Text text = add(draft, label, 3, mates);
    text.setMessage("left out");
    text.setToolTipText(SCRIPTS);
  }

  private void addRange(
      PanelDraft draft, Shared which, Function<Plot, PlotAxis> axis, AxisRange span) {
    if (axis.apply(draft.plot()).categories().isEmpty()) {
      Predicate<PanelDraft> mates = sharing(which, axis, draft);
      add(draft, which.id() + " from", 1, mates).setMessage(Rounded.significant(span.lower(), 4));
      add(draft, which.id() + " to", 1, mates).setMessage(Rounded.significant(span.upper(), 4));
    }
  }

  /** What is typed for a shared axis goes to all panels that have it. */
  private Text add(PanelDraft draft, String label, int columns, Predicate<PanelDraft> mates) {
    Text text = ofPanel.text(label, draft.text(label), columns);
    text.addListener(
        SWT.Modify,
        event -> {
          panels.stream()
              .filter(each -> each == draft || mates.test(each))
              .forEach(each -> each.type(label, text.getText()));
          changed.run();
        });
    return text;
  }

  private void addEntry(String name) {
    Button shown =
        FieldGrid.tick(ofLegend.grid(), "", Widgets.literal("Show " + name + " in the figure."));
    Widgets.named("show " + name, shown).setSelection(!hidden.contains(name));
    Widgets.onSelection(
        () -> {
          if (!hidden.remove(name)) {
            hidden.add(name);
          }
          changed.run();
        },
        shown);
    Text text = ofLegend.field("entry " + name, names.getOrDefault(name, ""), 1);
    text.setMessage(name);
    text.setToolTipText(Widgets.literal("In place of " + name + ". " + SCRIPTS));
    text.addListener(
        SWT.Modify,
        event -> {
          names.put(name, text.getText().strip());
          changed.run();
        });
  }

  Set<String> hidden() {
    return Set.copyOf(hidden);
  }

  /** The user's texts for the legend's entries. Throws InputException for one that is wrong. */
  Map<String, String> renamed() {
    Map<String, String> renamed = new HashMap<>();
    for (String name : entries()) {
      String text = names.getOrDefault(name, "");
      if (!text.isEmpty() && !hidden.contains(name)) {
        renamed.put(name, Scripts.checked(text, "The name for " + name));
      }
    }
    return renamed;
  }
}
