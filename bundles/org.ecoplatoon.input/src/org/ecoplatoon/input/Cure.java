package org.ecoplatoon.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Values that together remove an error or a warning.
 *
 * @param values in the order in which they are to be set; empty text switches an option on
 */
public record Cure(Map<Mention, String> values) implements Message.Part {
  public static final Cure NONE = new Cure(Map.of());

  public Cure {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  public static Cure of(Mention what, String value) {
    return NONE.and(what, value);
  }

  public Cure and(Mention what, String value) {
    return and(new Cure(Map.of(what, value)));
  }

  /** Where both give a value, the other's wins. */
  public Cure and(Cure other) {
    Map<Mention, String> both = new LinkedHashMap<>(values);
    both.putAll(other.values);
    return new Cure(both);
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** The values for the study, by their paths. */
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    values.forEach(
        (what, value) -> {
          if (what instanceof Mention.Setting setting) {
            settings.put(setting.path(), value);
          }
        });
    return settings;
  }

  @Override
  public String toString() {
    return Vocabulary.TERMINAL.cure(this);
  }
}
