package org.ecoplatoon.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which followers are automated. CAVs have numbers of their own, from 0, front to back. */
public final class PlatoonLayout {
  private final int[] cavOfFollower;
  private final int[] followerOfCav;

  /** Takes one flag for each follower, front to back. */
  public PlatoonLayout(List<Boolean> automated) {
    followerOfCav = IntStream.range(0, automated.size()).filter(automated::get).toArray();
    cavOfFollower = new int[automated.size()];
    Arrays.fill(cavOfFollower, -1);
    for (int cav = 0; cav < followerOfCav.length; cav++) {
      cavOfFollower[followerOfCav[cav]] = cav;
    }
  }

  public int followers() {
    return cavOfFollower.length;
  }

  public int cavs() {
    return followerOfCav.length;
  }

  public boolean isAutomated(int follower) {
    return cavOfFollower[follower] >= 0;
  }

  /** A letter for each follower, front to back: c for a CAV, and h for a human driver. */
  public String letters() {
    return IntStream.range(0, followers())
        .mapToObj(follower -> isAutomated(follower) ? "c" : "h")
        .collect(Collectors.joining());
  }

  public int followerOf(int cav) {
    return followerOfCav[cav];
  }

  /** The follower's number among the CAVs, or -1 for a human driver. */
  public int cavOf(int follower) {
    return cavOfFollower[follower];
  }
}
