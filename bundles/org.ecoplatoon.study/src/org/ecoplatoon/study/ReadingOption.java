package org.ecoplatoon.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoplatoon.api.ChoiceParameter;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.TextParameter;
import org.ecoplatoon.data.ReadOptions;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.model.EcoreDeclarations;
import org.ecoplatoon.model.ParameterCaption;
import org.ecoplatoon.model.study.StudyPackage;

/**
 * One of the options that say how a file is read, for commands and dialogs. The model declares it
 * as an attribute of a study's leader, with its label, its range and its default.
 */
public record ReadingOption(Parameter parameter, String label) {
  /** For one vehicle's speeds, in the order in which a file raises them. */
  public static final List<ReadingOption> OF_SPEEDS =
      withCommon(
              "column speedUnit idColumn vehicle join gaps gradeColumn gradeUnit altitudeWindow from to smooth")
          .toList();

  /** For a recorded platoon. */
  public static final List<ReadingOption> OF_PLATOON =
      withCommon("column speedUnit idColumn vehicle from to smooth")
          .map(each -> each.name().equals("vehicle") ? each.labelled("Leading vehicle") : each)
          .toList();

  /** For drivers behind their leaders. No study reads such a file, so two are declared here. */
  public static final List<ReadingOption> OF_DRIVERS =
      Stream.concat(
              withCommon("idColumn speedUnit"),
              Stream.of(
                  named("column").labelled("Follower's speed"),
                  column("leaderColumn", "Leader's speed", "the speed ahead"),
                  column("gapColumn", "Gap column", "the gap")))
          .toList();

  /** First those that find the table and its times. */
  private static Stream<ReadingOption> withCommon(String names) {
    return Stream.of(
            ("member sheet variable timeColumn timeUnit frameRate sampleTime " + names).split(" "))
        .map(ReadingOption::named);
  }

  private static ReadingOption named(String name) {
    EAttribute attribute =
        EcoreDeclarations.attribute(StudyPackage.Literals.LEADER_SPEC, name).orElseThrow();
    Parameter parameter =
        EcoreDeclarations.parameter(attribute)
            .orElseGet(() -> new TextParameter(name, "", EcoreDeclarations.description(attribute)));
    return new ReadingOption(
        parameter,
        ParameterCaption.labelOfAttribute(name)
            + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")"));
  }

  private static ReadingOption column(String name, String label, String content) {
    return new ReadingOption(
        new TextParameter(name, "", "Name or number of the column with " + content + "."), label);
  }

  private ReadingOption labelled(String other) {
    return new ReadingOption(parameter, other);
  }

  /** From values as a study spells them. A default is left to the file, as if it were not given. */
  public static ReadOptions toReadOptions(Map<String, String> values) {
    return new ReadOptions(
        values,
        OF_SPEEDS.stream()
            .filter(each -> each.isDefault(values.getOrDefault(each.name(), "")))
            .map(ReadingOption::name)
            .collect(Collectors.toSet()));
  }

  private boolean isDefault(String value) {
    return parameter.normalise(value).equals(parameter.normalise(parameter.defaultText()));
  }

  /** In a study. */
  public String name() {
    return parameter.name();
  }

  /** On the command line. */
  public String flag() {
    return Mention.option(name()).flag();
  }

  public boolean isOfStudies() {
    return OF_SPEEDS.stream().anyMatch(each -> each.name().equals(name()));
  }

  public boolean isMeantBy(Mention mention) {
    return mention instanceof Mention.Option option && option.flag().equals(flag());
  }

  /** None for a number or a name. The first is the default. */
  public List<String> choices() {
    return parameter instanceof ChoiceParameter choice ? choice.choices() : List.of();
  }
}
