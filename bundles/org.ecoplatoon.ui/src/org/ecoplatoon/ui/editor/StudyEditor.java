package org.ecoplatoon.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.ecoplatoon.model.study.LeaderSpec;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.ui.data.ImportWizard;
import org.ecoplatoon.ui.data.LeaderTarget;
import org.ecoplatoon.ui.data.TypeTarget;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.PartHandler;
import org.ecoplatoon.ui.widgets.Tabs;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.ListedProblem;
import org.ecoplatoon.ui.workspace.ListedWarning;
import org.ecoplatoon.ui.workspace.LocatedProblem;
import org.ecoplatoon.ui.workspace.PathEditor;
import org.ecoplatoon.ui.workspace.StudyRuns;
import org.ecoplatoon.ui.workspace.UnsavedStudy;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Forms and source of a study, beside its live preview. */
public final class StudyEditor extends PathEditor
    implements LeaderTarget, TypeTarget, UnsavedStudy.Holder {
  private static final String SOURCE = "Source";
  private static final int CHECK_DELAY_MILLIS = 150;
  private static final int POLL_MILLIS = 700;

  private Optional<Controls> open = Optional.empty();

  @Override
  protected void build(Composite parent) {
    open = Optional.of(new Controls(parent));
    open.get().start();
  }

  @Override
  public boolean isDirty() {
    return open.map(Controls::isDirty).orElse(false);
  }

  @Override
  public Optional<UnsavedStudy> unsaved() {
    return open.flatMap(Controls::unsaved);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    Shell shell = getSite().getShell();
    boolean allowed =
        open.orElseThrow().maySave()
            && (open.orElseThrow().saved.changedOnDisk().isEmpty()
                || Dialogs.confirm(
                    shell, path() + " was changed by another program.", "Replace Its Changes"));
    if (!(allowed && Dialogs.reportFailure(shell, () -> saveAs(path()))) && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    if (!open.orElseThrow().maySave()) {
      return;
    }
    Shell shell = getSite().getShell();
    Dialogs.saveFile(
            shell,
            "Save Study As",
            path().resolveSibling(""),
            getEditorInput().getName(),
            Editors.STUDY_EXTENSION)
        .ifPresent(target -> Dialogs.reportFailure(shell, () -> saveAs(target)));
  }

  /** Throws InputException if the file cannot be written. */
  public void saveAs(Path target) {
    open.orElseThrow().saveAs(target);
  }

  /** Unsaved edits and the undo history stay. */
  @Override
  public void follow(Path renamed) {
    open.orElseThrow().moveTo(renamed);
  }

  /** Into a new folder beside the study. */
  public void run() {
    String name = getEditorInput().getName().replaceFirst("\\.study$", "") + "-results";
    open.orElseThrow().run(WorkbenchState.freeName(path().resolveSibling(""), name, ""));
  }

  public void runInto(Path folder) {
    if (!ResultFolder.isOne(folder)
        || Dialogs.confirm(
            getSite().getShell(), folder + " holds results already.", "Replace Them")) {
      open.orElseThrow().run(folder);
    }
  }

  @Override
  public String studyName() {
    return getEditorInput().getName();
  }

  @Override
  public boolean isModelled() {
    return open.filter(each -> each.session.source().get().modelled()).isPresent();
  }

  @Override
  public boolean hasManyLeaders() {
    return open.orElseThrow().leaders.areMany();
  }

  @Override
  public void importLeader(LeaderSpec leader) {
    leader.setFile(WorkbenchState.reference(Path.of(leader.getFile()), path()));
    LeaderList leaders = open.orElseThrow().leaders;
    if (leaders.areMany()) {
      leaders.add(List.of(leader));
    } else {
      leaders.replaceSelected(leader);
    }
    open.orElseThrow().tabs.show(StudyTabs.LEADER);
  }

  @Override
  public void addVehicleType(Path file) {
    Controls controls = open.orElseThrow();
    controls.show(new Slot(List.of(new OwnTypes(controls.session).addFile(file)), ""));
  }

  /** Adds files of speeds, or folders of them, to the study's leaders. */
  public void addLeaders(List<Path> places) {
    open.orElseThrow().leaders.addFiles(places);
  }

  /** Applies its cure, and shows the first field that has changed. */
  public void apply(ListedProblem problem) {
    Controls controls = open.orElseThrow();
    if (StudyCures.apply(problem.cure(), controls.session, getSite().getShell())) {
      Editors.say("Set " + problem.change() + ". Undo takes that back.");
      if (!controls.isInSource()) {
        controls.showFirst(problem.cure().settings().keySet());
      }
    }
  }

  /** Leads to its field. An error leads to its line if it has none, or the source is in front. */
  public void show(ListedProblem listed) {
    Controls controls = open.orElseThrow();
    switch (listed) {
      case ListedWarning warning -> controls.showFirst(warning.subjects());
      case LocatedProblem problem -> {
        Optional<Slot> slot = controls.session.slotOf(problem).filter(controls.forms::hasForm);
        if (slot.isPresent() && !controls.isInSource()) {
          controls.show(slot.get());
        } else if (problem.line() > 0) {
          controls.tabs.show(SOURCE);
          controls.revealed.set(problem.line());
        }
      }
    }
  }

  /** The editor once it has its controls. */
  private final class Controls {
    private final WorkbenchState workbench = workbench();
    private final Composite parent;
    private final StudySession session;
    private final LeaderList leaders;
    private final Label outsideChange;
    private final Tabs tabs;
    private final StudyTabs forms;
    private final FormSearch search;
    private final WatchedValue<Integer> revealed = new WatchedValue<>(0);
    private final PartHandler undo;
    private final PartHandler redo;
    private final DraftKeeper draft;
    private StudyFile saved;
    private Optional<SourcePage> sourcePage = Optional.empty();

    Controls(Composite parent) {
      this.parent = parent;
      draft = new DraftKeeper(parent, workbench.drafts(), path());
      saved = draft.base();
      session = new StudySession(path(), saved.text(), workbench.catalog());
      draft.restore(session);
      leaders = new LeaderList(session);
      undo =
          PartHandler.activate(
              getSite(), IWorkbenchCommandConstants.EDIT_UNDO, () -> step(session::undo));
      redo =
          PartHandler.activate(
              getSite(), IWorkbenchCommandConstants.EDIT_REDO, () -> step(session::redo));
      PartHandler.activate(getSite(), IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, this::find);
      Composite banner = Widgets.wide(Widgets.panel(parent, 2, 6));
      banner.setBackground(Widgets.colour(Tone.NOTICE));
      outsideChange = Widgets.named("banner", Widgets.wide(Widgets.label(banner, "")));
      Widgets.button(banner, "Reload", () -> saved.changedOnDisk().ifPresent(this::reload));
      var halves = Widgets.filling(new SashForm(parent, SWT.HORIZONTAL));
      Composite left = Widgets.panel(halves, 1, 0);
      ((GridLayout) left.getLayout()).verticalSpacing = 0;
      tabs = new Tabs(left);
      forms = new StudyTabs(tabs, session);
      search = new FormSearch(left, forms, this::show);
      Widgets.filling(tabs.control());
      new PreviewPane(halves, session, StudyEditor.this::run, workbench);
      halves.setWeights(54, 46);
    }

    void start() {
      showBanner("");
      forms.addForms(leaders, () -> ImportWizard.open(workbench));
      tabs.add(SOURCE, page -> sourcePage = Optional.of(new SourcePage(page, session, revealed)));
      Widgets.onSelection(() -> search.setShown(!isInSource()), tabs.control());
      tabs.show(session.source().get().modelled() ? forms.first() : SOURCE);
      leaders.followPreview(parent);

      var checker =
          new BackgroundWork(
              parent, message -> session.setChecked(CheckedStudy.failed(1, message)));
      session.source().watch(parent, source -> changed(source, checker));
      session.analysis().watch(parent, analysis -> publishFindings());
      session.typos().watch(parent, typos -> publishFindings());
      session.warnings().watch(parent, warnings -> publishFindings());
      parent.addListener(
          SWT.Dispose,
          event ->
              parent.getDisplay().asyncExec(() -> workbench.report(session.file(), List.of())));
      poll(new BackgroundWork(parent, this::showBanner));
    }

    private void changed(StudySession.Source source, BackgroundWork checker) {
      undo.enable(session.canUndo());
      redo.enable(session.canRedo());
      firePropertyChange(PROP_DIRTY);
      draft.update(saved, source.text());
      Path file = session.file();
      checker.submit(
          CHECK_DELAY_MILLIS,
          cancelled ->
              CheckedStudy.of(source.text(), file, workbench.catalog(), workbench.studyFiles()),
          session::setChecked);
    }

    private void find() {
      sourcePage.filter(SourcePage::isShown).ifPresentOrElse(SourcePage::find, search::focus);
    }

    /**
     * Undoes or redoes, and shows what changed. The source shows every change itself, so it stays
     * in front if it is there.
     */
    private void step(Supplier<Optional<Slot>> direction) {
      Editors.say("");
      String textBefore = session.source().get().text();
      Optional<Slot> changed = direction.get();
      if (changed.filter(forms::hasForm).isPresent()
          && (!isInSource() || session.typoIn(changed.get()).isPresent())) {
        show(changed.get());
      } else {
        tabs.show(SOURCE);
        sourcePage.ifPresent(page -> page.showChangeFrom(textBefore));
      }
    }

    private void show(Slot slot) {
      tabs.show(forms.of(slot));
      session.reveal(slot);
    }

    private void showFirst(Collection<String> names) {
      session.slotsOf(names).filter(forms::hasForm).findFirst().ifPresent(this::show);
    }

    private boolean isInSource() {
      return sourcePage.filter(SourcePage::isShown).isPresent();
    }

    /** Leads to the first wrong field, if there is one. */
    private boolean refusesForTypos(String action) {
      List<StudySession.Typo> typos = session.typos().get();
      if (typos.isEmpty()) {
        return false;
      }
      show(typos.getFirst().slot());
      Dialogs.error(
          parent.getShell(),
          "The study was not "
              + action
              + ". Correct this first:\n\n"
              + typos.stream().map(StudySession.Typo::message).collect(Collectors.joining("\n")));
      return true;
    }

    /** A study with other errors may be saved as it stands, if the user says so. */
    boolean maySave() {
      if (refusesForTypos("saved")) {
        return false;
      }
      StudySession.Source source = session.source().get();
      if (!isEdited() || !source.modelled()) {
        return true;
      }
      List<LocatedProblem> findings =
          (session.isChecked()
                  ? session.analysis().get()
                  : CheckedStudy.of(
                      source.text(), session.file(), workbench.catalog(), workbench.studyFiles()))
              .findings();
      return findings.isEmpty()
          || Dialogs.confirm(
              parent.getShell(),
              "The study cannot run as it is: " + findings.getFirst().message(),
              "Save Anyway");
    }

    private void publishFindings() {
      List<ListedProblem> findings = new ArrayList<>(session.analysis().get().findings());
      session.typos().get().forEach(typo -> findings.add(session.problemOf(typo)));
      if (!saved.decodable()) {
        findings.add(
            new LocatedProblem(
                0,
                "the file is not UTF-8, and is shown as Windows-1252. Check it, and save to convert it."));
      }
      findings.addAll(session.warnings().get());
      workbench.report(session.file(), findings);
    }

    private void poll(BackgroundWork poller) {
      StudyFile known = saved;
      poller.submit(
          POLL_MILLIS,
          cancelled -> known.changedOnDisk(),
          changed -> {
            if (known == saved && changed.isPresent() && isEdited()) {
              showBanner(
                  "Another program has changed this file. Reload takes its version; Undo then brings yours back.");
            } else if (known == saved) {
              changed.ifPresent(this::reload);
            }
            poll(poller);
          });
    }

    private void reload(StudyFile changed) {
      saved = changed;
      showBanner("");
      session.replaceText(changed, changed.text());
      draft.update(saved, changed.text());
      firePropertyChange(PROP_DIRTY);
    }

    private void showBanner(String text) {
      Widgets.setText(outsideChange, text);
      Widgets.setShown(outsideChange.getParent(), !text.isEmpty());
    }

    private boolean isEdited() {
      return !session.source().get().text().equals(saved.text()) || session.hasTypos();
    }

    boolean isDirty() {
      return isEdited() || !saved.decodable();
    }

    void saveAs(Path target) {
      Path from = session.file();
      if (!target.resolveSibling("").equals(from.resolveSibling(""))) {
        MovedStudy.keepFilesFound(session, from, target);
      }
      saved = saved.save(target, session.source().get().text());
      showBanner("");
      moveTo(target);
    }

    void moveTo(Path target) {
      saved = StudyFile.of(target, saved.bytes());
      workbench.report(session.file(), List.of());
      setPath(target);
      session.moveTo(target);
    }

    void run(Path folder) {
      if (refusesForTypos("run")) {
        return;
      }
      if (session.analysis().get().plan().map(workbench.programs()::ask).orElse(true)) {
        StudyRuns.start(workbench, session.file(), unsaved(), folder);
      }
    }

    Optional<UnsavedStudy> unsaved() {
      List<String> typos = session.typos().get().stream().map(StudySession.Typo::message).toList();
      return Optional.of(new UnsavedStudy(session.file(), session.source().get().text(), typos))
          .filter(study -> isDirty() || !Files.exists(study.file()));
    }
  }
}
