package org.ecoplatoon.ui.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.InputFiles;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Place;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.Problem;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.SweepAxis;
import org.ecoplatoon.results.writing.PreparedStudy;
import org.ecoplatoon.study.StudyFiles;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.ui.widgets.FieldLabels;
import org.ecoplatoon.ui.workspace.ListedProblem;
import org.ecoplatoon.ui.workspace.LocatedProblem;

/**
 * What checking a study's text found.
 *
 * @param plan present if nothing is wrong
 */
record CheckedStudy(List<LocatedProblem> findings, Optional<StudyPlan> plan) {
  static final CheckedStudy PENDING = new CheckedStudy(List.of(), Optional.empty());

  /** Works on a model of its own, so it can run on any thread. */
  static CheckedStudy of(String text, Path file, Catalog catalog, StudyFiles files) {
    StudyDocument document;
    try {
      document = StudyReader.parse(text, file);
    } catch (InputException fault) {
      return failed(
          Math.max(1, (int) fault.message().place().line()),
          FieldLabels.general().word(fault.message().withoutPlace()));
    }
    try {
      var plan = new StudyPlan(document, catalog, files);
      if (document.study().getAxes().stream().anyMatch(SweepAxis::isSetChart)) {
        // Only the results know their columns.
        PreparedStudy.of(plan);
      }
      return new CheckedStudy(List.of(), Optional.of(plan));
    } catch (InputException fault) {
      List<Problem> problems = document.problems(catalog);
      if (problems.isEmpty()) {
        problems = List.of(located(document, fault.message()));
      }
      List<StudyElement> elements = Elements.all(document.study());
      FieldLabels labels = FieldLabels.general().in(document.study(), catalog);
      return new CheckedStudy(
          problems.stream()
              .map(
                  each ->
                      new LocatedProblem(
                          document.line(each),
                          elements.indexOf(each.element()),
                          each.attribute(),
                          labels.word(each.message()),
                          ListedProblem.cureOf(each.message()),
                          labels.cure(ListedProblem.cureOf(each.message()))))
              .toList(),
          Optional.empty());
    }
  }

  static CheckedStudy failed(int line, String message) {
    return new CheckedStudy(List.of(new LocatedProblem(line, message)), Optional.empty());
  }

  /**
   * For a fault that only planning found: at the element that it is about, or that names its file.
   */
  private static Problem located(StudyDocument document, Message message) {
    Place place = message.place();
    List<StudyElement> all = Elements.all(document.study());
    Message shown =
        place.file().equals(document.file().toString()) ? message.withoutPlace() : message;
    return all.stream()
        .filter(
            each ->
                !place.element().isEmpty()
                    && StudyDocument.nameInPlaces(each).equals(place.element()))
        .findFirst()
        .map(element -> new Problem(element, place.attribute(), shown))
        .orElseGet(() -> new Problem(reader(document, place.file()), "file", shown));
  }

  /** Of several whose files or folders hold it, the nearest. */
  private static StudyElement reader(StudyDocument document, String faulty) {
    Function<StudyElement, String> named =
        element -> Elements.given(element).getOrDefault("file", "");
    Function<StudyElement, String> file =
        named.andThen(name -> InputFiles.namedIn(name, document.file()).toString());
    try {
      // The place may go on to a file in a folder, a member of an archive or a sheet.
      return Elements.all(document.study()).stream()
          .filter(
              element -> !named.apply(element).isEmpty() && faulty.startsWith(file.apply(element)))
          .max(Comparator.comparing(file.andThen(String::length)))
          .orElse(document.study());
    } catch (InputException isTheFault) {
      return document.study();
    }
  }

  /** What is wrong with some attributes of some of the study's elements, a line each. */
  String messages(Study study, List<StudyElement> elements, Predicate<String> attribute) {
    if (findings.isEmpty()) {
      return "";
    }
    List<StudyElement> all = Elements.all(study);
    return findings.stream()
        .filter(
            each ->
                each.element() >= 0
                    && each.element() < all.size()
                    && elements.contains(all.get(each.element()))
                    && attribute.test(each.attribute()))
        .map(LocatedProblem::message)
        .collect(Collectors.joining("\n"));
  }
}
