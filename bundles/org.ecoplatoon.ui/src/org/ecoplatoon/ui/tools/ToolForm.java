package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.ui.data.FileQuestions;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.FolderEntry;

/** A field for each of a task's options. */
final class ToolForm {
  private static final int LABEL_WIDTH = 200;
  private static final int SHORT_LABEL_WIDTH = 105;
  private static final int TABLE_HEIGHT = 170;
  private static final int TABLE_HEIGHT_OF_TWO = 140;

  private final Scroller scroller;
  private final Path folder;
  private final Runnable changed;
  private final int tableHeight;
  private final int labelWidth;
  private final Map<Option, Field> fields = new LinkedHashMap<>();

  private final Map<Option, List<Choice>> offered = new HashMap<>();

  /** The label and the field of each option that is shown only while it has an offer. */
  private final Map<Option, List<Control>> hideable = new HashMap<>();

  /** The options whose offers have to be found again. */
  private final Set<Option> stale = new HashSet<>();

  /** What is to be filled in once a field has its offer. */
  private final Map<Option, String> presets = new HashMap<>();

  private Optional<FileQuestions> questions = Optional.empty();

  /** What the fields held at one moment, to be checked on another thread. */
  record State(Map<Option, Supplier<List<String>>> fields, Supplier<ReadOptions> reading) {
    /** Throws InputException for the first field that is wrong. */
    Answers answers() {
      return answers(fields.keySet(), new Answers(Map.of(), reading.get()));
    }

    private Answers answers(Collection<Option> options, Answers start) {
      Answers answers = start;
      for (Option option : options) {
        answers = answers.with(option, fields.getOrDefault(option, List::of).get());
      }
      return answers;
    }

    /** Nothing while the offer's sources are wrong, which the task's own check says. */
    List<Choice> choices(Option.Offer offer, Host host) {
      try {
        return offer.choices().apply(answers(offer.sources(), Answers.NONE), host);
      } catch (InputException saidByTheCheck) {
        return List.of();
      }
    }
  }

  /** {@code first} is what the first field names at the start. A narrow form has short labels. */
  ToolForm(
      Composite parent,
      List<Option> options,
      Path folder,
      Optional<Path> first,
      boolean narrow,
      Runnable changed) {
    labelWidth = narrow ? SHORT_LABEL_WIDTH : LABEL_WIDTH;
    this.folder = folder;
    this.changed = changed;
    long tables =
        options.stream()
            .map(Option::type)
            .filter(type -> type instanceof OptionType.DataFile || type == OptionType.Plain.RANGE)
            .count();
    tableHeight = tables > 1 ? TABLE_HEIGHT_OF_TWO : TABLE_HEIGHT;
    scroller = new Scroller(parent, 8);
    Map<Boolean, List<Option>> byAdvanced =
        options.stream()
            .collect(Collectors.partitioningBy(each -> each.has(Option.Trait.ADVANCED)));
    Composite grid = Widgets.wide(Widgets.panel(scroller.body(), 2, 0));
    byAdvanced.getOrDefault(false, List.of()).forEach(option -> add(grid, option));
    List<Option> advanced = byAdvanced.getOrDefault(true, List.of());
    if (!advanced.isEmpty()) {
      Composite rest = folded();
      advanced.forEach(option -> add(rest, option));
    }
    if (fields.get(options.getFirst()) instanceof PathField path) {
      path.show(first.stream().toList());
    }
  }

