package org.ecoplatoon.numerics.linear;

import java.util.Arrays;

/** Some of the blocks of {@link #WIDTH} neighbouring entries into which a vector is divided. */
public final class Blocks {
  public static final int WIDTH = 8;

  /** How many blocks a kernel takes together. */
  static final int TOGETHER = 4;

  /** Their first entries, ascending. The last is repeated, so that a kernel may read past it. */
  final int[] starts;

  private final boolean[] chosen;
  int count;

  /** None of so many blocks. */
  public Blocks(int all) {
    starts = new int[all + TOGETHER];
    chosen = new boolean[all];
  }

  public boolean contains(int block) {
    return chosen[block];
  }

  public int count() {
    return count;
  }

  /** In ascending order. */
  public int get(int index) {
    return starts[index] / WIDTH;
  }

  public void clear() {
    Arrays.fill(chosen, false);
    count = 0;
  }

  /** It must not be among them yet. */
  public void add(int block) {
    chosen[block] = true;
    int place = count++;
    for (; place > 0 && starts[place - 1] > block * WIDTH; place--) {
      starts[place] = starts[place - 1];
    }
    starts[place] = block * WIDTH;
    for (int extra = 0; extra < TOGETHER - 1; extra++) {
      starts[count + extra] = starts[count - 1];
    }
  }
}
