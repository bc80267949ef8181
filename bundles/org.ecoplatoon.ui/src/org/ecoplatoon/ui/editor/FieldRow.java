package org.ecoplatoon.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.model.ParameterCaption;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.ui.widgets.Icons;
import org.ecoplatoon.ui.widgets.Scroller;
import org.ecoplatoon.ui.widgets.Widgets;

/** One value in a form: its label and identifier, its field, its reset button and its message. */
final class FieldRow {
  static final int COLUMNS = 5;
  static final int LABEL_WIDTH = 132;
  static final String SWEPT = "Set by a sweep; see the Sweep tab.";

  private static final int NUMBER_WIDTH = 66;
  private static final int CHOICE_WIDTH = 112;
  private static final int UNIT_WIDTH = 36;
  private static final int ICON_SIZE = 16;

  /** In pixels. A narrower form has no room for descriptions beside its fields. */
  private static final int NARROW = 470;

  private static final Pattern POWER = Pattern.compile("(?<=[ms])[234]");
  private static final List<String> SUPERSCRIPTS = List.of("\u00b2", "\u00b3", "\u2074");

  private final Composite grid;
  private final StudySession session;
  private final Slot slot;
  private final ObservableAttribute value;
  private final ParameterCaption caption;
  private final List<Control> controls = new ArrayList<>();
  private final Label label;

  FieldRow(Composite grid, StudySession session, Slot slot, ObservableAttribute value) {
    this.grid = grid;
    this.session = session;
    this.slot = slot;
    this.value = value;
    caption = ParameterCaption.of(slot.first(), slot.name(), session.catalog());
    Composite names = add(Widgets.panel(grid, 1, 0));
    ((GridLayout) names.getLayout()).verticalSpacing = 0;
    names.setLayoutData(new GridData(LABEL_WIDTH, SWT.DEFAULT));
    label =
        Widgets.named(slot.path() + " label", Widgets.wide(Widgets.label(names, caption.label())));
    if (!caption.label().equalsIgnoreCase(slot.name())) {
      Widgets.hint(names, slot.name()).setFont(Widgets.smallFont());
    }
    offerIdentifier(names);
  }

  private void offerIdentifier(Composite names) {
    var menu = new Menu(names);
    var copy = new MenuItem(menu, SWT.PUSH);
    copy.setText("Copy Identifier");
    Widgets.onSelection(
        () -> {
          var clipboard = new Clipboard(names.getDisplay());
          clipboard.setContents(
              new Object[] {slot.path()}, new Transfer[] {TextTransfer.getInstance()});
          clipboard.dispose();
        },
        copy);
    for (Control each : names.getChildren()) {
      each.setMenu(menu);
    }
  }

  private <T extends Control> T add(T control) {
    controls.add(control);
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    return control;
  }

  /** Completes the row with a number or a word, and its unit. */
  void addNarrow(Text field, String unit, String description) {
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(NUMBER_WIDTH, SWT.DEFAULT)
        .applyTo(add(field));
    Label symbol =
        add(
            Widgets.label(
                grid,
                POWER
                    .matcher(unit)
                    .replaceAll(power -> SUPERSCRIPTS.get(power.group().charAt(0) - '2'))));
    int width = symbol.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    symbol.setLayoutData(new GridData(Math.max(UNIT_WIDTH, width), SWT.DEFAULT));
    finish(field, () -> description, 1);
  }

  /** Completes the row with a list or a check box. */
  void addChoice(Control field, Supplier<String> description) {
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(2, 1)
        .hint(CHOICE_WIDTH, SWT.DEFAULT)
        .applyTo(add(field));
    finish(field, description, 1);
  }

  /** Completes the row with a field of the form's width, and its description below. */
  void addWide(Control field, Supplier<String> description) {
    Widgets.wide(field);
    // The field may share a panel with a button.
    Control cell = field.getParent() == grid ? field : Widgets.wide(field.getParent());
    ((GridData) add(cell).getLayoutData()).horizontalSpan = COLUMNS - 1;
    finish(field, description, COLUMNS - 1);
  }

  private void finish(Control field, Supplier<String> describe, int messageColumns) {
    Widgets.named(slot.path(), field);
    // Beside a wide field, which has no default, this only fills the cell below the label.
    Label reset = Widgets.named(slot.path() + " reset", add(new Label(grid, SWT.NONE)));
    reset.setLayoutData(new GridData(ICON_SIZE, ICON_SIZE));
    reset.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && value.isChanged()) {
            value.reset();
          }
        });
    Label message = Widgets.named(slot.path() + " message", add(Widgets.hint(grid, "")));
    ((GridData) message.getLayoutData()).horizontalSpan = messageColumns;
    if (messageColumns == 1) {
      moveBelowIfNarrow(message, reset);
    }
    var marker = new ControlDecoration(field, SWT.LEFT | SWT.CENTER);
    marker.setImage(Icons.get("error-small"));
    Runnable update =
        () -> {
          String error = session.errorIn(slot);
          String description = describe.get();
          boolean swept = slot.elements().stream().allMatch(this::isSwept);
          field.setEnabled(!swept || !error.isEmpty());
          Widgets.setMessage(
              message,
              !error.isEmpty()
                  ? error
                  : swept
                      ? SWEPT
                      : slot.elements().stream().anyMatch(this::isSwept)
                          ? description + " A sweep replaces it for some of these."
                          : description,
              !error.isEmpty());
          if (error.isEmpty()) {
            marker.hide();
          } else {
            marker.show();
          }
        };
    session.analysis().watch(message, analysis -> update.run());
    session.typos().watch(message, typos -> update.run());
    session.source().watch(reset, source -> markChange(reset));
    Spotlight.on(field, session, slot, label);
  }

  private void moveBelowIfNarrow(Label message, Label reset) {
    grid.addListener(
        SWT.Resize,
        event -> {
          boolean narrow = grid.getSize().x < NARROW;
          var data = (GridData) message.getLayoutData();
          if (narrow != (data.horizontalSpan == COLUMNS)) {
            data.horizontalSpan = narrow ? COLUMNS : 1;
            ((GridData) reset.getLayoutData()).horizontalSpan = narrow ? 2 : 1;
            Scroller.reflowAround(grid);
          }
        });
  }

  private void markChange(Label reset) {
    boolean changed = value.isChanged();
    label.setToolTipText(Widgets.literal(slot.path()));
    reset.setToolTipText(changed ? "Reset to the default, " + value.fallback() : null);
    if (changed != (reset.getImage() != null)) {
      label.setFont(
          changed ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : null);
      label.requestLayout();
      reset.setImage(changed ? Icons.get("reset") : null);
      reset.setCursor(changed ? reset.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    }
  }

  private boolean isSwept(StudyElement element) {
    return session.swept().has(element, slot.name());
  }

  Slot slot() {
    return slot;
  }

  boolean isAdvanced() {
    return caption.advanced();
  }

  /** Whether the user must see it: it is changed, wrong or swept. */
  boolean isNotable() {
    return value.isChanged()
        || value.isMixed()
        || value.fallback().isEmpty() && !slot.values("").equals(Set.of(""))
        || !session.errorIn(slot).isEmpty()
        || slot.elements().stream().anyMatch(this::isSwept);
  }

  List<Control> controls() {
    return controls;
  }
}
