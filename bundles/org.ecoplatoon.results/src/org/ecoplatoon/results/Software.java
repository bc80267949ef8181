package org.ecoplatoon.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.input.Wording;

/**
 * The other programs that runs have used.
 *
 * @param entries each a name, a blank and a version, such as "SUMO 1.15.0"
 */
public record Software(List<String> entries) {
  public static final Software NONE = new Software(List.of());

  /** In one order, so that a result does not show how its runs were split up. */
  public Software {
    entries = entries.stream().distinct().sorted().toList();
  }

  public Software and(List<String> more) {
    return new Software(Stream.concat(entries.stream(), more.stream()).toList());
  }

  /** Such as "The runs used NumPy 1.26.4, Python 3.12.3." */
  public Optional<String> sentence() {
    return entries.isEmpty()
        ? Optional.empty()
        : Optional.of(Wording.printable("The runs used " + String.join(", ", entries) + "."));
  }

  /** A sentence, if some program was used in several versions. */
  public Optional<String> mixture() {
    String mixed =
        versionsByName().entrySet().stream()
            .filter(each -> each.getValue().size() > 1)
            .map(each -> each.getKey() + " " + String.join(" and ", each.getValue()))
            .collect(Collectors.joining("; "));
    return mixed.isEmpty()
        ? Optional.empty()
        : Optional.of(Wording.printable("The runs did not all use one version: " + mixed + "."));
  }

  /** A line for each program that both have, in other versions. */
  public List<String> changesTo(Software now) {
    Map<String, List<String>> before = versionsByName();
    return now.versionsByName().entrySet().stream()
        .filter(
            each -> !before.getOrDefault(each.getKey(), each.getValue()).equals(each.getValue()))
        .map(
            each ->
                each.getKey()
                    + ": was "
                    + String.join(" and ", before.getOrDefault(each.getKey(), List.of()))
                    + ", is now "
                    + String.join(" and ", each.getValue()))
        .toList();
  }

  private Map<String, List<String>> versionsByName() {
    return entries.stream()
        .collect(
            Collectors.groupingBy(
                each -> each.replaceFirst(" \\S*$", ""),
                TreeMap::new,
                Collectors.mapping(each -> each.replaceFirst(".* ", ""), Collectors.toList())));
  }
}
