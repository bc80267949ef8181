package org.ecoplatoon.data.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.source.Archive;
import org.ecoplatoon.data.source.ByteSource;
import org.ecoplatoon.data.source.Compression;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;

/**
 * Finds the table that a user means: it unpacks the file, recognises its format and chooses its
 * part.
 */
public final class FileFormats {
  private static final String MEMBER = "member";
  private static final List<String> PART_OPTIONS = List.of("sheet", "variable");

  /** What comes with data sets but holds no drive. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?is)(.*/)?((read_?me|licen[cs]e|copying|changelog|citation)[^/]*|[^/]*(Meta\\.csv|\\.(md|pdf|docx?|png|jpe?g|svg|m|py|ipynb|r|sh|osm|xodr)))");

  /** A table, with where it was found. */
  public record Found(ByteSource source, FileFormat format, FileFormat.Part part) {}

  private FileFormats() {}

  /**
   * Opens a file.
   *
   * @param options of which "member", "sheet" and "variable" count here
   * @throws InputException if one is needed, or does not apply to this file
   */
  public static Found open(ByteSource file, ReadOptions options) throws IOException {
    ByteSource source = content(file, options.text(MEMBER));
    FileFormat format = Readers.formatOf(source);
    if (format instanceof UnreadFormat unread) {
      throw unread.refusal(source);
    }
    for (String option : PART_OPTIONS) {
      if (!option.equals(format.partOption()) && options.has(option)) {
        throw source.refusal(
            "this is " + format.description() + ", so it has no " + option + "s. Leave ",
            ReadOptions.option(option),
            " out.");
      }
    }
    return new Found(source, format, format.open(source, options.text(format.partOption())));
  }

  /**
   * What "member", "sheet" and "variable" could be set to, as far as is known. Reading the file
   * explains what is missing.
   */
  public static Map<String, List<String>> choices(Path file, ReadOptions options) {
    Map<String, List<String>> choices = new TreeMap<>();
    try {
      ByteSource source = ByteSource.of(file);
      archive(Compression.unpack(source))
          .ifPresent(archive -> choices.put(MEMBER, likelyMembers(archive)));
      source = content(source, options.text(MEMBER));
      FileFormat format = Readers.formatOf(source);
      if (!format.partOption().isEmpty()) {
        choices.put(format.partOption(), format.parts(source));
      }
      return choices;
    } catch (IOException | InputException shownByReading) {
      return choices;
    }
  }

  /** Workbooks and NumPy's files are zip files too, but no archives to their users. */
  private static Optional<Archive> archive(ByteSource source) {
    return Archive.of(source)
        .filter(
            archive -> !Archive.isZip(source) || Readers.formatOf(source) instanceof TextFormat);
  }

  static ByteSource content(ByteSource file, String member) {
    ByteSource source = Compression.unpack(file);
    Optional<Archive> archive = archive(source);
    if (archive.isEmpty()) {
      if (!member.isEmpty()) {
        throw source.refusal(
            "this is no archive, so it has no members. Leave ",
            ReadOptions.option(MEMBER),
            " out.");
      }
      return source;
    }
    ByteSource content =
        Compression.unpack(archive.get().member(choose(source, archive.get(), member)));
    if (archive(content).isPresent()) {
      throw content.refusal(
          "this is an archive inside an archive. Unpack the outer one, and name the inner one.");
    }
    return content;
  }

  private static List<String> likelyMembers(Archive archive) {
    List<String> likely =
        archive.names().stream().filter(name -> !COMPANION.matcher(name).matches()).toList();
    return likely.isEmpty() ? archive.names() : likely;
  }

  private static String choose(ByteSource source, Archive archive, String wanted) {
    List<String> likely = likelyMembers(archive);
    if (likely.isEmpty()) {
      throw source.refusal("this archive holds no files. Name another file.");
    }
    String path = wanted.replace('\\', '/');
    List<String> fitting =
        path.isEmpty()
            ? likely
            : archive.names().contains(path)
                ? List.of(path)
                : archive.names().stream()
                    .filter(name -> ("/" + name).endsWith("/" + path))
                    .toList();
    if (fitting.size() == 1) {
      return fitting.getFirst();
    }
    throw source.refusal(
        (fitting.isEmpty()
                ? "this archive has no member " + Wording.quote(wanted)
                : "it is not clear which file in this archive is meant")
            + ". Set ",
        ReadOptions.option(MEMBER),
        " to one of: " + Wording.list(fitting.isEmpty() ? likely : fitting) + ".");
  }
}
