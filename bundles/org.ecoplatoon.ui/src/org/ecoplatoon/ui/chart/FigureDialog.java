package org.ecoplatoon.ui.chart;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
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
import org.ecoplatoon.charts.figure.Figure;
import org.ecoplatoon.charts.figure.FigureFormat;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.results.files.AtomicFiles;
import org.ecoplatoon.ui.memory.FigureMemory;
import org.ecoplatoon.ui.widgets.BackgroundWork;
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

/** Exports a chart as a figure for print, and shows it as it will be. */
final class FigureDialog extends Dialog {
  private static final int DELAY_MILLIS = 150;
  private static final Point SIZE = new Point(1120, 700);
  private static final int FIELDS_WIDTH = 480;
  private static final int MARGIN = 12;

  /** The fields as they were checked, with their picture. */
  private record Checked(
      FigureFields.Request request,
      Map<String, String> look,
      ImageData picture,
      List<String> warnings) {}

  private final Figure.Subject subject;
  private final FigureMemory memory = new FigureMemory(WorkbenchState.stateFolder());

  /** Empty from any change until it has been checked, so that no earlier value is exported. */
  private final WatchedValue<Optional<Checked>> checked = new WatchedValue<>(Optional.empty());

  private Optional<ImageData> picture = Optional.empty();
  private Runnable check = () -> {};
  private Supplier<String> fileText = () -> "";

  FigureDialog(Shell parent, Figure.Subject subject) {
    super(parent);
    this.subject = subject;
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
    var fields =
        new FigureFields(new Scroller(left, 4).body(), subject, memory.read(), () -> check.run());
    Composite right = Widgets.filling(Widgets.panel(page, 1, 4));
    Canvas preview =
        Widgets.named("figure preview", Widgets.filling(new Canvas(right, SWT.DOUBLE_BUFFERED)));
    preview.setBackground(Widgets.colour(Tone.BORDER));
    preview.addPaintListener(event -> paint(event.gc, preview.getSize()));
    Label status = Widgets.named("figure status", Widgets.hint(right, ""));
    GridDataFactory.fillDefaults().hint(10, convertHeightInCharsToPixels(4)).applyTo(status);
    addFileField(right, fields);
    var painter = new BackgroundWork(page, message -> Widgets.setMessage(status, message, true));
    check =
        () -> {
          painter.cancel();
          checked.set(Optional.empty());
          try {
            FigureFields.Request request = fields.request();
            Map<String, String> look = fields.look();
            Point room = preview.getSize();
            painter.submit(
                DELAY_MILLIS,
                outdated -> examine(request, look, room),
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
                        ? describe(ready.request())
                        : String.join(" ", ready.warnings()),
                    !ready.warnings().isEmpty());
              });
          preview.redraw();
        });
    preview.addListener(SWT.Resize, event -> check.run());
    return page;
  }

  /** The file's extension follows the format. */
  private void addFileField(Composite parent, FigureFields fields) {
    Composite row = Widgets.wide(Widgets.panel(parent, 3, 0));
    Widgets.label(row, "File");
    Text file = Widgets.named("figure file", Widgets.wide(new Text(row, SWT.BORDER)));
    file.setText(PlotExport.fileName(subject.plot()) + fields.format().extension());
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
                    PlotExport.fileName(subject.plot()) + fields.format().extension(),
                    fields.format().extension())
                .ifPresent(path -> file.setText(path.toString())));
  }

  private static Checked examine(
      FigureFields.Request request, Map<String, String> look, Point room) {
    var figure = new Figure(List.of(request.subject()), request.style());
    figure.requireWritable(request.format(), request.dpi());
    byte[] png = figure.preview(Math.max(1, room.x - 2 * MARGIN), Math.max(1, room.y - 2 * MARGIN));
    return new Checked(
        request,
        look,
        new ImageData(new ByteArrayInputStream(png)),
        figure.warnings(request.format()));
  }

  private static String describe(FigureFields.Request request) {
    return "The figure is "
        + request.style().size()
        + ", with text of "
        + Decimals.format(request.style().fontSize())
        + " pt. Place it in your paper without scaling it. To leave out a series, hide it in the chart's legend first.";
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
    Button export = Widgets.named("export", createButton(parent, OK, "Export", true));
    Widgets.named("cancel", createButton(parent, CANCEL, "Cancel", false));
    checked.watch(export, state -> export.setEnabled(state.isPresent()));
  }

  @Override
  protected void okPressed() {
    checked.get().ifPresent(ready -> Dialogs.reportFailure(getShell(), () -> export(ready)));
  }

  private void export(Checked ready) {
    FigureFields.Request request = ready.request();
    Path file = file(request.format());
    if (!Files.exists(file) || Dialogs.confirm(getShell(), file + " exists already.", "Replace")) {
      Dialogs.whileBusy(
          getShell(),
          "Writing the figure",
          () ->
              AtomicFiles.write(
                  file,
                  new Figure(List.of(request.subject()), request.style())
                      .bytes(request.format(), request.dpi())));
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
