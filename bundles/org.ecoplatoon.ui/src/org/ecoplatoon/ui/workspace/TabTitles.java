package org.ecoplatoon.ui.workspace;

import java.nio.file.Path;
import java.util.List;

/** Titles for the tabs of open files, which are short and yet tell the files apart. */
final class TabTitles {
  /** The characters that a long name keeps at each end, unless it needs more to differ. */
  private static final int KEPT = 14;

  private TabTitles() {}

  /** The title of one of the {@code open} files. Namesakes get the folder in which they differ. */
  static String of(Path file, List<Path> open) {
    String name = nameOf(file);
    List<String> others =
        open.stream().map(TabTitles::nameOf).filter(each -> !each.equals(name)).toList();
    List<Path> namesakes =
        open.stream().filter(each -> !each.equals(file) && nameOf(each).equals(name)).toList();
    return shortened(name, others)
        + (namesakes.isEmpty() ? "" : " (" + folder(file, namesakes) + ")");
  }

  private static String nameOf(Path file) {
    return new PathInput(file).getName();
  }

  private static String shortened(String name, List<String> others) {
    for (int kept = KEPT; ; kept++) {
      int each = kept;
      String title = cut(name, each);
      if (others.stream().noneMatch(other -> cut(other, each).equals(title))) {
        return title;
      }
    }
  }

  private static String cut(String name, int kept) {
    if (name.codePointCount(0, name.length()) <= 2 * kept + 2) {
      return name;
    }
    return name.substring(0, name.offsetByCodePoints(0, kept))
        + "\u2026"
        + name.substring(name.offsetByCodePoints(name.length(), -kept));
  }

  /** The shortest end of its folder's path that no namesake's folder has. */
  private static String folder(Path file, List<Path> namesakes) {
    int last = file.getNameCount() - 1;
    for (int first = last - 1; first >= 0; first--) {
      Path end = file.subpath(first, last + 1);
      if (namesakes.stream().noneMatch(each -> each.endsWith(end))) {
        return file.subpath(first, last).toString();
      }
    }
    return file.resolveSibling("").toString();
  }
}
