package org.ecoplatoon.model;

import java.util.Optional;
import java.util.Set;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.study.Study;

/**
 * Who moves a study's vehicles. A feature does not ask for that, but for what it {@link Need
 * needs}, and this is the one place that words a refusal.
 */
public enum TrafficChoice {
  OWN_ROAD("a study on our own road", Set.of(Need.FIXED_PLATOON, Need.KNOWN_FUTURE)),
  SUMO("a study in SUMO", Set.of(Need.TRIPS, Need.LANES));

  private final String words;
  private final Set<Need> offered;

  TrafficChoice(String words, Set<Need> offered) {
    this.words = words;
    this.offered = offered;
  }

  /** A study chooses SUMO by naming a scenario. */
  public static TrafficChoice of(Study study) {
    return study.getSumo().getFile().isEmpty() ? OWN_ROAD : SUMO;
  }

  public boolean offers(Need need) {
    return offered.contains(need);
  }

  /**
   * Empty if the need is met.
   *
   * @param feature starts the sentence, such as "The export"
   * @param cure whole sentences, or empty
   */
  public Optional<String> refusal(Need need, String feature, String cure) {
    return offers(need)
        ? Optional.empty()
        : Optional.of(
            (feature + " needs " + need.words() + ", which " + words + " lacks. " + cure).strip());
  }

  /** Throws InputException with the {@link #refusal}, if there is one. */
  public void require(Need need, String feature, String cure) {
    refusal(need, feature, cure)
        .ifPresent(
            text -> {
              throw new InputException(text);
            });
  }
}
