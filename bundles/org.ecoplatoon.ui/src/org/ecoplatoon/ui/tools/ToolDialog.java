package org.ecoplatoon.ui.tools;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.report.page.PaperTable;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Choice;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.Work;
import org.ecoplatoon.tasks.results.TableTask;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.UnsavedStudy;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Shows a tool's fields, checks them after every change, and starts the work in the background. */
final class ToolDialog<O> extends TitleAreaDialog {
  private static final int DELAY_MILLIS = 250;
  private static final Point SIZE = new Point(920, 760);
  private static final int WIDTH_WITH_PREVIEW = 1240;
  private static final int WIDTH_BESIDE_PREVIEW = 540;
  private static final int STATUS_LINES = 5;

  private final WorkbenchState workbench;
  private final Tool<O> tool;
  private final FieldLabels labels;
  private final String title;
  private final String description;
  private final Optional<Path> first;

  /** Empty from any change until it has been checked, so that no earlier value is ever used. */
  private final WatchedValue<Optional<Runnable>> start = new WatchedValue<>(Optional.empty());

  private final WatchedValue<Optional<Runnable>> untrusted = new WatchedValue<>(Optional.empty());
  private Answers preset = Answers.NONE;
  private Runnable check = () -> {};
  private Optional<TablePreview> preview = Optional.empty();

  /** {@code first} is what the first field names at the start. */
  ToolDialog(
      WorkbenchState workbench,
      Tool<O> tool,
      String title,
      String description,
      Optional<Path> first) {
    super(Editors.shell());
    this.workbench = workbench;
    this.tool = tool;
    labels = FieldLabels.of(tool.task().labels());
    this.title = title;
    this.description = description;
    this.first = first;
    setHelpAvailable(false);
  }

