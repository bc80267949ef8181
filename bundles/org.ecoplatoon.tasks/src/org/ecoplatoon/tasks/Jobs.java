package org.ecoplatoon.tasks;

/** How many runs go at a time. */
public final class Jobs {
  public static final int MOST = 1024;
  public static final Option OPTION =
      Option.of("--jobs N", "Jobs", "Runs at a time.")
          .whole(Math.min(MOST, Runtime.getRuntime().availableProcessors()), 1, MOST)
          .byDefault("one for each core")
          .is(Option.Trait.ADVANCED);

  private Jobs() {}

  public static int count(Answers answers) {
    return answers.whole(OPTION);
  }
}
