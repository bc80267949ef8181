package org.ecoplatoon.ui.editor;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.SweptNames;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.model.file.TypeFiles;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.workspace.ListedWarning;
import org.ecoplatoon.ui.workspace.LocatedProblem;

/**
 * A study being edited: its text and its model, kept in step under one undo history. The text is
 * what gets saved. Forms rewrite it only when they change something, and only if the model holds
 * all that it says.
 */
final class StudySession {
  private static final long TYPING_PAUSE_NANOS = 1_500_000_000L;

  /** {@code modelled} is false while the text cannot be read into the model without loss. */
  record Source(String text, boolean modelled) {}

  /** Where an edit of the text came from. */
  private record InSource(Object origin) {}

  /** Text in a field that the study did not take. It stays there until it is corrected. */
  record Typo(Slot slot, String text, String message) {}

  private final Study study = Elements.emptyStudy();
  private final History history = new History();
  private final WatchedValue<Source> source = new WatchedValue<>(new Source("", false));
  private final WatchedValue<CheckedStudy> analysis = new WatchedValue<>(CheckedStudy.PENDING);
  private final WatchedValue<List<ListedWarning>> warnings = new WatchedValue<>(List.of());
  private final WatchedValue<List<Typo>> typos = new WatchedValue<>(List.of());
  private final WatchedValue<Optional<Slot>> revealed = new WatchedValue<>(Optional.empty());
  private final WatchedValue<Optional<Slot>> spotlit = new WatchedValue<>(Optional.empty());
  private final WatchedValue<Set<String>> unfolded = new WatchedValue<>(Set.of());
  private final SweptValues swept = new SweptValues(study);
  private final WatchedValue<Integer> shownLeader = new WatchedValue<>(0);
  private final WatchedValue<Integer> shownCase = new WatchedValue<>(1);
  private final Catalog catalog;
  private Source current = source.get();
  private Path file;
  private Optional<KnownTypes> types = Optional.empty();
  private Object lastTypedIn = this;
  private long lastTypedAt;
  private List<Typo> currentTypos = List.of();
  private boolean checked;
  private int revision;

  StudySession(Path file, String text, Catalog catalog) {
    this.file = file;
    this.catalog = catalog;
    // Outside a resource, the record of the first edit would become the study's container.
    new ResourceImpl().getContents().add(study);
    current = adopt(text);
    source.set(current);
  }

  Study study() {
    return study;
  }

  Catalog catalog() {
    return catalog;
  }

  Path file() {
    return file;
  }

  void moveTo(Path newFile) {
    file = newFile;
    readFilesAgain();
  }

  /** For a change in a file that the study names. */
  void readFilesAgain() {
    endTyping();
    publish();
  }

  KnownTypes types() {
    if (types.isEmpty()) {
      types =
          Optional.of(
              new KnownTypes(study, catalog.findingFiles(name -> InputFiles.namedIn(name, file))));
    }
    return types.get();
  }

  /** Whether it, or a part of it, has an error or a mistyped field. */
  boolean isFaulty(StudyElement element) {
    List<StudyElement> parts = Elements.all(element);
    return currentTypos.stream()
            .anyMatch(typo -> !Collections.disjoint(typo.slot().elements(), parts))
        || !analysis.get().messages(study, parts, name -> true).isEmpty();
  }

  /** Fires after every change. */
  WatchedValue<Source> source() {
    return source;
  }

  WatchedValue<CheckedStudy> analysis() {
    return analysis;
  }

  /** Those of the study, and then those of its previewed case. */
  WatchedValue<List<ListedWarning>> warnings() {
    return warnings;
  }

  /** The leader that is charted and previewed, by its place among those of the plan. */
  WatchedValue<Integer> shownLeader() {
    return shownLeader;
  }

  /** The number of the case that is previewed. It is set anew for each checked plan. */
  WatchedValue<Integer> shownCase() {
    return shownCase;
  }

