package org.ecoplatoon.simulation;

import java.util.Random;

/** Derives independent seeds, so that one random stream never shifts another. */
public final class Seeds {
  private Seeds() {}

  /** Mixes the text into the seed with the finaliser of SplitMix64. */
  public static long derive(long seed, String purpose) {
    long state = seed;
    for (int i = 0; i < purpose.length(); i++) {
      state = state + 0x9e3779b97f4a7c15L + purpose.charAt(i);
      state = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
      state = (state ^ (state >>> 27)) * 0x94d049bb133111ebL;
      state ^= state >>> 31;
    }
    return state;
  }

  /** {@link Random}, because Java specifies its sequence for all versions. */
  public static Random random(long seed, String purpose) {
    return new Random(derive(seed, purpose));
  }
}
