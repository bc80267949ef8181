package org.ecoplatoon.ui.widgets;

import java.util.function.Supplier;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.osgi.framework.FrameworkUtil;

/** The bundle's SVG icons, by file name. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  /** Shared, so not to be disposed of. */
  public static Image get(String name) {
    return shared(name, () -> descriptor(name));
  }

  /** The shared picture of an example, which releng/update-gallery has made. */
  public static Image picture(String example) {
    String name = "gallery/" + example + ".png";
    return shared(
        name,
        () -> ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icons.class).getEntry(name)));
  }

  /** A shared square of a colour given as 0xRRGGBB. */
  public static Image swatch(int colour) {
    var palette = new PaletteData(Widgets.colour(colour).getRGB());
    return shared(
        "swatch " + colour,
        () ->
            ImageDescriptor.createFromImageDataProvider(
                zoom -> new ImageData(zoom / 8, zoom / 8, 1, palette)));
  }

  private static Image shared(String name, Supplier<ImageDescriptor> source) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = "ecoplatoon." + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(key, source.get());
    }
    return registry.get(key);
  }
}