  /** Takes the result of checking the present text. */
  void setChecked(CheckedStudy result) {
    checked = true;
    result.plan().ifPresent(swept::learnFrom);
    analysis.set(result);
  }

  /** False from a change until {@link #analysis} has caught up with it. */
  boolean isChecked() {
    return checked;
  }

  /** Counts the changes. Keystrokes that follow each other closely count as one. */
  int revision() {
    return revision;
  }

  SweptValues swept() {
    return swept;
  }

  /** The kinds of element whose rarely used values are shown. */
  WatchedValue<Set<String>> unfolded() {
    return unfolded;
  }

  /** Present only for the moment in which pages and fields are asked to bring it into view. */
  WatchedValue<Optional<Slot>> revealed() {
    return revealed;
  }

  /** The same for the moment after that, when its form is built and unfolded. */
  WatchedValue<Optional<Slot>> spotlit() {
    return spotlit;
  }

  void reveal(Slot slot) {
    for (WatchedValue<Optional<Slot>> stage : List.of(revealed, spotlit)) {
      stage.set(Optional.of(slot));
      stage.set(Optional.empty());
    }
  }

  WatchedValue<List<Typo>> typos() {
    return typos;
  }

  boolean hasTypos() {
    return !currentTypos.isEmpty();
  }

  Optional<Typo> typoIn(Slot slot) {
    return currentTypos.stream().filter(each -> each.slot().overlaps(slot)).findFirst();
  }

  /** What is wrong with its text or its value; empty if nothing is. */
  String errorIn(Slot slot) {
    return typoIn(slot)
        .map(Typo::message)
        .orElseGet(() -> analysis.get().messages(study, slot.elements(), slot.name()::equals));
  }

  LocatedProblem problemOf(Typo typo) {
    return new LocatedProblem(
        0,
        Elements.all(study).indexOf(typo.slot().first()),
        typo.slot().name(),
        typo.message(),
        Cure.NONE,
        "");
  }

  /** Empty if no form has a field for it. */
  Optional<Slot> slotOf(LocatedProblem problem) {
    List<StudyElement> all = Elements.all(study);
    return current.modelled() && problem.element() >= 0 && problem.element() < all.size()
        ? Optional.of(new Slot(List.of(all.get(problem.element())), problem.attribute()))
            .filter(this::hasField)
        : Optional.empty();
  }

  /** Of those settings, files and parts that the study has. */
  Stream<Slot> slotsOf(Collection<String> names) {
    return current.modelled() ? new NamedSlots(study, catalog).of(names) : Stream.empty();
  }

  /** The value goes back to what it was before the typing began, so that no prefix is kept. */
  void mistype(Typo typo) {
    execute(
        typo.slot(),
        () -> {
          dropTypos(each -> each.overlaps(typo.slot()));
          currentTypos = Stream.concat(currentTypos.stream(), Stream.of(typo)).toList();
          return current;
        });
  }

  private void dropTypos(Predicate<Slot> settled) {
    currentTypos = currentTypos.stream().filter(each -> !settled.test(each.slot())).toList();
  }

  /** Whether some form still has a field for it. */
  private boolean hasField(Slot slot) {
    return slot.elements().stream()
        .anyMatch(
            element ->
                EcoreUtil.isAncestor(study, element)
                    && (element instanceof SweepAxis axis
                        ? AxisForm.of(axis).map(way -> way.has(slot.name())).orElse(true)
                        : EcoreDeclarations.attribute(element.eClass(), slot.name()).isPresent()
                            || catalog.parametersOf(element).stream()
                                .anyMatch(each -> each.name().equals(slot.name()))));
  }

  /** The next keystroke starts a new change. */
  void endTyping() {
    lastTypedIn = this;
  }

  /** One undoable change to the model. Sweeps and the reference follow the parts that they name. */
  void edit(Runnable change) {
    type(new Object(), change);
  }

