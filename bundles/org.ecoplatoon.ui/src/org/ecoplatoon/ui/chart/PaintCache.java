package org.ecoplatoon.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.ecoplatoon.charts.figure.Shape;
import org.ecoplatoon.charts.plot.Palette;

/** Keeps a costly drawing as an image, so that a moving cursor does not draw it again. */
final class PaintCache {
  private final Control area;
  private final Supplier<List<Shape>> painter;
  private Optional<Image> image = Optional.empty();

  PaintCache(Control area, Supplier<List<Shape>> painter) {
    this.area = area;
    this.painter = painter;
    area.addListener(SWT.Resize, event -> forget());
    area.addListener(SWT.Dispose, event -> forget());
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
        var surface = new GcSurface(gc);
        surface.fillBox(Palette.PAPER, 0, 0, size.x, size.y);
        surface.draw(painter.get());
      } finally {
        gc.dispose();
      }
    }
    target.drawImage(image.get(), 0, 0);
  }
}
