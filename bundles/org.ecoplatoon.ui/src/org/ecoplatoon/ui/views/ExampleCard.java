package org.ecoplatoon.ui.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.tasks.study.NewSumoTask;
import org.ecoplatoon.ui.widgets.Dialogs;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Tone;
import org.ecoplatoon.ui.widgets.Widgets;
import org.ecoplatoon.ui.workspace.Editors;
import org.ecoplatoon.ui.workspace.Example;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** An example in the gallery. A click anywhere opens it, and so does Enter on its title. */
final class ExampleCard {
  private static final int PICTURE_HEIGHT = 128;
  private static final int PADDING = 6;
  private static final int FRAME = 2;
  private static final String SUMO_IS_MISSING =
      """
      SUMO moves the traffic of this example, and it was not found on this computer. You can \
      look at the study and its map without it.

      To run it, install SUMO 1.15 or newer from eclipse.dev/sumo, put it on the PATH or set \
      SUMO_HOME, and start EcoPlatoon again.""";

  private final Example example;
  private final WorkbenchState workbench;
  private final Composite card;
  private final Hyperlink title;
  private final Hyperlink fresh;
  private final boolean lacksSumo;
  private boolean isPointedAt;

  ExampleCard(Composite gallery, Example example, WorkbenchState workbench) {
    this.example = example;
    this.workbench = workbench;
    lacksSumo = example.needsSumo() && !NewSumoTask.isSumoInstalled();
    card = Widgets.panel(gallery, 1, 0);
    GridLayoutFactory.fillDefaults().margins(FRAME, FRAME).spacing(0, 0).applyTo(card);
    GridDataFactory.fillDefaults().grab(true, false).hint(10, SWT.DEFAULT).applyTo(card);
    card.addPaintListener(event -> paintFrame(event.gc));

    var picture = new Canvas(card, SWT.NO_FOCUS);
    picture.setBackground(Widgets.colour(Palette.PAPER));
    GridDataFactory.fillDefaults().grab(true, false).hint(10, PICTURE_HEIGHT).applyTo(picture);
    picture.addPaintListener(event -> paintPicture(event.gc, picture.getSize()));

    Composite words = Widgets.wide(Widgets.panel(card, 2, 0));
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(10, 2).applyTo(words);
    title = Widgets.wide(Links.add(words, example.title(), this::open));
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    title.setForeground(Widgets.colour(Tone.TEXT));
    ((GridData) title.getLayoutData()).horizontalSpan = 2;
    Label description =
        Widgets.hint(words, example.description() + (lacksSumo ? " Install SUMO to run it." : ""));
    description.setFont(Widgets.smallFont());
    fresh = Widgets.named("fresh " + example.name(), Links.add(words, "Fresh copy", this::copy));
    fresh.setFont(Widgets.smallFont());
    fresh.setToolTipText("Copies the example again, under a new name. Your earlier copy stays.");
    GridDataFactory.swtDefaults().align(SWT.END, SWT.TOP).applyTo(fresh);

    List.of(picture, words, description).forEach(this::openOnClick);
    for (Control part : List.of(picture, words, title, description)) {
      part.addListener(SWT.MouseEnter, event -> point(true));
      part.addListener(SWT.MouseExit, event -> point(false));
    }
    title.addListener(SWT.FocusIn, event -> card.redraw());
    // Not for a click, which must find the title where it was pressed.
    title.addListener(SWT.KeyUp, event -> reveal());
    title.addListener(SWT.FocusOut, event -> card.redraw());
  }

  private void openOnClick(Control part) {
    part.setCursor(part.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    part.addListener(
        SWT.MouseUp,
        event -> {
          Point size = part.getSize();
          if (event.button == 1 && new Rectangle(0, 0, size.x, size.y).contains(event.x, event.y)) {
            open();
          }
        });
  }

  /** The listener gets the code of each key that is pressed on this card. */
  void onKey(IntConsumer listener) {
    title.addListener(SWT.KeyDown, event -> listener.accept(event.keyCode));
  }

  private void reveal() {
    for (Composite above = card; above != null; above = above.getParent()) {
      if (above instanceof ScrolledComposite frame) {
        frame.showControl(card);
      }
    }
  }

  void focus() {
    title.setFocus();
  }

  /** A fresh copy is offered once there is a first. */
  void refresh() {
    Widgets.setShown(fresh, Files.exists(firstCopy()));
    Scroller.reflowAround(card);
  }

  private Path firstCopy() {
    return example.firstCopyIn(workbench.folder().get());
  }

  /** A copy that is there already is opened as it is, with the user's changes. */
  void open() {
    if (Files.exists(firstCopy())) {
      Editors.open(firstCopy());
    } else {
      copy();
    }
  }

  private void copy() {
    boolean copied =
        Dialogs.reportFailure(
            Editors.shell(), () -> Editors.open(example.copyTo(workbench.folder().get())));
    if (copied && lacksSumo) {
      Dialogs.outcome(Editors.shell(), SUMO_IS_MISSING, false);
    }
  }

  private void point(boolean isInside) {
    isPointedAt = isInside;
    card.redraw();
  }

  private void paintFrame(GC gc) {
    boolean isMarked = isPointedAt || title.isFocusControl();
    Point size = card.getSize();
    gc.setForeground(Widgets.colour(isMarked ? Tone.LINK : Tone.BORDER));
    for (int inset = isMarked ? 0 : FRAME - 1; inset < FRAME; inset++) {
      gc.drawRectangle(inset, inset, size.x - 1 - 2 * inset, size.y - 1 - 2 * inset);
    }
  }

  private void paintPicture(GC gc, Point room) {
    Image image = Icons.picture(example.name());
    Rectangle own = image.getBounds();
    double scale =
        Math.min((double) (room.x - PADDING) / own.width, (double) (room.y - PADDING) / own.height);
    int width = (int) Math.round(scale * own.width);
    int height = (int) Math.round(scale * own.height);
    gc.setInterpolation(SWT.HIGH);
    gc.drawImage(
        image,
        0,
        0,
        own.width,
        own.height,
        (room.x - width) / 2,
        (room.y + PADDING - height) / 2,
        width,
        height);
  }
}
