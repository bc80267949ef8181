package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.ecoplatoon.charts.plot.Palette;

/** Keeps a costly drawing as an image, so that what moves over it does not draw it again. */
final class PaintCache {
  private final Control area;
  private final Consumer<GC> painter;
  private Optional<Image> image = Optional.empty();

  PaintCache(Control area, Consumer<GC> painter) {
    this.area = area;
    this.painter = painter;
    area.addListener(SWT.Resize, event -> forget());
    area.addListener(SWT.Dispose, event -> forget());
  }

  /** Takes the place of all that paints the control so far. Later listeners paint on top. */
  static PaintCache behind(Control area) {
    List<Listener> painters = List.of(area.getListeners(SWT.Paint));
    painters.forEach(each -> area.removeListener(SWT.Paint, each));
    var cache =
        new PaintCache(
            area,
            gc -> {
              var event = new Event();
              event.type = SWT.Paint;
              event.widget = area;
              event.gc = gc;
              event.width = area.getSize().x;
              event.height = area.getSize().y;
              painters.forEach(each -> each.handleEvent(event));
            });
    area.addPaintListener(event -> cache.paint(event.gc));
    return cache;
  }

  void forget() {
    image.ifPresent(Image::dispose);
    image = Optional.empty();
  }

  void paint(GC target) {
    Point size = area.getSize();
    if (image.isEmpty()) {
      var fresh = new Image(area.getDisplay(), Math.max(1, size.x), Math.max(1, size.y));
      image = Optional.of(fresh);
      var gc = new GC(fresh);
      try {
        gc.setFont(area.getFont());
        new GcSurface(gc).fillBox(Palette.PAPER, 0, 0, size.x, size.y);
        painter.accept(gc);
      } finally {
        gc.dispose();
      }
    }
    target.drawImage(image.get(), 0, 0);
  }
}
