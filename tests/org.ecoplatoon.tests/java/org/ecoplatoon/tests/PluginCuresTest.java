package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ecoplatoon.input.Cure;
import org.ecoplatoon.input.Mention;
import org.ecoplatoon.results.Findings;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.warnings.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginCuresTest {
  /** It aims at a time gap that the guard does not allow, under a name that no built-in has. */
  private static final String TAILGATER =
      """
      static final NumberParameter ROOM = new NumberParameter("room", "s", 0.1, 0, 5, "Time gap.");
      public List<Parameter> parameters() { return Parameters.of(ROOM.labelled("Time gap")); }
      public Controller create(Settings settings, ControlContext context) {
        double room = settings.get(ROOM);
        return (now, commands) -> {
          commands[0] = 0.3 * (now.gap(0) - 2 - room * now.speed(0)) + now.speedAhead(0) - now.speed(0);
          return Controller.Outcome.COMMANDED;
        };
      }
      """;

  @TempDir Path folder;

  private List<Finding> run(Path jar, String out, String... more) throws Exception {
    Object[] arguments =
        Stream.concat(Stream.of("run", "a.study", "--plugins", jar, "--out", out), Stream.of(more))
            .toArray();
    Product.run(folder, "-Duser.home=" + folder, arguments).expect(0, "");
    return Findings.of(ResultFolder.open(folder.resolve(out)));
  }

  @Test
  void aPluginOffersItsOwnCureAndAProgramAppliesIt() throws Exception {
    Path jar =
        PluginSources.build(
            folder,
            "tailgaters",
            Map.of(
                "Helpful",
                TAILGATER
                    + """
                    public Remedy remedy(Symptom symptom, Settings settings) {
                      return symptom instanceof Symptom.GuardDriven guard
                          ? Remedy.of(settings).atLeast(ROOM, guard.headway()).because("It tailgates.")
                          : Remedy.of(settings);
                    }
                    """,
                "Silent",
                TAILGATER,
                "Broken",
                TAILGATER
                    + "public Remedy remedy(Symptom symptom, Settings settings) { return null; }"));
    Files.writeString(
        folder.resolve("a.study"),
        "<study format='1'><leader profile='constant' speed='20' duration='60'/><platoon><cav/></platoon>"
            + "<controller type='helpful'/><controller type='silent'/><controller type='broken'/></study>");

    List<Finding> before = guardDriven(run(jar, "before"));

    assertEquals(List.of("helpful", "silent", "broken"), controllers(before));
    assertContains("It tailgates. Try --set helpful.room=", before.getFirst());
    assertContains("Give it a longer gap", before.get(1));
    assertContains("trial.Broken.remedy() returned null. Correct its plug-in.", before.getLast());
    Cure cure = before.getFirst().message().cures().getFirst();
    assertEquals(List.of(Mention.setting("helpful.room")), List.copyOf(cure.values().keySet()));

    List<Finding> after =
        run(jar, "after", "--set", "helpful.room=" + cure.settings().get("helpful.room"));

    assertEquals(List.of("silent", "broken"), controllers(guardDriven(after)));
  }

  private static List<Finding> guardDriven(List<Finding> findings) {
    return findings.stream().filter(each -> each.code().equals("guard-driven")).toList();
  }

  private static List<String> controllers(List<Finding> findings) {
    return findings.stream().map(Finding::controller).toList();
  }

  private static void assertContains(String part, Finding finding) {
    assertTrue(finding.message().toString().contains(part), finding::toString);
  }
}
