package org.ecoplatoon.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.ecoplatoon.ui.widgets.Widgets;

/** Lets the typing go on in a field whose form is built anew. */
final class KeptFocus {
  private KeptFocus() {}

  /** The focus and the caret pass to the new control of the same name. */
  static void during(Composite body, Runnable rebuild) {
    Optional<Control> focused = within(body).filter(Control::isFocusControl).findFirst();
    Optional<Object> name = focused.map(control -> control.getData(Widgets.ID));
    Point caret = focused.orElse(body) instanceof Text text ? text.getSelection() : new Point(0, 0);
    rebuild.run();
    within(body)
        .filter(control -> name.isPresent() && name.get().equals(control.getData(Widgets.ID)))
        .findFirst()
        .ifPresent(
            control -> {
              if (control.setFocus() && control instanceof Text text) {
                text.setSelection(caret);
              }
            });
  }

  private static Stream<Control> within(Composite parent) {
    return Stream.of(parent.getChildren())
        .flatMap(
            child ->
                child instanceof Composite inner
                    ? Stream.concat(Stream.of(child), within(inner))
                    : Stream.of(child));
  }
}
