package org.ecoplatoon.data.layouts;

import java.util.Optional;
import org.ecoplatoon.data.motion.Coordinates;
import org.ecoplatoon.data.motion.Pairing;

/** NGSIM's trajectories: the text files of 18 or 24 columns, or a table with NGSIM's names. */
final class NgsimLayout implements SetLayout {
  @Override
  public boolean fits(Input input) {
    return NgsimRows.fits(input.table());
  }

  @Override
  public Reading read(Input input, Tracks set) {
    return new Reading(
        new NgsimRows(input.table()).read(input, set),
        new Pairing(Pairing.Rule.SPACING, Coordinates.ALONG, 0),
        Optional.empty());
  }
}
