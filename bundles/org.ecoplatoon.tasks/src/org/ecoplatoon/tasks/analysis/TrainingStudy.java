package org.ecoplatoon.tasks.analysis;

import static org.ecoplatoon.tasks.Option.Trait.ADVANCED;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ecoplatoon.analysis.tuning.Tuning;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Wording;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.study.ControllerSpec;
import org.ecoplatoon.study.StudyPlan;
import org.ecoplatoon.tasks.Answers;
import org.ecoplatoon.tasks.Host;
import org.ecoplatoon.tasks.Option;
import org.ecoplatoon.tasks.OptionType;
import org.ecoplatoon.tasks.study.StudyChoice;

/** Another study, from which a tuning takes its training cases. No option changes it. */
final class TrainingStudy {
  static final Option OPTION =
      Option.of(
              "--train STUDY",
              "Training study",
              "Take the training cases from this study, which has the same controllers.")
          .as(OptionType.Place.STUDY)
          .byDefault("the same study, with new seeds")
          .is(ADVANCED);

  /** Those that choose the test's controllers or its leader are meant for the test alone. */
  private static final List<String> SETTING_FLAGS =
      List.of(
          "--set",
          "--noise",
          "--seed",
          "--headways",
          "--drivers",
          "--whole-drivers",
          "--recording");

  private TrainingStudy() {}

  /** Throws InputException if the study lacks a tested controller. */
  static StudyPlan plan(Path file, StudyPlan tested, Host host) {
    var plan = new StudyPlan(host.study(file), tested.catalog());
    Map<String, String> types =
        plan.copyOfStudy().getControllers().stream()
            .collect(Collectors.toMap(Elements::name, ControllerSpec::getType));
    for (ControllerSpec controller : tested.copyOfStudy().getControllers()) {
      String label = Elements.name(controller);
      if (!controller.getType().equals(types.get(label))) {
        String lacking = Wording.quote(label) + " of type " + controller.getType();
        throw InputException.in(
            file,
            "this has no controller " + lacking + ". Add it, or leave it out with ",
            StudyChoice.CONTROLLERS.mention(),
            ".");
      }
    }
    return plan;
  }

  /** Says what the user may have meant for both studies, and only the test gets. */
  static void warnOfDifferences(Answers answers, Tuning tuning, Host host) {
    for (Option option : StudyChoice.and()) {
      if (SETTING_FLAGS.contains(option.flag()) && answers.has(option)) {
        host.warn(
            option.mention(),
            " changes only the test, and not the study of ",
            OPTION.mention(),
            ". To train with it too, write it into that study.");
      }
    }
    List<String> differences = new ArrayList<>();
    for (String label : tuning.plan().labels()) {
      Map<String, String> tested = tuning.testing().settingsOf(label);
      tuning
          .training()
          .settingsOf(label)
          .forEach(
              (name, value) -> {
                if (!value.equals(tested.getOrDefault(name, value))) {
                  differences.add(
                      label + "." + name + " is " + value + ", not " + tested.get(name));
                }
              });
    }
    if (!differences.isEmpty()) {
      host.warn(
          "the training study has other controllers than the test: there, ",
          String.join("; ", differences.stream().map(Wording::printable).toList()),
          ". The search starts from its values, and the rows \"as given\" take the searched ones from it.");
    }
  }
}
