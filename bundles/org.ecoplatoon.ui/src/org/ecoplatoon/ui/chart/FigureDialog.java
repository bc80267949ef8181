package org.ecoplatoon.ui.chart;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.figure.FigureFormat;
import org.ecoplatoon.charts.tools.FigureRecipe;
import org.ecoplatoon.charts.tools.RecipeCommand;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.ui.memory.FigureMemory;
import org.ecoplatoon.ui.widgets.BackgroundWork;
import org.ecoplatoon.ui.widgets.Clipboards;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.TypedValues;
import org.ecoplatoon.ui.widgets.WatchedValue;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.FileActions;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** Exports charts as a figure for print, and shows it as it will be. */
final class FigureDialog extends Dialog {
  private static final int DELAY_MILLIS = 150;
  private static final Point SIZE = new Point(1180, 740);
  private static final int FIELDS_WIDTH = 520;
  private static final int MARGIN = 12;
  private static final int DATA = IDialogConstants.CLIENT_ID;
  private static final int COPY = DATA + 1;

  /** The fields as they were checked, with their picture. */
  private record Checked(
      FigureRecipe recipe, Map<String, String> look, ImageData picture, List<String> warnings) {}

  private final List<PanelDraft> offered;
  private final FigureMemory memory = new FigureMemory(WorkbenchState.stateFolder());

  /** Empty from any change until it has been checked, so that no earlier value is exported. */
  private final WatchedValue<Optional<Checked>> checked = new WatchedValue<>(Optional.empty());

  private Optional<ImageData> picture = Optional.empty();
  private Runnable check = () -> {};
  private Runnable rearrange = () -> {};
  private Consumer<String> tell = message -> {};
  private Supplier<String> fileText = () -> "";

  /** The first of the offered charts is ticked. */
  FigureDialog(Shell parent, List<PanelDraft> offered) {
    super(parent);
    this.offered = offered;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return SIZE;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Export Figure");
    Composite page = Widgets.filling(Widgets.panel(Objects.requireNonNull(parent), 2, 6));
    Composite left = Widgets.panel(page, 1, 0);
    GridDataFactory.fillDefaults().grab(false, true).hint(FIELDS_WIDTH, 10).applyTo(left);
    var scroller = new Scroller(left, 4);
    Composite body = scroller.body();
    var list = new PanelList(body, offered, () -> rearrange.run());
    FieldGrid ofPanel = FieldGrid.in(body);
    var fields = new FigureFields(body, memory.read(), () -> check.run());
    var words = new PanelFields(ofPanel, FieldGrid.in(body), fields::isShared, () -> check.run());
    rearrange =
        () -> {
          words.follow(list);
          fields.follow(list.ticked().size());
          body.layout(true, true);
          scroller.reflow();
        };
    rearrange.run();
    Composite right =
        addPreview(page, fields, () -> fields.recipe(list.parts(words.hidden()), words.renamed()));
    addFileField(right, fields);
    // Otherwise nothing has the focus, and Esc does not close the dialog.
    page.getDisplay()
        .asyncExec(
            () -> {
              if (!body.isDisposed()) {
                body.setFocus();
              }
            });
    return page;
  }

  /** Returns the side of the dialog that it stands on. */
  private Composite addPreview(Composite page, FigureFields fields, Supplier<FigureRecipe> wanted) {
    Composite right = Widgets.filling(Widgets.panel(page, 1, 4));
    Canvas preview =
        Widgets.named("figure preview", Widgets.filling(new Canvas(right, SWT.DOUBLE_BUFFERED)));
    preview.setBackground(Widgets.colour(Tone.BORDER));
    preview.addPaintListener(event -> paint(event.gc, preview.getSize()));
    Label status = Widgets.named("figure status", Widgets.hint(right, ""));
    GridDataFactory.fillDefaults().hint(10, convertHeightInCharsToPixels(3)).applyTo(status);
    tell = message -> Widgets.setMessage(status, message, false);
    var painter = new BackgroundWork(page, message -> Widgets.setMessage(status, message, true));
    check =
        () -> {
          painter.cancel();
          checked.set(Optional.empty());
          try {
            FigureRecipe recipe = wanted.get();
            Map<String, String> look = fields.look();
            Point room = preview.getSize();
            painter.submit(
                DELAY_MILLIS,
                outdated -> examine(recipe, look, room),
                ready -> checked.set(Optional.of(ready)));
          } catch (InputException fault) {
            Widgets.setMessage(status, FieldLabels.general().word(fault), true);
          }
        };
    checked.watch(
        preview,
        state -> {
          state.ifPresent(
              ready -> {
                picture = Optional.of(ready.picture());
                Widgets.setMessage(
                    status,
                    ready.warnings().isEmpty()
                        ? describe(ready.recipe())
                        : String.join(" ", ready.warnings()),
                    !ready.warnings().isEmpty());
              });
          preview.redraw();
        });
    preview.addListener(SWT.Resize, event -> check.run());
    return right;
  }

