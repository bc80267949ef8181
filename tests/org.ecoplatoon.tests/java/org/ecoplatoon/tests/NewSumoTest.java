package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the makers of scenarios refuse before they look for SUMO. */
class NewSumoTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "new-sumo-corridor x --lights 800,400 | Move the light at 400 m.",
        "new-sumo-corridor x --length 500 --lights 480 | Move the light at 480 m.",
        "new-sumo-corridor x --cycle 60,70 | --cycle has 2 values for 3 lights.",
        "new-sumo-corridor x --green 30,57,30 | Light 2 would never be red",
        "new-sumo-corridor x --lights 60 | need 120 m to enter before the first light",
        "new-sumo-merge x --before 200 | need 290 m to enter before the ramp",
        "new-sumo-merge x --trucks 10 | must be a number from 0 to 1"
      })
  void valuesThatDoNotGoTogetherAreRefused(String command, String cause) throws Exception {
    Commands.run(folder, (Object[]) command.split(" ")).expect(2, cause);
    assertFalse(Files.exists(folder.resolve("x")));
  }

  @Test
  void aFolderWithFilesIsLeftAlone() throws Exception {
    Path mine = Files.writeString(folder.resolve("merge.study"), "mine");
    Commands.run(folder, "new-sumo-merge", folder, "--allow-programs").expect(2, "empty folder");
    assertEquals("mine", Files.readString(mine));
  }
}
