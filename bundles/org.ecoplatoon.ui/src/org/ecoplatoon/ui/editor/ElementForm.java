package org.ecoplatoon.ui.editor;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.core.databinding.Binding;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.UpdateValueStrategy;
import org.eclipse.core.databinding.conversion.IConverter;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Section;
import org.ecoplatoon.api.ChoiceParameter;
import org.ecoplatoon.api.FileParameter;
import org.ecoplatoon.api.FlagParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.ProgramParameter;
import org.ecoplatoon.api.TextParameter;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ContributionKind;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.TypedNumbers;
import org.ecoplatoon.model.study.ConfigurableElement;
import org.ecoplatoon.model.study.EnergySpec;
import org.ecoplatoon.model.study.FileSource;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Pasting;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** The rows for one element, or for several that are edited together, made from declarations. */
final class ElementForm {
  private static final String MIXED = "mixed";

  private final Composite grid;
  private final StudySession session;
  private final List<StudyElement> elements;
  private final StudyElement element;
  private final DataBindingContext bindings = new DataBindingContext();
  private final Set<String> shown = new HashSet<>();
  private final Label others;
  private Optional<FoldedRows> folded = Optional.empty();

  /** The elements are all of one kind. */
  ElementForm(Composite grid, StudySession session, List<StudyElement> elements) {
    this.grid = grid;
    this.session = session;
    this.elements = elements;
    element = elements.getFirst();
    grid.addListener(SWT.Dispose, event -> bindings.dispose());
    others = across(Widgets.hint(grid, ""));
    Widgets.setShown(others, false);
    // Later, when all fields are there: problems without a field of their own go on top.
    grid.getDisplay()
        .asyncExec(
            () -> {
              if (!others.isDisposed()) {
                session
                    .analysis()
                    .watch(
                        others,
                        analysis -> {
                          String messages =
                              analysis.messages(
                                  session.study(), elements, name -> !shown.contains(name));
                          Widgets.setMessage(others, messages, true);
                          Widgets.setShown(others, !messages.isEmpty());
                        });
              }
            });
  }

  private static <T extends Control> T across(T control) {
    ((GridData) control.getLayoutData()).horizontalSpan = FieldRow.COLUMNS;
    return control;
  }

  private Slot slot(String name) {
    return new Slot(elements, name);
  }

  /** A row of the form's width, for buttons. */
  Composite row() {
    return across(Widgets.row(grid));
  }

  /** The same with a grid. */
  Composite line(int columns) {
    return across(Widgets.wide(Widgets.panel(grid, columns, 0)));
  }

  /** A field without a label or a message. */
  Text bareText(
      Composite parent,
      String name,
      String fallback,
      String whenEmpty,
      UnaryOperator<String> read) {
    Text text = Widgets.named(slot(name).path(), new Text(parent, SWT.BORDER));
    bindTyping(text, WidgetProperties.text(SWT.Modify).observe(text), value(name, fallback, read));
    text.setMessage(whenEmpty);
    Spotlight.on(text, session, slot(name), text);
    return text;
  }

  /** Grey text across the form. */
  void addHint(String text) {
    across(Widgets.hint(grid, text));
  }

  /** The element's own attributes that have a range, if they apply to the study's traffic. */
  ElementForm addDeclared() {
    return addDeclared(name -> true);
  }

  /** Some of those, by their names. */
  ElementForm addDeclared(Predicate<String> wanted) {
    EcoreDeclarations.parameters(element.eClass()).stream()
        .filter(each -> wanted.test(each.name()))
        .filter(each -> StudyTraffic.hasField(session.study(), element, each.name()))
        .forEach(this::add);
    return this;
  }

  /** The file of a {@link FileSource}, and all that says how it is read. */
  void addSource() {
    addText("file", "Relative to the study.", text -> text).setEditable(false);
    for (EAttribute attribute : EcoreDeclarations.attributes(element.eClass())) {
      String description = EcoreDeclarations.description(attribute);
      if (!description.isEmpty()) {
        EcoreDeclarations.parameter(attribute)
            .ifPresentOrElse(this::add, () -> addWord(attribute.getName(), description));
      }
    }
  }

  /** A narrow field of free text. */
  void addWord(String name, String description) {
    String fallback =
        EcoreDeclarations.attribute(element.eClass(), name)
            .map(each -> String.valueOf(each.getDefaultValue()))
            .orElse("");
    Pasting.separateWith(
        ",", addNarrow(name, value(name, fallback, text -> text), "", description));
  }

