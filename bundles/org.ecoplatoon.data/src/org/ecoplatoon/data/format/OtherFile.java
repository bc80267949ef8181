package org.ecoplatoon.data.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.data.source.Compression;
import org.ecoplatoon.input.InputException;

/**
 * A file that holds no speeds, such as one of a SUMO scenario.
 *
 * @param start its first text; empty if it is no text
 */
public record OtherFile(Kind kind, String start) {
  private static final Pattern NO_DATA =
      Pattern.compile("(?is).*\\.(md|pdf|docx?|png|jpe?g|m|py|ipynb|sh|jar|java|c|h|tex|fmu)");
  private static final Pattern OF_SUMO =
      Pattern.compile(
          "(?is).*\\.(sumocfg|(net|rou|trips|add|poly|nod|edg|con|tll|typ)\\.xml(\\.gz)?)");

  /** What it is, by the outermost elements that such XML has. */
  public enum Kind {
    NETWORK("net"),
    CONFIGURATION("configuration", "sumoConfiguration"),
    SCENARIO_PART("routes", "additional", "nodes", "edges", "connections", "tlLogics", "types"),
    SUMO_OUTPUT("tripinfos", "summary", "meandata", "detector", "statistics", "snapshot"),
    VEHICLE_TYPE("vehicleType"),
    STUDY("study"),
    UNKNOWN;

    private final List<String> roots;

    Kind(String... roots) {
      this.roots = List.of(roots);
    }

    static Kind of(String root) {
      return Stream.of(values())
          .filter(each -> each.roots.contains(root))
          .findFirst()
          .orElse(UNKNOWN);
    }
  }

  /** Empty if a reader may find speeds in it, or can say why it does not. */
  public static Optional<OtherFile> of(Path file) {
    try {
      ByteSource source = Compression.unpack(ByteSource.of(file));
      if (!isXml(source) && !NO_DATA.matcher(source.name()).matches()
          || !(Readers.formatOf(source) instanceof TextFormat)) {
        return Optional.empty();
      }
      String start = source.startAsText();
      return Optional.of(
          new OtherFile(Kind.of(XmlElements.root(source)), start.contains("\0") ? "" : start));
    } catch (InputException shownByReading) {
      return Optional.empty();
    }
  }

  /** For a list of files, which must not read them all. */
  public static boolean isNamedLikeSumos(String name) {
    return OF_SUMO.matcher(name).matches();
  }

  /** A table may have a title in angle brackets, but no declaration of XML. */
  static boolean isXml(ByteSource source) {
    String root = XmlElements.root(source);
    return !root.isEmpty()
        && (source.startAsText().stripLeading().startsWith("<?xml")
            || Kind.of(root) != Kind.UNKNOWN
                && source.name().matches("(?is).*\\.(xml|sumocfg)(\\.gz)?"));
  }
}
