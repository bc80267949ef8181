package org.ecoplatoon.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Checked, immutable values for a contribution's parameters. Read them once, not in each step. */
public final class Settings {
  private final Map<String, String> values;
  private final Function<String, Path> files;

  private Settings(Map<String, String> values, Function<String, Path> files) {
    this.values = Collections.unmodifiableMap(values);
    this.files = files;
  }

  /**
   * Takes the given values, and defaults for the rest.
   *
   * @throws SetupException if a name is not declared or a value is not allowed
   */
  public static Settings of(List<Parameter> parameters, Map<String, String> given) {
    var values = new LinkedHashMap<String, String>();
    for (Parameter parameter : parameters) {
      String text = given.getOrDefault(parameter.name(), parameter.defaultText());
      // A number's default is checked already, and most values are such defaults.
      boolean checked =
          parameter instanceof NumberParameter && !given.containsKey(parameter.name());
      values.put(parameter.name(), checked ? text : allowed(parameter, text));
    }
    for (String name : given.keySet()) {
      if (!values.containsKey(name)) {
        throw new SetupException(name + " is not among the parameters " + values.keySet() + ".");
      }
    }
    return new Settings(values, Path::of);
  }

  /** The one spelling of the value. */
  static String allowed(Parameter parameter, String text) {
    return parameter
        .normalise(text)
        .orElseThrow(
            () ->
                new SetupException(
                    parameter.name()
                        + " is \""
                        + text
                        + "\", but must be "
                        + parameter.allowed()
                        + "."));
  }

  /** These settings, with a way to find the files that they name. Otherwise, names are paths. */
  public Settings findingFiles(Function<String, Path> finder) {
    return new Settings(values, finder);
  }

  /**
   * These settings, with other values for some of the same parameters.
   *
   * @throws SetupException as {@link #of} does
   */
  public Settings with(List<Parameter> parameters, Map<String, String> changes) {
    var changed = new LinkedHashMap<String, String>(values);
    changed.putAll(changes);
    return of(parameters, changed).findingFiles(files);
  }

  /** These settings, but for the values of some parameters. */
  public Settings without(List<Parameter> parameters) {
    var kept = new LinkedHashMap<String, String>(values);
    parameters.forEach(each -> kept.remove(each.name()));
    return new Settings(kept, files);
  }

  public double get(NumberParameter parameter) {
    return Double.parseDouble(text(parameter));
  }

  public int get(IntegerParameter parameter) {
    return Integer.parseInt(text(parameter));
  }

  public boolean get(FlagParameter parameter) {
    return Boolean.parseBoolean(text(parameter));
  }

  public String get(ProgramParameter parameter) {
    return text(parameter);
  }

  public String get(ChoiceParameter parameter) {
    return text(parameter);
  }

  public String get(TextParameter parameter) {
    return text(parameter);
  }

  /**
   * Where to read the file. Ask {@link #has} first if you can do without one.
   *
   * @throws SetupException if the study names none
   */
  public Path get(FileParameter parameter) {
    if (!has(parameter)) {
      throw new SetupException(parameter.name() + " names no file. Give it the name of one.");
    }
    return files.apply(text(parameter));
  }

  public boolean has(FileParameter parameter) {
    return !text(parameter).isEmpty();
  }

  /**
   * For {@link Contribution#check}.
   *
   * @throws SetupException unless the first value is less than the second
   */
  public void requireBelow(NumberParameter lower, NumberParameter upper) {
    if (get(lower) >= get(upper)) {
      throw new SetupException(
          lower.name()
              + " is "
              + text(lower)
              + ", but must be less than "
              + upper.name()
              + ", which is "
              + text(upper)
              + ".");
    }
  }

  /** Every value as text, in the order of declaration. */
  public Map<String, String> asText() {
    return values;
  }

  String text(Parameter parameter) {
    if (!values.containsKey(parameter.name())) {
      throw new IllegalArgumentException(parameter.name() + " is missing from parameters()");
    }
    return values.get(parameter.name());
  }
}
