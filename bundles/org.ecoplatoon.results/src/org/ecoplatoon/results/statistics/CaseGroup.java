package org.ecoplatoon.results.statistics;

import java.util.List;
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
  private final Optional<PossibleSaving> possibleSaving;
  private final List<ControllerSummary> endsOfPossibleSaving;
  private int cases;

  CaseGroup(List<String> setting, Manifest manifest, StudyDesign design, LeadingEnergy energy) {
    this.setting = setting;
    pairing = Pairing.of(manifest, design);
    List<String> labels = manifest.controllers();
    controllers =
        labels.stream()
            .map(
                label ->
                    new ControllerSummary(
                        label, manifest.vehicles().size(), manifest.metrics(), energy))
            .toList();
    possibleSaving =
        design
            .humans()
            .flatMap(
                humans ->
                    manifest.bounds().stream()
                        .findFirst()
                        .map(
                            bound ->
                                new PossibleSaving(
                                    labels.size(),
                                    labels.indexOf(humans),
                                    labels.indexOf(bound),
                                    energy)));
    endsOfPossibleSaving =
        Stream.concat(design.humans().stream(), manifest.bounds().stream().limit(1))
            .map(label -> controllers.get(labels.indexOf(label)))
            .toList();
  }

  void add(List<RunRow> runsOfCase, Members members) {
    cases++;
    possibleSaving.ifPresent(each -> each.add(runsOfCase, members));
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
    return possibleSaving.filter(PossibleSaving::exists);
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
