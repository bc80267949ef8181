package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built product in a heap that holds one run of the study, or none. */
@SecondLane
class MemoryTest {
  @TempDir Path folder;

  private void writeStudy(String sweep) throws IOException {
    Files.writeString(
        folder.resolve("a.study"),
        "<study format='1'><leader duration='2'/><platoon>"
            + "<cav/><human/><human/><human/>".repeat(2)
            + "</platoon><controller type='d3pc' horizon='160'/>"
            + sweep
            + "</study>");
  }

  @Test
  void jobsChangeNoResultWhereOnlyOneRunFits() throws Exception {
    writeStudy("<sweep parameter='seed' values='1 2 3 4'/>");
    Product.run(folder, "-Xmx110m", "run", "a.study", "--out", "one", "--jobs", 1).expect(0, "");
    Product.run(folder, "-Xmx110m", "run", "a.study", "--out", "four", "--jobs", 4).expect(0, "");
    Results.assertSameBytes(folder.resolve("one"), folder.resolve("four"));
  }

  @Test
  void followingTheAdviceFinishesTheStudy() throws Exception {
    writeStudy("<sweep parameter='d3pc.horizon' values='10 160'/>");
    String message =
        Product.run(folder, "-Xmx56m", "run", "a.study", "--out", "a", "--jobs", 1)
            .expect(2, "case 2, d3pc: A run ran out of memory")
            .expect(2, "ecoplatoon run a --resume")
            .err();
    assertEquals(2, Files.readAllLines(folder.resolve("a/runs.csv")).size());
    Product.run(
            folder,
            message.replaceFirst("(?s).*JAVA_OPTS=(-Xmx\\w+).*", "$1"),
            "run",
            "a",
            "--resume")
        .expect(0, "1 run in");
  }
}