  private void add(Composite grid, Option option) {
    String unit = option.type() instanceof OptionType.Bounded(Parameter range) ? range.unit() : "";
    String label = option.label() + (unit.isEmpty() ? "" : " (" + unit + ")");

    Composite side = Widgets.panel(grid, 1, 0);
    Widgets.wide(Widgets.label(side, label));
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .indent(0, 7)
        .hint(labelWidth, SWT.DEFAULT)
        .applyTo(side);
    Field field = field(grid, side, option, () -> fieldChanged(option));
    if (option.has(Option.Trait.IF_OFFERED)) {
      List<Control> line = List.of(side, List.of(grid.getChildren()).getLast());
      line.forEach(each -> Widgets.setShown(each, false));
      hideable.put(option, line);
    }
    fields.put(option, field);
    if (option.type() instanceof OptionType.OneOf words) {
      field.offer(words.choices());
    }
    option.offer().ifPresent(offer -> stale.add(option));
  }

  private Field field(Composite grid, Composite side, Option option, Runnable edited) {
    OptionType type = option.type();
    boolean listed =
        type instanceof OptionType.OneOf
            || type == OptionType.Plain.TEXT && option.offer().isPresent();
    Composite room =
        Widgets.wide(Widgets.panel(grid, listed || type == OptionType.Plain.RANGE ? 1 : 2, 0));
    if (type.isPath()) {
      PathField field = PathField.add(room, option, folder, () -> extension(option));
      if (type instanceof OptionType.DataFile file) {
        addQuestions(grid, field, file);
      }
      field.text().addListener(SWT.Modify, event -> edited.run());
      return field;
    }
    if (type == OptionType.Plain.SWITCH) {
      Button box = Widgets.named(option.flag(), new Button(room, SWT.CHECK));
      box.setText(Widgets.literal(option.help()));
      GridDataFactory.swtDefaults().indent(0, 6).applyTo(box);
      Widgets.onSelection(edited, box);
      return () -> box.getSelection() ? () -> List.of("true") : List::of;
    }
    if (type == OptionType.Plain.RENAMED || type == OptionType.Plain.NEW_NAME) {
      return new RenameList(room, side, option, edited);
    }
    if (listed) {
      return option.takesMany()
          ? new TickBoxes(room, option, edited)
          : new ChoiceField(room, option, edited);
    }
    return type == OptionType.Plain.RANGE
        ? new RangeTable(room, option, tableHeight, edited)
        : new TextField(room, option, edited);
  }

  /** That which the option asks for, or else that of the format which is chosen. */
  private String extension(Option file) {
    if (file.placeholder().contains(".")) {
      return file.placeholder().substring(file.placeholder().indexOf('.'));
    }
    return "."
        + fields.entrySet().stream()
            .filter(each -> each.getKey().flag().equals("--format"))
            .flatMap(each -> each.getValue().read().get().stream())
            .findFirst()
            .orElse("csv");
  }

  private void fieldChanged(Option option) {
    fields.keySet().stream()
        .filter(each -> each.offer().filter(offer -> offer.sources().contains(option)).isPresent())
        .forEach(stale::add);
    changed.run();
  }

  /** The first option whose offer has to be found before the answers mean anything. */
  Optional<Option> nextStale() {
    return fields.keySet().stream().filter(stale::contains).findFirst();
  }

  /** What has been ticked or chosen stays, if the choices are the same as before. */
  void offer(Option option, List<Choice> choices) {
    stale.remove(option);
    if (!choices.equals(offered.put(option, choices))) {
      hideable
          .getOrDefault(option, List.of())
          .forEach(each -> Widgets.setShown(each, !choices.isEmpty()));
      Objects.requireNonNull(fields.get(option)).offer(choices);
      Optional.ofNullable(presets.remove(option)).ifPresent(fields.get(option)::choose);
      reflow();
    }
    fieldChanged(option);
  }

  /** Starts from these answers. Each is for a list, or a field with an offer. */
  void preset(Answers answers) {
    fields.forEach(
        (option, field) ->
            answers
                .text(option)
                .ifPresent(
                    value -> {
                      if (option.offer().isPresent()) {
                        presets.put(option, value);
                      } else {
                        field.choose(value);
                      }
                    }));
  }

  /** For when something beside the fields has changed, such as what the user allows. */
  void offerAgain() {
    fields.keySet().stream().filter(each -> each.offer().isPresent()).forEach(stale::add);
    changed.run();
  }

