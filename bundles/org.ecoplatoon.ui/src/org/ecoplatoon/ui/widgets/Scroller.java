package org.ecoplatoon.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A panel that wraps to its width, and scrolls up and down. */
public final class Scroller {
  private final ScrolledComposite frame;
  private final Composite body;
  private boolean isReflowDue;

  public Scroller(Composite parent, int margin) {
    frame = Widgets.filling(new ScrolledComposite(parent, SWT.V_SCROLL));
    frame.setBackground(parent.getBackground());
    body = Widgets.panel(frame, 1, margin);
    frame.setContent(body);
    frame.setData(this);
    frame.setExpandHorizontal(true);
    frame.setExpandVertical(true);
    frame.setShowFocusedControl(true);
    frame.addListener(SWT.Resize, event -> reflow());
  }

  public Composite body() {
    return body;
  }

  /** Fills it anew, and stays where it was although the focus leaves what is disposed of. */
  public void rebuild(Consumer<Composite> builder) {
    Point origin = frame.getOrigin();
    Widgets.clear(body);
    builder.accept(body);
    body.layout(true, true);
    reflow();
    frame.setOrigin(origin);
  }

  /** Brings a child of the body to the top, as far as the content reaches, once it is laid out. */
  public void scrollTo(Control child) {
    frame
        .getDisplay()
        .asyncExec(
            () -> {
              if (!child.isDisposed()) {
                frame.layout(true, true);
                frame.setOrigin(
                    0, child.getLocation().y - ((GridLayout) body.getLayout()).marginHeight);
              }
            });
  }

  /** For a control whose height changes by itself. It happens later, when its layout is done. */
  public static void reflowAround(Control control) {
    for (Composite above = control.getParent(); above != null; above = above.getParent()) {
      if (above.getData() instanceof Scroller scroller) {
        scroller.reflowLater();
      }
    }
  }

  private void reflowLater() {
    if (!isReflowDue) {
      isReflowDue = true;
      frame
          .getDisplay()
          .asyncExec(
              () -> {
                isReflowDue = false;
                if (!frame.isDisposed()) {
                  reflow();
                  body.layout(true, true);
                }
              });
    }
  }

  /** To be called when the content's height may have changed. */
  public void reflow() {
    int width = frame.getClientArea().width;
    frame.setMinHeight(body.computeSize(width, SWT.DEFAULT, true).y);
    // GTK takes the room of a new scroll bar only after this event, and does not tell.
    frame
        .getDisplay()
        .asyncExec(
            () -> {
              if (!frame.isDisposed() && frame.getClientArea().width != body.getSize().x) {
                frame.setMinHeight(
                    body.computeSize(frame.getClientArea().width, SWT.DEFAULT, true).y);
                frame.layout(true, true);
              }
            });
  }
}
