package org.ecoplatoon.data;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.ecoplatoon.api.Decimals;

/**
 * What a user says about a file, by the names of a study's attributes. What is absent, empty, 0 or
 * "stated" is left to the file.
 */
public record ReadOptions(Map<String, String> values) {
  public static final ReadOptions NONE = new ReadOptions(Map.of());

  public ReadOptions {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public ReadOptions with(String name, String value) {
    Map<String, String> changed = new HashMap<>(values);
    changed.put(name, value);
    return new ReadOptions(changed);
  }

  public String text(String name) {
    String value = values.getOrDefault(name, "");
    return name.endsWith("Unit") && value.equals("stated") ? "" : value;
  }

  public boolean has(String name) {
    return !text(name).isEmpty();
  }

  public double seconds(String name) {
    return Decimals.parse(text(name)).orElse(0);
  }

  /** On the command line: "speedUnit" is "--speed-unit". */
  public static String flag(String name) {
    return "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  /** How errors name an option, for the command line and for a study. */
  public static String option(String name) {
    return flag(name) + " (in a study: " + name + ")";
  }
}
