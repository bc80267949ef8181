package org.ecoplatoon.model;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ecoplatoon.api.Contribution;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.ParameterFacts;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.model.study.ConfigurableElement;
import org.ecoplatoon.model.study.EnergySpec;
import org.ecoplatoon.model.study.HumanSpec;
import org.ecoplatoon.model.study.StudyElement;

/**
 * The installed contributions.
 *
 * @param faults why others could not be loaded
 * @param files finds the files that their parameters name
 */
public record Catalog(List<Entry> entries, List<String> faults, Function<String, Path> files) {
  /** One contribution, and the bundle that it came from. */
  public record Entry(
      ContributionKind kind,
      String id,
      String name,
      String bundle,
      String version,
      Contribution contribution) {}

  public Catalog {
    entries =
        entries.stream()
            .sorted(Comparator.comparing(Entry::kind).thenComparing(Entry::id))
            .toList();
    faults = List.copyOf(faults);
  }

  public Catalog(List<Entry> entries, List<String> faults) {
    this(entries, faults, Path::of);
  }

  public Catalog findingFiles(Function<String, Path> finder) {
    return new Catalog(entries, faults, finder);
  }

  public List<Entry> of(ContributionKind kind) {
    return entries.stream().filter(entry -> entry.kind() == kind).toList();
  }

  public List<String> ids(ContributionKind kind) {
    return of(kind).stream().map(Entry::id).toList();
  }

  public Optional<Entry> find(ContributionKind kind, String id) {
    for (Entry entry : entries) {
      if (entry.kind() == kind && entry.id().equals(id)) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  /** What an element chooses; empty if that is not installed, and for a leader from a file. */
  public Optional<Entry> chosenBy(StudyElement element) {
    if (!(element instanceof ConfigurableElement configurable) || Elements.readsFile(element)) {
      return Optional.empty();
    }
    if (element instanceof EnergySpec energy && Elements.inherits(energy)) {
      return find(ContributionKind.ENERGY, VehicleTypes.energyOf(energy, this).model());
    }
    ContributionKind kind = ContributionKind.of(configurable);
    return find(kind, String.valueOf(element.eGet(kind.selector())));
  }

  /** The parameters of what an element chooses. */
  public List<Parameter> parametersOf(StudyElement element) {
    return chosenBy(element).map(entry -> entry.contribution().parameters()).orElse(List.of());
  }

  /** What is declared with one of those parameters. */
  public Optional<ParameterFacts> factsOf(StudyElement element, String name) {
    return chosenBy(element).flatMap(entry -> ParameterFacts.of(entry.contribution(), name));
  }

  /** The values of those parameters. Throws SetupException if one is not allowed. */
  public Settings settingsOf(StudyElement element) {
    return Settings.of(parametersOf(element), isUnavailable(element) ? Map.of() : givenTo(element))
        .findingFiles(files);
  }

  private Map<String, String> givenTo(StudyElement element) {
    if (element instanceof EnergySpec energy && Elements.inherits(energy)) {
      return VehicleTypes.energyOf(energy, this).settings();
    }
    Map<String, String> given = Elements.settings(element);
    if (element instanceof HumanSpec human
        && human.isSetVehicleType()
        && VehicleTypes.isTakenByModel(human, this)) {
      given.put(VehicleTypes.ATTRIBUTE, human.getVehicleType());
    }
    return given;
  }

  /** Whether what it chooses failed to load. Its settings then cannot be checked. */
  public boolean isUnavailable(StudyElement element) {
    return chosenBy(element)
        .filter(entry -> entry.contribution() instanceof UnavailableContribution)
        .isPresent();
  }
}
