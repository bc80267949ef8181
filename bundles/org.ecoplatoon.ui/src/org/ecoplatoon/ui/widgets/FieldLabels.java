package org.ecoplatoon.ui.widgets;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.input.Message;
import org.ecoplatoon.input.Vocabulary;
import org.ecoplatoon.model.Catalog;
import org.ecoplatoon.model.ParameterCaption;
import org.ecoplatoon.model.study.Study;

/** The window's words for errors and warnings: the labels of its fields, and never a flag. */
public final class FieldLabels implements Vocabulary {
  private final Map<String, String> byFlag;
  private final Map<String, String> choices;
  private final UnaryOperator<String> byPath;

  private FieldLabels(
      Map<String, String> byFlag, Map<String, String> choices, UnaryOperator<String> byPath) {
    this.byFlag = Map.copyOf(byFlag);
    this.choices = Map.copyOf(choices);
    this.byPath = byPath;
  }

  /** Where neither a dialog's fields nor a study are at hand. */
  public static FieldLabels general() {
    return of(Map.of());
  }

  /** For a dialog, from the labels of its fields by their options' flags. */
  public static FieldLabels of(Map<String, String> labelsByFlag) {
    return new FieldLabels(labelsByFlag, Map.of(), ParameterCaption::labelOf);
  }

  /** Settings are called as the forms of this study call them. */
  public FieldLabels in(Study study, Catalog catalog) {
    return new FieldLabels(byFlag, choices, path -> ParameterCaption.labelOf(path, study, catalog));
  }

  /** With what the fields' lists show for some values, such as "km/h" for "kmh". */
  public FieldLabels withChoices(Map<String, String> namesByValue) {
    return new FieldLabels(byFlag, namesByValue, byPath);
  }

  public String word(Message message) {
    return word(message.worded(this));
  }

  /** For text in the terminal's words, such as the message of a stored run. */
  public String word(String text) {
    return TerminalText.reworded(text);
  }

  public String word(Throwable fault) {
    return word(InputException.messageOf(fault));
  }

  @Override
  public String name(Mention mention) {
    return switch (mention) {
      case Mention.Setting(String path) -> {
        int dot = path.lastIndexOf('.');
        yield quote(byPath.apply(path)) + (dot < 0 ? "" : " of " + path.substring(0, dot));
      }
      case Mention.Option option ->
          quote(label(option).orElseGet(() -> ParameterCaption.inWords(option.flag())));
    };
  }

  private Optional<String> label(Mention.Option option) {
    return Optional.ofNullable(byFlag.get(option.flag()))
        .or(
            () ->
                Optional.of(option.attribute())
                    .filter(attribute -> !attribute.isEmpty())
                    .map(ParameterCaption::labelOfAttribute));
  }

  @Override
  public String choice(Mention mention, String value) {
    return choices.getOrDefault(value, value);
  }

  @Override
  public String cure(Cure cure) {
    return cure.values().entrySet().stream()
        .map(
            each ->
                name(each.getKey())
                    + (each.getValue().isEmpty()
                        ? ""
                        : " = " + choice(each.getKey(), each.getValue())))
        .collect(Collectors.joining(" and "));
  }

  @Override
  public boolean offers(Mention mention) {
    return !(mention instanceof Mention.Option option) || label(option).isPresent();
  }

  private static String quote(String label) {
    return "\u201c" + label + "\u201d";
  }
}
