package org.ecoplatoon.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.ParameterCaption;
import org.ecoplatoon.model.TypedNumbers;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.VariantSpec;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Pasting;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Widgets;

/** Small elements of which there may be many, each in one line of a form. Errors go below it. */
record ElementLines(ElementForm form, StudySession session) {
  private static final int SPACING = 10;
  private static final int NARROW_SPACING = 4;

  private static final String REMOVE = "<a>Remove</a>";
  private static final int NAME_WIDTH = 50;
  private static final int LINK_WIDTH = 70;
  private static final int CROSS_WIDTH = 16;

  private static final int NUMBER_WIDTH = 62;

  /** Its label, what it sets, and a button. */
  void addVariant(VariantSpec variant, Consumer<Composite> button) {
    Composite line = form.line(3);
    ElementForm own = form.part(variant);
    GridDataFactory.swtDefaults()
        .hint(FieldRow.LABEL_WIDTH - 40, SWT.DEFAULT)
        .applyTo(own.bareText(line, "label", "", "label", text -> text));
    Text set =
        own.bareText(
            line,
            "set",
            "",
            "nothing: the study as it is",
            text -> TypedNumbers.assignments(text, session.study(), session.catalog()));
    Pasting.separateWith(" ", Widgets.wide(set));
    button.accept(line);
  }

  /** A table of elements of one kind whose values are all numbers. None give no table. */
  void addTable(List<? extends StudyElement> elements) {
    if (elements.isEmpty()) {
      return;
    }
    StudyElement first = elements.getFirst();
    List<Parameter> columns = EcoreDeclarations.parameters(first.eClass());
    Composite table = form.line(columns.size() + 2);
    Widgets.label(table, "");
    List<Label> headings = new ArrayList<>();
    for (Parameter column : columns) {
      String label = ParameterCaption.of(first, column.name(), session.catalog()).label();
      Label heading =
          Widgets.label(table, label + (column.unit().isEmpty() ? "" : "\n" + column.unit()));
      heading.setToolTipText(column.description());
      GridDataFactory.swtDefaults()
          .align(SWT.FILL, SWT.TOP)
          .hint(NUMBER_WIDTH, SWT.DEFAULT)
          .applyTo(heading);
      headings.add(heading);
    }
    table.addListener(SWT.Resize, event -> fitColumns(table, headings));
    Widgets.wide(Widgets.label(table, ""));
    elements.forEach(element -> addRow(table, element, columns));
  }

  /** A narrow table gets smaller letters, and a cross for the word Remove. */
  private static void fitColumns(Composite table, List<Label> headings) {
    int width = table.getSize().x - NAME_WIDTH;
    boolean roomy = width - LINK_WIDTH >= headings.size() * (NUMBER_WIDTH + SPACING);
    ((GridLayout) table.getLayout()).horizontalSpacing = roomy ? SPACING : NARROW_SPACING;
    int each = (width - CROSS_WIDTH) / headings.size() - NARROW_SPACING;
    headings.forEach(
        heading ->
            ((GridData) heading.getLayoutData()).widthHint = Math.clamp(each, 1, NUMBER_WIDTH));
    for (Control cell : table.getChildren()) {
      if (cell instanceof Link remove) {
        remove.setText(roomy ? REMOVE : "<a>\u2715</a>");
      } else {
        cell.setFont(roomy ? null : Widgets.smallFont());
      }
    }
    table.layout(true);
    Scroller.reflowAround(table);
  }

  private void addRow(Composite table, StudyElement element, List<Parameter> columns) {
    String name = Elements.name(element);
    Label title = Widgets.label(table, name);
    Spotlight.on(title, session, new Slot(List.of(element), ""), title);
    ElementForm own = form.part(element).ofOwnFields();
    columns.forEach(
        column -> addNumber(table, own, new Slot(List.of(element), column.name()), column));
    Link remove = Widgets.named(name + " remove", new Link(table, SWT.NONE));
    remove.setText(REMOVE);
    remove.setToolTipText("Remove " + name);
    Widgets.onSelection(() -> session.edit(() -> EcoreUtil.remove(element)), remove);
    Label message = Widgets.named(name + " message", Widgets.hint(table, ""));
    GridDataFactory.createFrom((GridData) message.getLayoutData())
        .span(columns.size() + 2, 1)
        .applyTo(message);
    whenChecked(
        message,
        () -> {
          String errors =
              Stream.concat(columns.stream().map(Parameter::name), Stream.of(""))
                  .map(each -> session.errorIn(new Slot(List.of(element), each)))
                  .filter(each -> !each.isEmpty())
                  .collect(Collectors.joining("\n"));
          Widgets.setMessage(message, errors, true);
          Widgets.setShown(message, !errors.isEmpty());
        });
  }

  private void addNumber(Composite table, ElementForm own, Slot slot, Parameter column) {
    Text field =
        own.bareText(
            table,
            slot.name(),
            column.defaultText(),
            column.defaultText(),
            text -> TypedNumbers.value(slot.path(), text, column));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).hint(1, SWT.DEFAULT).applyTo(field);
    var marker = new ControlDecoration(field, SWT.LEFT | SWT.TOP);
    marker.setImage(Icons.get("error-small"));
    whenChecked(
        field,
        () -> {
          boolean wrong = !session.errorIn(slot).isEmpty();
          boolean swept = session.swept().has(slot.first(), slot.name());
          field.setEnabled(!swept || wrong);
          field.setToolTipText(
              swept ? FieldRow.SWEPT : column.description() + " Takes " + column.allowed() + ".");
          if (wrong) {
            marker.show();
          } else {
            marker.hide();
          }
        });
  }

  private void whenChecked(Control owner, Runnable update) {
    session.analysis().watch(owner, analysis -> update.run());
    session.typos().watch(owner, typos -> update.run());
  }
}