  /** The choice of contribution, and then the parameters that all the elements have. */
  ElementForm addContribution() {
    Catalog catalog = session.catalog();
    ContributionKind kind = ContributionKind.of((ConfigurableElement) element);
    String selector = kind.selector().getName();
    boolean alike = elements.stream().map(catalog::chosenBy).distinct().count() == 1;
    String description =
        alike
            ? catalog.chosenBy(element).map(entry -> entry.name() + ".").orElse("")
            : "They differ. Choose one for all, to edit its parameters.";
    addChoice(
        selector,
        catalog.ids(kind),
        String.valueOf(kind.selector().getDefaultValue()),
        description,
        id -> choose(selector, id));
    if (alike) {
      catalog.parametersOf(element).forEach(this::add);
    }
    return this;
  }

  private void choose(String selector, String id) {
    slot(selector).assign(id);
    elements.forEach(this::dropUnknownSettings);
  }

  private void dropUnknownSettings(StudyElement chooser) {
    List<String> kept =
        session.catalog().parametersOf(chooser).stream().map(Parameter::name).toList();
    Elements.settings(chooser).keySet().stream()
        .filter(name -> !kept.contains(name))
        .forEach(name -> Elements.unset(chooser, name));
  }

  /** An attribute that names a vehicle type: a list of them, beside the chosen one's facts. */
  ElementForm addType(String name) {
    ObservableAttribute value =
        value(
            name,
            "",
            text -> text,
            type -> {
              slot(name).assign(type);
              // The energy model that it inherits may now be another.
              Elements.children(element).stream()
                  .filter(EnergySpec.class::isInstance)
                  .forEach(this::dropUnknownSettings);
            });
    var row = new FieldRow(grid, session, slot(name), value);
    var list = new TypeList(grid, session, slot(name), value);
    row.addChoice(list.control(), list::description);
    place(row);
    return this;
  }

  /** For a form that holds a few values of elements whose other values another form has. */
  void completes(ElementForm main) {
    ofOwnFields();
    main.shown.addAll(shown);
  }

  /** Leaves the element's other problems to another form. */
  ElementForm ofOwnFields() {
    others.dispose();
    return this;
  }

  /** A form for a part of the element, which goes on below this one's rows. */
  ElementForm part(StudyElement part) {
    return new ElementForm(grid, session, List.of(part));
  }

  /** A link in the section's title bar, which takes the element out of the study. */
  ElementForm removable() {
    var section = (Section) grid.getParent();
    Link link = Widgets.named(Elements.name(element) + " remove", new Link(section, SWT.NONE));
    link.setText("<a>Remove</a>");
    Widgets.onSelection(() -> session.edit(() -> EcoreUtil.remove(element)), link);
    section.setTextClient(link);
    return this;
  }

  void add(Parameter parameter) {
    String name = parameter.name();
    switch (parameter) {
      case ChoiceParameter choice ->
          addChoice(
              name,
              choice.choices(),
              choice.defaultText(),
              choice.description(),
              slot(name)::assign);
      case FlagParameter flag -> addFlag(flag);
      case ProgramParameter program -> addText(name, program.description());
      case TextParameter free -> addText(name, free.defaultText(), free::description, text -> text);
      case FileParameter file -> addFile(file);
      default -> addNumber(parameter);
    }
  }

  private void addFile(Parameter parameter) {
    String name = parameter.name();
    Text text = addWithButton(name, parameter.description() + " Relative to the study.");
    Path study = session.file().toAbsolutePath();
    Button choose =
        Widgets.button(
            text.getParent(),
            "Choose\u2026",
            () ->
                Dialogs.openFile(grid.getShell(), "File", study.resolveSibling(""), "*")
                    .map(file -> WorkbenchState.reference(file, study))
                    .ifPresent(text::setText));
    Widgets.onSelection(session::endTyping, Widgets.named(slot(name).path() + " browse", choose));
  }

  private void addFlag(Parameter parameter) {
    String name = parameter.name();
    ObservableAttribute value = value(name, parameter.defaultText(), text -> text);
    var row = new FieldRow(grid, session, slot(name), value);
    var box = new Button(grid, SWT.CHECK);
    IObservableValue<Boolean> ticked = WidgetProperties.buttonSelection().observe(box);
    bindings.bindValue(
        ticked,
        value,
        UpdateValueStrategy.create(IConverter.<Boolean, String>create(String::valueOf)),
        UpdateValueStrategy.create(
            IConverter.<String, Boolean>create(
                text -> text.isEmpty() || Boolean.parseBoolean(text.strip()))));
    session.source().watch(box, source -> box.setGrayed(value.isMixed()));
    Widgets.onSelection(session::endTyping, box);
    row.addChoice(box, parameter::description);
    place(row);
  }

