package org.ecoplatoon.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Section;
import org.ecoplatoon.model.VehicleTypes;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;

/** A scrolling page of forms, which is built anew when the study's structure changes. */
abstract class FormPage {
  protected final StudySession session;
  private Object builtFor = this;
  private Runnable refresher = () -> {};
  private Runnable later = () -> {};

  FormPage(StudySession session) {
    this.session = session;
  }

  /** All that {@link #build} depends on, apart from what fields follow by themselves. */
  abstract Object structure();

  abstract void build(Composite body);

  /** For what stays above the forms, and is not built anew. */
  void buildTop(Composite top) {}

  /** Selects those of the elements that this page lists. */
  void select(List<StudyElement> elements) {}

  final Study study() {
    return session.study();
  }

  /** For a change of structure that is not in the model, such as the selection. */
  final void refresh() {
    refresher.run();
  }

  /** The same, for a change that may come from one of the forms. */
  final void refreshLater() {
    later.run();
  }

  final void attach(Composite page) {
    Label unmodelled =
        Widgets.hint(
            Widgets.wide(Widgets.panel(page, 1, 12)),
            "The source has an error that the forms cannot show. Correct it on the Source tab.");
    Widgets.setShown(unmodelled.getParent(), false);
    Composite forms = Widgets.filling(Widgets.panel(page, 1, 0));
    buildTop(Widgets.wide(Widgets.panel(forms, 1, 0)));
    var scroller = new Scroller(forms, 10);
    refresher =
        () -> {
          boolean modelled = session.source().get().modelled();
          Widgets.setShown(unmodelled.getParent(), !modelled);
          Widgets.setShown(forms, modelled);
          // A hidden page catches up when it is shown.
          if (page.getVisible() && !rebuild(scroller)) {
            scroller.reflow();
          }
        };
    // Later, since the change may come from a control that the new build disposes of.
    later =
        () ->
            page.getDisplay()
                .asyncExec(
                    () -> {
                      if (!page.isDisposed()) {
                        refresh();
                      }
                    });
    page.addListener(SWT.Show, event -> later.run());
    session.source().watch(page, source -> later.run());
    session.analysis().watch(page, analysis -> later.run());
    session.typos().watch(page, typos -> later.run());
    session.unfolded().watch(page, kinds -> later.run());
    session
        .revealed()
        .watch(
            page,
            revealed ->
                revealed.ifPresent(
                    slot -> {
                      select(slot.elements());
                      if (page.getVisible()) {
                        rebuild(scroller);
                      }
                    }));
    // Before the fields, which scroll to where they then are.
    session
        .spotlit()
        .watch(
            page,
            lit -> {
              if (lit.isPresent() && page.getVisible()) {
                refresh();
                page.layout(true, true);
              }
            });
  }

  /** Returns false if the forms were up to date. */
  private boolean rebuild(Scroller scroller) {
    if (structure().equals(builtFor)) {
      return false;
    }
    builtFor = structure();
    KeptFocus.during(scroller.body(), () -> scroller.rebuild(this::build));
    return true;
  }

  /** A titled section with a form for one element. */
  final ElementForm section(Composite body, String title, StudyElement element) {
    return section(body, title, List.of(element));
  }

  /** The same for several of one kind, which are edited together. */
  final ElementForm section(Composite body, String title, List<StudyElement> elements) {
    Section section = Widgets.wide(new Section(body, ExpandableComposite.TITLE_BAR));
    section.setBackground(Widgets.colour(Tone.PAGE));
    section.setTitleBarBackground(Widgets.colour(Tone.BAND));
    section.setTitleBarBorderColor(Widgets.colour(Tone.BORDER));
    section.setTitleBarForeground(Widgets.colour(Tone.TEXT));
    section.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    section.setText(Widgets.literal(title));
    Composite client = Widgets.panel(section, FieldRow.COLUMNS, 2);
    section.setClient(client);
    Spotlight.on(section, session, new Slot(elements, ""), client);
    return new ElementForm(client, session, elements);
  }

  /** For a list whose selected row has the form below. {@code update} fills it. */
  final void follow(Table list, IntConsumer select, Runnable update) {
    session.source().watch(list, source -> update.run());
    session.revealed().watch(list, slot -> update.run());
    Widgets.onSelection(
        () -> {
          select.accept(list.getSelectionIndex());
          update.run();
          refresh();
        },
        list);
  }

  /** Brings a part that was just added into view. */
  final void reveal(StudyElement element) {
    session.reveal(new Slot(List.of(element), ""));
  }

  /** The element and the contribution that it chooses. */
  final List<Object> shapeOf(StudyElement element) {
    return List.of(element, session.catalog().chosenBy(element));
  }

  /** For a new part that needs a type: the truck, which differs most, or else any other. */
  final String unusedType(List<String> used) {
    return VehicleTypes.names(study(), session.catalog()).stream()
        .filter(name -> !used.contains(name))
        .max(Comparator.comparing("truck"::equals))
        .orElse(VehicleTypes.NONE);
  }

  /** The first of "stem", "stem-2", ... that is not taken. */
  static String freeName(String stem, List<String> taken) {
    String name = stem;
    for (int number = 2; taken.stream().anyMatch(name::equalsIgnoreCase); number++) {
      name = stem + "-" + number;
    }
    return name;
  }
}