  /** The file's extension follows the format. */
  private void addFileField(Composite parent, FigureFields fields) {
    Composite row = Widgets.wide(Widgets.panel(parent, 3, 0));
    Widgets.label(row, "File");
    Text file = Widgets.named("figure file", Widgets.wide(new Text(row, SWT.BORDER)));
    file.setText(PlotExport.fileName(offered.getFirst().plot()) + fields.format().extension());
    file.setToolTipText("A relative path starts from the folder that the Files view shows.");
    fileText = file::getText;
    fields.onFormat(
        format ->
            file.setText(file.getText().replaceFirst("(?i)\\.(pdf|svg|png)$", format.extension())));
    Widgets.button(
        row,
        "Browse\u2026",
        () ->
            Dialogs.nameFile(
                    getShell(),
                    "Export Figure",
                    FileActions.currentFolder(getShell()),
                    PlotExport.fileName(offered.getFirst().plot()) + fields.format().extension(),
                    fields.format().extension())
                .ifPresent(path -> file.setText(path.toString())));
  }

  private static Checked examine(FigureRecipe recipe, Map<String, String> look, Point room) {
    var figure = recipe.figure();
    figure.requireWritable(recipe.format(), recipe.dpi());
    byte[] png = figure.preview(Math.max(1, room.x - 2 * MARGIN), Math.max(1, room.y - 2 * MARGIN));
    return new Checked(
        recipe,
        look,
        new ImageData(new ByteArrayInputStream(png)),
        Stream.concat(recipe.aboutCases().stream(), figure.warnings(recipe.format()).stream())
            .toList());
  }

  private static String describe(FigureRecipe recipe) {
    return "The figure is "
        + recipe.style().size()
        + ", with text of "
        + Decimals.format(recipe.style().fontSize())
        + " pt. Place it in your paper without scaling it. In titles and labels, v_{max} gives a subscript, and m/s^2 a superscript.";
  }

  /** A picture that no longer matches the fields is pale. */
  private void paint(GC gc, Point room) {
    picture.ifPresent(
        data -> {
          var image = new Image(gc.getDevice(), data);
          gc.setAlpha(checked.get().isPresent() ? 255 : 90);
          gc.drawImage(image, (room.x - data.width) / 2, (room.y - data.height) / 2);
          image.dispose();
        });
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    Button data =
        Widgets.named("export data", createButton(parent, DATA, "Export Data\u2026", false));
    data.setToolTipText("Save the numbers of all panels as CSV.");
    Button copy =
        Widgets.named("copy command", createButton(parent, COPY, "Copy as Command", false));
    copy.setToolTipText(
        "Copy the command that makes this figure again, for a terminal or a script.");
    Button export = Widgets.named("export", createButton(parent, OK, "Export", true));
    Widgets.named("cancel", createButton(parent, CANCEL, "Cancel", false));
    checked.watch(
        export,
        state -> List.of(data, copy, export).forEach(each -> each.setEnabled(state.isPresent())));
  }

  @Override
  protected void buttonPressed(int id) {
    Optional<FigureRecipe> ready = checked.get().map(Checked::recipe);
    switch (id) {
      case DATA -> ready.ifPresent(recipe -> PlotExport.askForCsv(getShell(), recipe.plots()));
      case COPY -> ready.ifPresent(recipe -> Dialogs.reportFailure(getShell(), () -> copy(recipe)));
      default -> super.buttonPressed(id);
    }
  }

  private void copy(FigureRecipe recipe) {
    Clipboards.put(new RecipeCommand(recipe, file(recipe.format())).line());
    tell.accept("The command that makes this figure is on the clipboard.");
  }

  @Override
  protected void okPressed() {
    checked.get().ifPresent(ready -> Dialogs.reportFailure(getShell(), () -> export(ready)));
  }

  private void export(Checked ready) {
    FigureRecipe recipe = ready.recipe();
    Path file = file(recipe.format());
    if (!Files.exists(file) || Dialogs.confirm(getShell(), file + " exists already.", "Replace")) {
      Dialogs.whileBusy(
          getShell(),
          "Writing the figure",
          () -> AtomicFiles.write(file, recipe.figure().bytes(recipe.format(), recipe.dpi())));
      memory.write(ready.look());
      Editors.say("Wrote " + file);
      super.okPressed();
    }
  }

  private Path file(FigureFormat format) {
    String name = fileText.get().strip();
    if (name.isEmpty()) {
      throw new InputException("Name the file to write.");
    }
    Path file = TypedValues.path("File", name, FileActions.currentFolder(getShell()));
    Optional<FigureFormat> named = FigureFormat.of(file);
    if (named.isPresent() && named.get() != format) {
      throw new InputException(
          "The file's name ends in "
              + named.get().extension()
              + ", but the format is "
              + format
              + ". Change one of them.");
    }
    return named.isPresent() ? file : Path.of(file + format.extension());
  }
}
