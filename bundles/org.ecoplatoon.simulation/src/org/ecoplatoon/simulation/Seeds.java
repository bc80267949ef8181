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
    return new SingleThreadRandom(derive(seed, purpose));
  }

  /** The sequence that {@link Random} specifies, without the time that its atomic update takes. */
  private static final class SingleThreadRandom extends Random {
    private static final long serialVersionUID = 1;
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final int STATE_BITS = 48;

    private long state;

    SingleThreadRandom(long seed) {
      super(seed);
    }

    @Override
    public void setSeed(long seed) {
      super.setSeed(seed);
      state = seed ^ MULTIPLIER;
    }

    @Override
    protected int next(int bits) {
      state = (state * MULTIPLIER + 11) & ((1L << STATE_BITS) - 1);
      return (int) (state >>> (STATE_BITS - bits));
    }
  }
}
