package org.ecoplatoon.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.study.StudyFiles;
import org.ecoplatoon.ui.workspace.WorkbenchState;

/** What changes in a study that is saved to another folder. */
final class MovedStudy {
  private MovedStudy() {}

  /** Files are named relative to the study, and must still be found from its new place. */
  static void keepFilesFound(StudySession session, Path from, Path target) {
    Function<StudyElement, String> fileOf =
        element ->
            EcoreDeclarations.attribute(element.eClass(), "file").isPresent()
                ? Elements.given(element).getOrDefault("file", "")
                : "";
    List<StudyElement> naming =
        Elements.all(session.study()).stream()
            .filter(element -> !fileOf.apply(element).isEmpty())
            .toList();
    if (!naming.isEmpty()) {
      session.edit(
          () ->
              naming.forEach(
                  element ->
                      Elements.set(
                          element,
                          "file",
                          WorkbenchState.reference(
                              StudyFiles.resolve(fileOf.apply(element), from), target))));
    }
  }
}
