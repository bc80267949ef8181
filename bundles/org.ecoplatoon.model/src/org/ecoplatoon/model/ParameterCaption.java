package org.ecoplatoon.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ecoplatoon.api.ParameterFacts;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.StudyPackage;

/**
 * How a form presents a value, as its declaration asks.
 *
 * @param advanced whether it is rarely changed
 */
public record ParameterCaption(String label, boolean advanced) {
  private static final Pattern WORD_START =
      Pattern.compile("-|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[A-Za-z])(?=[0-9])");
  private static final Map<String, String> SPELLED =
      Map.of("min", "minimum", "max", "maximum", "cav", "CAV");

  /** For an element's own attribute, or a parameter of the contribution that it chooses. */
  public static ParameterCaption of(StudyElement element, String name, Catalog catalog) {
    return EcoreDeclarations.attribute(element.eClass(), name)
        .map(ParameterCaption::ofAttribute)
        .or(() -> catalog.factsOf(element, name).map(ParameterCaption::ofParameter))
        .orElseGet(() -> new ParameterCaption(inWords(name), false));
  }

  /** For a setting such as "hdv1.headway". */
  public static String labelOf(String path, Study study, Catalog catalog) {
    String name = path.substring(path.lastIndexOf('.') + 1);
    return ParameterPath.find(study, catalog, path)
        .map(found -> of(found.elements().getFirst(), name, catalog).label())
        .orElseGet(() -> inWords(name));
  }

  /** The same where the study is not at hand, so that only the labels of attributes are known. */
  public static String labelOf(String path) {
    return labelOf(path, Elements.emptyStudy(), new Catalog(List.of(), List.of()));
  }

  /** For an attribute that says how a file is read, or how drivers are drawn from one. */
  public static String labelOfAttribute(String name) {
    return Stream.of(StudyPackage.Literals.LEADER_SPEC, StudyPackage.Literals.SWEEP_AXIS)
        .flatMap(type -> EcoreDeclarations.attribute(type, name).stream())
        .map(attribute -> ofAttribute(attribute).label())
        .findFirst()
        .orElseGet(() -> inWords(name));
  }

  private static ParameterCaption ofAttribute(EAttribute attribute) {
    String label = EcoreDeclarations.detail(attribute, "label");
    return new ParameterCaption(
        label.isEmpty() ? inWords(attribute.getName()) : label,
        Boolean.parseBoolean(EcoreDeclarations.detail(attribute, "advanced")));
  }

  private static ParameterCaption ofParameter(ParameterFacts facts) {
    return new ParameterCaption(
        facts.label().orElseGet(() -> inWords(facts.parameter().name())), facts.isAdvanced());
  }

  /** "maxGap" and "--max-gap" give "Maximum gap". Words in capitals stay so. */
  public static String inWords(String name) {
    String words =
        WORD_START
            .splitAsStream(name)
            .filter(word -> !word.isEmpty())
            .map(word -> word.matches("[A-Z]+") ? word : word.toLowerCase(Locale.ROOT))
            .map(word -> SPELLED.getOrDefault(word, word))
            .collect(Collectors.joining(" "));
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