  /** The same, but keystrokes in one slot undo as one, until {@link #endTyping}. */
  void type(Object place, Runnable change) {
    if (current.modelled()) {
      execute(
          place,
          () -> {
            SweptNames.following(study, catalog, change);
            dropTypos(
                slot -> !hasField(slot) || place instanceof Slot typedIn && typedIn.overlaps(slot));
            return new Source(StudyWriter.toText(study), true);
          });
    }
  }

  /** An undoable change to the text. */
  void replaceText(Object place, String text) {
    if (!text.equals(current.text())) {
      execute(
          new InSource(place),
          () -> {
            currentTypos = List.of();
            return adopt(text);
          });
    }
  }

  private void execute(Object place, Supplier<Source> change) {
    var edit = new Edit(place, change);
    boolean samePlace = place.equals(lastTypedIn);
    boolean quick = samePlace && System.nanoTime() - lastTypedAt < TYPING_PAUSE_NANOS;
    if ((quick || samePlace && place instanceof Slot) && history.canUndo()) {
      history.undo();
    }
    history.execute(edit);
    lastTypedIn = place;
    lastTypedAt = System.nanoTime();
    revision += quick ? 0 : 1;
    publish();
  }

  private void publish() {
    checked = false;
    TypeFiles.load(study, file);
    types = Optional.empty();
    source.set(current);
    if (!currentTypos.equals(typos.get())) {
      typos.set(currentTypos);
    }
  }

  private Source adopt(String text) {
    StudyDocument document;
    try {
      document = StudyReader.parse(text, file);
    } catch (InputException shownByTheAnalysis) {
      return new Source(text, false);
    }
    if (!document.unreadable().isEmpty()) {
      return new Source(text, false);
    }
    Study parsed = document.study();
    for (EStructuralFeature feature : study.eClass().getEAllStructuralFeatures()) {
      Object value = parsed.eGet(feature);
      if (parsed.eIsSet(feature)) {
        study.eSet(feature, value instanceof List<?> many ? List.copyOf(many) : value);
      } else {
        study.eUnset(feature);
      }
    }
    return new Source(text, true);
  }

  boolean canUndo() {
    return history.canUndo();
  }

  boolean canRedo() {
    return history.canRedo();
  }

  /** Gives the part that it changed, or nothing if that was an edit of the text. */
  Optional<Slot> undo() {
    return step(CommandStack::undo);
  }

  /** For a change that was cancelled: it is undone, and cannot be redone. */
  void takeBack() {
    step(
        stack -> {
          stack.undo();
          history.dropUndone();
        });
  }

  /** Gives the same as {@link #undo}. */
  Optional<Slot> redo() {
    return step(CommandStack::redo);
  }

  private Optional<Slot> step(Consumer<CommandStack> direction) {
    endTyping();
    var before = new StudyOutline(study);
    direction.accept(history);
    revision++;
    publish();
    Object place = history.getMostRecentCommand() instanceof Edit edit ? edit.place : this;
    return switch (place) {
      case InSource(Cure cure) -> slotsOf(cure.settings().keySet()).findFirst();
      case InSource text -> Optional.empty();
      case Slot slot -> Optional.of(slot);
      default -> new StudyOutline(study).changeSince(before);
    };
  }

  /** Records what a change does to the model, and keeps the text from before and after it. */
  private final class Edit extends ChangeCommand {
    private final Object place;
    private final Supplier<Source> change;
    private Source before = current;
    private Source after = current;
    private List<Typo> typosBefore = List.of();
    private List<Typo> typosAfter = List.of();

    Edit(Object place, Supplier<Source> change) {
      super(study);
      this.place = place;
      this.change = change;
    }

    @Override
    protected void doExecute() {
      before = current;
      typosBefore = currentTypos;
      after = change.get();
      typosAfter = currentTypos;
      current = after;
    }

    @Override
    public void undo() {
      super.undo();
      currentTypos = typosBefore;
      current = before;
    }

    @Override
    public void redo() {
      super.redo();
      currentTypos = typosAfter;
      current = after;
    }
  }
}
