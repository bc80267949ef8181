package org.ecoplatoon.charts.figure;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a figure can be. */
public enum FigureFormat {
  PDF,
  SVG,
  PNG;

  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** By the file's extension. */
  public static Optional<FigureFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(each -> name.endsWith(each.extension())).findFirst();
  }
}