  private void addNumber(Parameter parameter) {
    String name = parameter.name();
    // An axis's numbers have no default that would stand in for them.
    boolean ofAxis = element instanceof SweepAxis;
    ObservableAttribute value =
        value(
            name,
            ofAxis ? "" : parameter.defaultText(),
            text -> TypedNumbers.value(slot(name).path(), text, parameter));
    String range =
        parameter.allowed().replaceFirst("^a (whole )?number from (\\S+ to \\S+).*", "$2");
    addNarrow(
            name,
            value,
            parameter.unit(),
            parameter.description() + (ofAxis ? "" : " (" + range.replace(' ', '\u00a0') + ")"))
        .setToolTipText(
            "Takes "
                + parameter.allowed()
                + "."
                + (ofAxis || Elements.inherits(element)
                    ? ""
                    : " The default is " + parameter.defaultText() + "."));
  }

  private Text addNarrow(String name, ObservableAttribute value, String unit, String description) {
    var row = new FieldRow(grid, session, slot(name), value);
    var text = new Text(grid, SWT.BORDER);
    session
        .source()
        .watch(text, source -> text.setMessage(value.isMixed() ? MIXED : value.fallback()));
    bindTyping(text, WidgetProperties.text(SWT.Modify).observe(text), value);
    row.addNarrow(text, unit, description);
    place(row);
    return text;
  }

  private void addChoice(
      String name,
      List<String> choices,
      String fallback,
      String description,
      Consumer<String> assign) {
    ObservableAttribute value = value(name, fallback, text -> text, assign);
    var row = new FieldRow(grid, session, slot(name), value);
    Combo combo = Widgets.combo(grid, choices, 0);
    combo.deselectAll();
    bindings.bindValue(WidgetProperties.comboSelection().observe(combo), value);
    session
        .source()
        .watch(
            combo,
            source -> {
              if (value.isMixed()) {
                combo.deselectAll();
              }
            });
    Widgets.onSelection(session::endTyping, combo);
    row.addChoice(combo, () -> description);
    place(row);
  }

  void addText(String name, String description) {
    addText(name, description, text -> text);
  }

  /**
   * Free text, which gets the width of the form and its description below.
   *
   * @param read gives the text as the file spells it, or throws InputException
   */
  Text addText(String name, String description, UnaryOperator<String> read) {
    return addText(name, "", () -> description, read);
  }

  /** The same with a default, and a description that follows the study. */
  Text addText(
      String name, String fallback, Supplier<String> description, UnaryOperator<String> read) {
    return addWide(name, value(name, fallback, read), description, () -> grid);
  }

  /** Free text in a panel that has room for a button beside it. */
  Text addWithButton(String name, String description) {
    return addWide(
        name, value(name, "", text -> text), () -> description, () -> Widgets.panel(grid, 2, 0));
  }

  private Text addWide(
      String name,
      ObservableAttribute value,
      Supplier<String> description,
      Supplier<Composite> parent) {
    var row = new FieldRow(grid, session, slot(name), value);
    var text = new Text(parent.get(), SWT.BORDER);
    bindTyping(text, WidgetProperties.text(SWT.Modify).observe(text), value);
    Pasting.separateWith(" ", text);
    row.addWide(text, description);
    place(row);
    return text;
  }

  /** Free text with a list of suggestions. */
  void addSuggested(String name, String description, List<String> suggestions) {
    ObservableAttribute value = value(name, "", text -> text);
    var row = new FieldRow(grid, session, slot(name), value);
    var combo = new Combo(grid, SWT.DROP_DOWN);
    combo.setItems(suggestions.toArray(String[]::new));
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    bindTyping(combo, WidgetProperties.text().observe(combo), value);
    Pasting.separateWith(", ", combo);
    row.addWide(combo, () -> description);
    place(row);
  }

  /** When the typing ends, the field shows the value as the study took it. */
  private void bindTyping(Control field, IObservableValue<String> text, ObservableAttribute value) {
    Binding binding = bindings.bindValue(text, value);
    Listener end =
        event -> {
          session.endTyping();
          if (!binding.isDisposed() && !value.getValue().equals(text.getValue())) {
            binding.updateModelToTarget();
          }
        };
    field.addListener(SWT.FocusOut, end);
    field.addListener(SWT.DefaultSelection, end);
  }

  private ObservableAttribute value(String name, String fallback, UnaryOperator<String> read) {
    return value(name, fallback, read, slot(name)::assign);
  }

  private ObservableAttribute value(
      String name, String fallback, UnaryOperator<String> read, Consumer<String> assign) {
    var value = new ObservableAttribute(session, slot(name), fallback, read, assign);
    session.source().watch(grid, source -> value.refresh());
    return value;
  }

  private void place(FieldRow row) {
    shown.add(row.slot().name());
    if (row.isAdvanced() && folded.isEmpty()) {
      folded =
          Optional.of(new FoldedRows(grid, session, EcoreDeclarations.tag(element.eClass()), row));
    }
    folded.ifPresent(rows -> rows.add(row));
  }
}