  /** Opens it with these in its fields. */
  void open(Answers answers) {
    preset = answers;
    open();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return preview.isPresent()
        ? new Point(WIDTH_WITH_PREVIEW, SIZE.y)
        : new Point(SIZE.x, Math.min(SIZE.y, super.getInitialSize().y));
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    getShell().setText(title);
    setTitle(title);
    setMessage(description);
    boolean hasPreview = tool.task() instanceof TableTask;
    Composite page = Widgets.filling(Widgets.panel(area, hasPreview ? 2 : 1, 4));
    var form =
        new ToolForm(
            page, tool.options(), workbench.folder().get(), first, hasPreview, () -> check.run());
    form.preset(preset);
    // Otherwise no field has the focus, and Esc does not close the dialog.
    page.getDisplay()
        .asyncExec(
            () -> {
              // Unless the user was quicker.
              if (!page.isDisposed()
                  && !(page.getDisplay().getFocusControl() instanceof Text field
                      && field.getShell() == page.getShell()
                      && field.getEditable())) {
                form.focusFirst();
              }
            });
    Composite foot = Widgets.wide(Widgets.panel(hasPreview ? addPreview(page) : page, 2, 8));
    Text status =
        Widgets.named(
            "tool status", new Text(foot, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
    status.setBackground(foot.getBackground());
    status.addListener(SWT.Modify, event -> fitScrollBar(status));
    status.addListener(SWT.Resize, event -> fitScrollBar(status));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(10, STATUS_LINES * status.getLineHeight())
        .applyTo(status);
    Button allow =
        Widgets.button(
            foot,
            "Allow Programs\u2026",
            () -> {
              untrusted.get().ifPresent(Runnable::run);
              form.offerAgain();
            });
    allow.setLayoutData(new GridData());
    untrusted.watch(allow, question -> Widgets.setShown(allow, question.isPresent()));
    ((GridData) page.getLayoutData()).heightHint =
        form.height(SIZE.x - 60) + (STATUS_LINES + 3) * status.getLineHeight();
    check = new Check(form, status)::afterChange;
    check.run();
    return area;
  }

  /** GTK would show the bar beside the shortest text too. */
  private static void fitScrollBar(Text text) {
    var layout = new TextLayout(text.getDisplay());
    layout.setFont(text.getFont());
    layout.setWidth(Math.max(1, text.getSize().x - text.getVerticalBar().getSize().x));
    layout.setText(text.getText());
    text.getVerticalBar().setVisible(layout.getLineCount() > STATUS_LINES);
    layout.dispose();
  }

  private String place(Path output) {
    return workbench.folder().get().equals(output.getParent())
        ? output.getFileName() + " in the current folder"
        : output.toString();
  }

  /** Puts it to the right of the form, and returns the panel that holds it. */
  private Composite addPreview(Composite page) {
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(WIDTH_BESIDE_PREVIEW, 10)
        .applyTo(page.getChildren()[0]);
    Composite right = Widgets.filling(Widgets.panel(page, 1, 8));
    preview = Optional.of(new TablePreview(right));
    return right;
  }

  /** Brings the offers up to date, then prepares the work, and then gets its account. */
  private final class Check {
    private final ToolForm form;
    private final Text status;
    private final BackgroundWork background;
    private int delay;

    Check(ToolForm form, Text status) {
      this.form = form;
      this.status = status;
      background = BackgroundWork.withMessages(status, message -> refuse(message, true));
    }

    void afterChange() {
      start.set(Optional.empty());
      untrusted.set(Optional.empty());
      preview.ifPresent(TablePreview::markOutdated);
      say("Checking\u2026", false);
      ToolForm.State state = form.state();
      Optional<Option> stale = form.nextStale();
      List<UnsavedStudy> unsaved = UnsavedStudy.all();
      background.submit(
          delay,
          outdated -> {
            var host = new WindowHost(workbench, tool, unsaved, outdated);
            return stale
                .map(option -> offer(option, state, host))
                .orElseGet(() -> prepare(state, host));
          },
          Runnable::run);
      delay = DELAY_MILLIS;
    }

    /** This and the next run in the background, and return what shows their outcome. */
    private Runnable offer(Option option, ToolForm.State state, Host host) {
      List<Choice> choices = state.choices(option.offer().orElseThrow(), host);
      return () -> {
        delay = 0;
        form.offer(option, choices);
      };
    }

    private Runnable prepare(ToolForm.State state, WindowHost host) {
      try {
        Work<O> work = tool.task().prepare(state.answers(), host);
        Optional<PaperTable> table =
            tool.task() instanceof TableTask task
                ? Optional.of(task.compose(state.answers(), host))
                : Optional.empty();
        return () -> {
          preview.ifPresent(each -> each.show(table));
          // A large file takes long to give its account, and the user need not wait for that.
          start.set(Optional.of(() -> begin(work, host)));
          background.submit(
              0, outdated -> work.account().get(), account -> describe(account, work, host));
        };
      } catch (InputException fault) {
        return () -> {
          refuse(fault.message(), !(fault instanceof Answers.Unanswered));
          untrusted.set(host.untrusted());
        };
      }
    }

    private void describe(String account, Work<O> work, WindowHost host) {
      List<Message> lines = new ArrayList<>(host.takeWarnings());
      lines.add(
          Message.of(
              account,
              work.output()
                  .map(output -> " The output goes to " + place(output.path()) + ".")
                  .orElse("")));
      say(
          host.aboutUnsaved() + form.inItsWords(Message.join("\n", lines), labels),
          lines.size() > 1);
    }

    private void refuse(Message message, boolean isTrouble) {
      start.set(Optional.empty());
      preview.ifPresent(each -> each.show(Optional.empty()));
      say(form.inItsWords(message, labels), isTrouble);
    }

    private void say(String text, boolean isTrouble) {
      status.setForeground(Widgets.colour(isTrouble ? Widgets.ERROR : Widgets.HINT));
      status.setText(text);
    }
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    Button button = Widgets.named("start", createButton(parent, OK, tool.action(), true));
    Widgets.named("cancel", createButton(parent, CANCEL, "Cancel", false));
    start.watch(button, ready -> button.setEnabled(ready.isPresent()));
  }

  @Override
  protected void okPressed() {
    if (workbench.runs().state().get().running()) {
      Dialogs.error(getShell(), "Something is running already. Wait for it, or stop it.");
    } else {
      start.get().ifPresent(Runnable::run);
    }
  }

  private void begin(Work<O> work, WindowHost host) {
    Optional<String> clash =
        work.output()
            .flatMap(
                output -> output.clash().get().map(found -> output.path() + ": " + found + "."));
    if (clash.isEmpty() || Dialogs.confirm(getShell(), clash.get(), "Replace")) {
      workbench
          .runs()
          .perform(
              work.noun(),
              labels,
              progress -> {
                Tool.Remark remark = tool.remark().apply(work.run(progress));
                return () ->
                    show(work, remark, host.takeWarnings().stream().map(labels::word).toList());
              });
      super.okPressed();
    }
  }

  private void show(Work<O> work, Tool.Remark remark, List<String> warnings) {
    if (tool.opensAs().isPresent()) {
      Editors.reopen(work.output().orElseThrow().path());
    }
    remark.file().ifPresent(Editors::reopen);
    String text =
        Stream.concat(Stream.of(remark.text()), warnings.stream())
            .collect(Collectors.joining("\n\n"))
            .strip();
    if (!text.isEmpty()) {
      Dialogs.outcome(Editors.shell(), text, remark.isTrouble() || !warnings.isEmpty());
    }
  }
}
