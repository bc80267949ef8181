package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ecoplatoon.results.writing.ResultWriter;
import org.ecoplatoon.study.run.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static final String CONTROLLERS =
      "<controller type='all-human'/><controller label='mine' type='acc'/><controller label='twin' type='acc'/>";

  @TempDir Path folder;

  private void run(String name, String leader, String attributes) {
    String body =
        "<leader duration='10' "
            + leader
            + "/><platoon><cav/><human/></platoon>"
            + CONTROLLERS
            + "<sweep parameter='seed' values='1 2 3'/>";
    ResultWriter.run(Studies.parse(body, attributes), folder.resolve(name), 1, Progress.NONE);
  }

  private Product command(String words) throws Exception {
    return Commands.run(folder, (Object[]) words.split(" "));
  }

  @Test
  void aControllerSavesNothingOnItsTwinAndCannotBeItsOwnBaseline() throws Exception {
    run("a", "profile='sine'", "noise='0.1'");

    command("compare a --subject mine --baseline twin --out pair.csv")
        .expect(0, "mine and twin use the same energy at equal speed in every case");
    List<String> rows = Files.readAllLines(folder.resolve("pair.csv"));
    assertTrue(
        rows.get(1)
            .matches(
                "energy_equal_speed_kj_per_km,kJ/km,mine,twin,3,3,\\d,0,0,([^,]+),\\1(,0\\.0){6}"),
        rows.get(1));

    command("compare a --subject mine --baseline mine").expect(2, "the same controller");
  }

  @Test
  void aFigureSubtractsARunOfASecondResult() throws Exception {
    run("a", "profile='constant' speed='12'", "");
    run("b", "profile='constant' speed='10'", "step='0.25'");

    command("figure a --other b --subject mine --chart overlay-difference --out d.csv")
        .expect(0, "The time steps are 0.1 and 0.25 s");
    String[] first = Files.readAllLines(folder.resolve("d.csv")).get(1).split(",");
    assertEquals("\"mine in a minus mine in b", first[0]);
    assertEquals(2, Double.parseDouble(first[3]), 1e-6);
  }
}