  private boolean isHidden(Option option) {
    return hideable.containsKey(option) && offered.getOrDefault(option, List.of()).isEmpty();
  }

  State state() {
    Map<Option, Supplier<List<String>>> now = new LinkedHashMap<>();
    fields.forEach((option, field) -> now.put(option, isHidden(option) ? List::of : field.read()));
    return new State(now, questions.map(FileQuestions::answers).orElse(() -> ReadOptions.NONE));
  }

  void focusFirst() {
    scroller.body().setFocus();
  }

  /** That of the fields that are not folded away. */
  int height(int width) {
    return scroller.body().computeSize(width, SWT.DEFAULT).y;
  }

  private void reflow() {
    scroller.reflow();
    // Only now is it known whether the scroll bar takes room.
    scroller.body().getParent().layout(true, true);
  }

  /** A grid that is folded away at first. */
  private Composite folded() {
    Button toggle = Widgets.named("More options", new Button(scroller.body(), SWT.CHECK));
    toggle.setText("Show more options");
    Composite rest = Widgets.wide(Widgets.panel(scroller.body(), 2, 0));
    Widgets.setShown(rest, false);
    Widgets.onSelection(
        () -> {
          Widgets.setShown(rest, toggle.getSelection());
          makeRoom(rest.getShell());
          rest.setFocus();
        },
        toggle);
    return rest;
  }

  /** Lets the dialog grow towards the foot of the screen. What still does not fit scrolls. */
  private void makeRoom(Shell shell) {
    Rectangle screen = shell.getMonitor().getClientArea();
    int lacking = height(scroller.body().getSize().x) - scroller.body().getParent().getSize().y;
    int free = screen.y + screen.height - shell.getBounds().y - shell.getSize().y;
    shell.setSize(shell.getSize().x, shell.getSize().y + Math.max(0, Math.min(lacking, free)));
    reflow();
  }

  /** The first rows of the file that a field names, under the questions that it raises. */
  private void addQuestions(Composite grid, PathField field, OptionType.DataFile file) {
    Composite body = Widgets.wide(Widgets.panel(grid, 1, 0));
    ((GridData) body.getLayoutData()).horizontalSpan = 2;
    Composite room = Widgets.wide(Widgets.panel(body, 1, 0));
    Composite rows = Widgets.panel(body, 1, 0);
    Widgets.hint(rows, "The file's first rows.");
    GridDataFactory.fillDefaults().grab(true, false).hint(10, tableHeight).applyTo(rows);

    var asked = new FileQuestions(room, file.reading(), 2, rows, changed);
    questions = Optional.of(asked);
    room.addListener(
        SWT.Resize,
        event ->
            room.getDisplay()
                .asyncExec(
                    () -> {
                      if (!room.isDisposed()) {
                        makeRoom(room.getShell());
                      }
                    }));
    field
        .text()
        .addListener(
            SWT.Modify,
            event -> {
              try {
                asked.show(
                    field.read().get().stream().findFirst().map(Path::of).map(ToolForm::firstFile));
              } catch (InputException saidByTheCheck) {
                asked.show(Optional.empty());
              }
            });
  }

  /** A folder of data shows the rows of its first file. */
  private static Path firstFile(Path path) {
    return FolderEntry.of(path).stream()
        .filter(each -> each.kind() == FolderEntry.Type.DATA)
        .map(FolderEntry::path)
        .findFirst()
        .orElse(path);
  }

  /** Unfolds the questions that a message raises, and returns it with the fields' labels. */
  String inItsWords(Message message, FieldLabels labels) {
    boolean namesField =
        fields.keySet().stream().map(Option::mention).anyMatch(message.mentions()::contains);
    return questions
        .map(asked -> asked.raise(message))
        .filter(text -> !namesField)
        .orElse(labels.word(message));
  }
}
