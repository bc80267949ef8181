package org.ecoplatoon.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.study.warnings.Finding;
import org.ecoplatoon.ui.widgets.FieldLabels;

/**
 * A warning about a study or its runs.
 *
 * @param subjects names of settings, controllers or files. It leads to the first that a study has
 * @param study the file that it leads into; empty for a result whose study is not found
 */
public record ListedWarning(
    String title,
    String message,
    Cure cure,
    String change,
    List<String> subjects,
    Optional<Path> study)
    implements ListedProblem {
  private static final Pattern NAME = Pattern.compile("[\\p{L}][\\p{L}\\p{N}_.-]*[\\p{L}\\p{N}]");

  /** Makes the warnings of one study or result. */
  public record Maker(FieldLabels labels, Optional<Path> study) {
    /** Controllers of which the same is said share one. */
    public List<ListedWarning> ofFindings(List<Finding> findings, int cases) {
      return findings.stream()
          .collect(
              Collectors.groupingBy(
                  each -> List.of(each.code(), each.runs(), each.worstCase(), each.message()),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .values()
          .stream()
          .map(alike -> ofAlike(alike, cases))
          .toList();
    }

    private ListedWarning ofAlike(List<Finding> alike, int cases) {
      List<String> controllers = alike.stream().map(Finding::controller).toList();
      String kind = alike.getFirst().code().replace('-', ' ');
      return of(
          controllers.size() == 1 ? controllers.getFirst() + ": " + kind : capitalised(kind),
          Finding.messages(alike, cases).getFirst(),
          controllers);
    }

    /** What reading the study and its files gave. */
    public List<ListedWarning> ofInputs(List<StudyPlan.Input> inputs) {
      List<ListedWarning> all = new ArrayList<>();
      for (StudyPlan.Input input : inputs) {
        for (Message warning : input.warnings()) {
          boolean own = input == inputs.getFirst();
          Message whole = Message.of(own ? "" : input.name() + ": ", warning, ".");
          // A caution names its settings in plain words.
          Stream<String> named =
              own
                  ? NAME.matcher(warning.toString()).results().map(MatchResult::group)
                  : Stream.of(input.name());
          all.add(of(labels.word(whole), whole, named.toList()));
        }
      }
      return all;
    }

    public ListedWarning of(String title, Message message, List<String> subjects) {
      Cure cure = ListedProblem.cureOf(message);
      Stream<String> settings =
          Stream.concat(cure.values().keySet().stream(), message.mentions().stream())
              .flatMap(
                  each ->
                      each instanceof Mention.Setting(String path)
                          ? Stream.of(path)
                          : Stream.empty());
      return new ListedWarning(
          Wording.printable(title),
          Wording.printable(labels.word(message)),
          cure,
          labels.cure(cure),
          Stream.concat(settings, subjects.stream()).distinct().toList(),
          study);
    }

    private static String capitalised(String words) {
      return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
  }

  /** For a study that has changed since, and may be cured already. */
  public ListedWarning outOfDate() {
    return new ListedWarning(title, message, Cure.NONE, change, subjects, study);
  }
}
