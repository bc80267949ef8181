package org.ecoplatoon.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.ecoplatoon.study.SumoOutline;
import org.ecoplatoon.ui.widgets.Widgets;

/**
 * Picks the names in a field from those of a scenario. A name that is not among them stays until
 * the user takes it out.
 *
 * @param takesMany whether a picked name joins the others, or else replaces them
 */
record NamePicker(StudySession session, Slot slot, boolean takesMany) {
  /** A longer list gets a dialog with a filter. */
  private static final int MOST_IN_MENU = 30;

  List<String> chosen() {
    return SumoOutline.ids(slot.values("").iterator().next());
  }

  /** Puts it in, or takes it out. */
  void toggle(String name) {
    List<String> names = new ArrayList<>(chosen());
    if (!names.removeIf(name::equals)) {
      names.add(name);
    }
    assign(takesMany || !names.contains(name) ? names : List.of(name));
  }

  private void assign(List<String> names) {
    session.endTyping();
    session.type(slot, () -> slot.assign(String.join(" ", names)));
    session.endTyping();
  }

  /** An entry of a menu, which is ticked while the field has the name. */
  void addItem(Menu menu, String text, String name) {
    var item = new MenuItem(menu, SWT.CHECK);
    item.setText(Widgets.literal(text));
    item.setSelection(chosen().contains(name));
    item.setEnabled(!session.swept().has(slot.first(), slot.name()));
    Widgets.onSelection(() -> toggle(name), item);
  }

  /** Adds the button that opens the list, beside a field from {@link ElementForm#addWithButton}. */
  void offerBeside(Text field, Supplier<List<String>> known) {
    Button button = Widgets.named(slot.path() + " list", new Button(field.getParent(), SWT.PUSH));
    button.setText("Pick \u25be");
    Widgets.onSelection(() -> open(button, known.get()), button);
    session.analysis().watch(button, analysis -> button.setEnabled(field.getEnabled()));
  }

  private void open(Button button, List<String> known) {
    List<String> all = Stream.concat(known.stream(), chosen().stream()).distinct().toList();
    if (all.size() > MOST_IN_MENU) {
      search(button, known);
      return;
    }
    Menu menu = Widgets.freshMenu(button);
    all.forEach(name -> addItem(menu, known.contains(name) ? name : name + " (unknown)", name));
    if (all.isEmpty()) {
      Widgets.item(menu, "The scenario has not been read", () -> {}).setEnabled(false);
    }
    Point below = button.toDisplay(0, button.getSize().y);
    menu.setLocation(below);
    menu.setVisible(true);
  }

  private void search(Button button, List<String> known) {
    var dialog = new ElementListSelectionDialog(button.getShell(), new LabelProvider());
    dialog.setTitle("Pick from the Scenario");
    dialog.setMessage("Type the start of a name. A star stands for any letters.");
    dialog.setMultipleSelection(takesMany);
    dialog.setElements(known.toArray());
    if (dialog.open() == Window.OK) {
      Stream<String> kept = takesMany ? chosen().stream() : Stream.empty();
      assign(
          Stream.concat(kept, Stream.of(dialog.getResult()).map(String::valueOf))
              .distinct()
              .toList());
    }
  }
}
