package org.ecoplatoon.ui.editor;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.ParameterPath;
import org.ecoplatoon.model.study.Study;

/** Finds the fields that the subjects of a warning stand for. */
record NamedSlots(Study study, Catalog catalog) {
  /**
   * Those of settings come first, then those of files, and last whole parts such as controllers.
   */
  Stream<Slot> of(Collection<String> names) {
    return Stream.of(
            names.stream().map(this::setting),
            names.stream().map(this::file),
            names.stream().map(this::part))
        .flatMap(each -> each)
        .flatMap(Optional::stream);
  }

  private Optional<Slot> setting(String name) {
    return ParameterPath.find(study, catalog, name)
        .map(path -> new Slot(path.elements(), path.parameter().name()));
  }

  /** A file may also lie in a folder that the study names. */
  private Optional<Slot> file(String name) {
    return Elements.all(study).stream()
        .filter(
            element -> {
              String named = Elements.given(element).getOrDefault("file", "");
              return ("/" + named).endsWith("/" + name) || name.startsWith(named + "/");
            })
        .findFirst()
        .map(element -> new Slot(List.of(element), "file"));
  }

  private Optional<Slot> part(String name) {
    return Elements.all(study).stream()
        .filter(element -> element != study)
        .filter(
            element ->
                Elements.name(element).equals(name) || Elements.name(element).endsWith("." + name))
        .findFirst()
        .map(element -> new Slot(List.of(element), ""));
  }
}
