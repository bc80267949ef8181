package org.ecoplatoon.results.statistics;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ecoplatoon.results.LeadingEnergy;
import org.ecoplatoon.results.Manifest;
import org.ecoplatoon.results.RunRow;

/** The statistics of some cases: those of one setting, or all. */
public final class CaseGroup {
  private final List<String> setting;
  private final Pairing pairing;
  private final List<ControllerSummary> controllers;
  private final LeadingEnergy leading;
  private final Map<LeadingEnergy, PossibleSaving> possibleSavings =
      new EnumMap<>(LeadingEnergy.class);
  private final List<ControllerSummary> endsOfPossibleSaving;
  private int cases;

  CaseGroup(List<String> setting, Manifest manifest, StudyDesign design, LeadingEnergy energy) {
    this.setting = setting;
    leading = energy;
    pairing = Pairing.of(manifest, design);
    List<String> labels = manifest.controllers();
    controllers =
        labels.stream()
            .map(
                label ->
                    new ControllerSummary(
                        label, manifest.vehicles().size(), manifest.metrics(), energy))
            .toList();
    if (design.humans().isPresent() && !manifest.bounds().isEmpty()) {
      int humans = labels.indexOf(design.humans().get());
      int bound = labels.indexOf(manifest.bounds().getFirst());
      for (LeadingEnergy each : LeadingEnergy.values()) {
        possibleSavings.put(each, new PossibleSaving(labels.size(), humans, bound, each));
      }
    }
    endsOfPossibleSaving =
        Stream.concat(design.humans().stream(), manifest.bounds().stream().limit(1))
            .map(label -> controllers.get(labels.indexOf(label)))
            .toList();
  }

  void add(List<RunRow> runsOfCase, Members members) {
    cases++;
    possibleSavings.values().forEach(each -> each.add(runsOfCase, members));
    for (int i = 0; i < controllers.size(); i++) {
      controllers.get(i).add(runsOfCase.get(i), members);
      controllers
          .get(i)
          .addPair(pairing.subject(runsOfCase, i), pairing.baseline(runsOfCase, i), members);
    }
  }

  /** Its values on the axes that were varied on purpose. */
  public List<String> setting() {
    return setting;
  }

  public List<ControllerSummary> controllers() {
    return controllers;
  }

  /** Empty unless a bound finished, and used less than the human drivers. */
  public Optional<PossibleSaving> possibleSaving() {
    return possibleSaving(leading);
  }

  Optional<PossibleSaving> possibleSaving(LeadingEnergy energy) {
    return Optional.ofNullable(possibleSavings.get(energy)).filter(PossibleSaving::exists);
  }

  public int cases() {
    return cases;
  }

  /**
   * Whether either side of a controller's pair is {@link ControllerSummary#isDoubtful doubtful}.
   */
  public boolean isSavingDoubtful(int controller) {
    return controllers.get(controller).isDoubtful()
        || controllers.get(pairing.anchor()).isDoubtful();
  }

  public boolean isShareDoubtful(int controller) {
    return controllers.get(controller).isDoubtful()
        || endsOfPossibleSaving.stream().anyMatch(ControllerSummary::isDoubtful);
  }

  Pairing pairing() {
    return pairing;
  }
}
