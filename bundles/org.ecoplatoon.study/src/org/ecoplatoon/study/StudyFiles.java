package org.ecoplatoon.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.data.drive.SpeedLog;
import org.ecoplatoon.data.drive.SpeedLogReader;
import org.ecoplatoon.data.format.Readers;
import org.ecoplatoon.data.platoon.PlatoonLogReader;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.study.FileSource;

/** Reads the files that studies name. Plans that share one instance read a large file once. */
public final class StudyFiles {
  /** A file this large is kept once read, since the workbench plans again after every edit. */
  private static final long WORTH_KEEPING = 4 << 20;

  private static final int MOST_KEPT = 6;
  private final Map<List<Object>, Object> cache = new LinkedHashMap<>();

  /** A name in a study is relative to that study. */
  public static Path resolve(String name, Path studyFile) {
    return InputFiles.namedIn(name, studyFile);
  }

  public static ReadOptions options(FileSource source) {
    Map<String, String> values = Elements.given(source);
    values.remove("file");
    values.remove("label");
    return ReadingOption.toReadOptions(values);
  }

  /**
   * The same, knowing which of them the study's file decides. {@code original} is the document's
   * element that it is a copy of.
   */
  static ReadOptions options(FileSource source, FileSource original, StudyDocument document) {
    Set<String> saved =
        EcoreDeclarations.attributes(source.eClass()).stream()
            .map(EAttribute::getName)
            .filter(
                name ->
                    !document.isOverridden(original, name)
                        && !document.isOverridden(original, "file"))
            .collect(Collectors.toSet());
    return options(source).savedAs(saved);
  }

  SpeedLog leader(Path file, ReadOptions options) {
    return kept(file, options, SpeedLog.class, () -> SpeedLogReader.read(file, options));
  }

  PlatoonLogReader.Result recording(Path file, ReadOptions options, int followers) {
    return kept(
        file,
        List.of(options, followers),
        PlatoonLogReader.Result.class,
        () -> PlatoonLogReader.read(file, options, followers));
  }

  String sha256(Path file) {
    return kept(file, "hash", String.class, () -> InputFiles.sha256(file));
  }

  private <T> T kept(Path file, Object request, Class<T> type, Supplier<T> read) {
    long size = file.toFile().length();
    if (size < WORTH_KEEPING) {
      return read.get();
    }
    // A plug-in that is loaded again may read the file in another way.
    List<Long> readers =
        Readers.declared().stream()
            .filter(Readers.Declared::isPlugin)
            .map(each -> Platform.getBundle(each.bundle()).getBundleId())
            .toList();
    List<Object> key =
        List.of(file.toAbsolutePath(), size, file.toFile().lastModified(), request, readers);
    synchronized (cache) {
      if (!cache.containsKey(key)) {
        if (cache.size() == MOST_KEPT) {
          cache.remove(cache.keySet().iterator().next());
        }
        cache.put(key, Objects.requireNonNull(read.get()));
      }
      return type.cast(cache.get(key));
    }
  }
}
