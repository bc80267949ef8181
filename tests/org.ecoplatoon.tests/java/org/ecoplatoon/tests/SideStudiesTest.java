package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.TrafficChoice;
import org.ecoplatoon.model.file.StudyDocument;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.report.SideReport;
import org.ecoplatoon.report.Signs;
import org.ecoplatoon.results.ResultFile;
import org.ecoplatoon.results.ResultFolder;
import org.ecoplatoon.study.SideStudy;
import org.ecoplatoon.study.StudyPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests at lights and with cut-ins, and the marks of those who hear the road. */
class SideStudiesTest {
  @TempDir Path folder;

  private static StudyDocument parse(String attributes, String body) {
    return StudyReader.parse(
        "<study format='1' " + attributes + ">" + body + "</study>", Path.of("a.study"));
  }

  @Test
  void theyAreRunAndReportedBesideTheirStudy() throws Exception {
    Files.writeString(
        folder.resolve("a.study"),
        """
        <study format="1" step="0.5" reference="all-human" lightsTest="true" cutInTest="5">
          <leader duration="30"/>
          <platoon start="human" cavVehicleType="sedan"><cav/><human/></platoon>
          <controller type="all-human"/><controller type="glosa"/>
        </study>
        """);
    Commands.run(folder, "run", "a.study", "--out", "out")
        .expect(0, "! At lights: all-human has coarse-step; glosa has coarse-step.");
    List<String> ranges = new ArrayList<>();
    List<Double> energies = new ArrayList<>();
    ResultFile.forEachRow(
        folder.resolve("out/lights/runs.csv"),
        row -> {
          ranges.add(row.text("signal_range_m") + " " + row.text("traffic_range_m"));
          energies.add(row.number("energy_adjusted_kj_per_km"));
        });
    assertEquals(List.of("0 0", "300 0", "0 0", "300 0"), ranges);
    List<SideReport> sides = SideReport.of(ResultFolder.open(folder.resolve("out")), Signs.PLAIN);
    List<String> allAutomated = sides.getFirst().rows().get(3);
    assertEquals("100% CAVs", allAutomated.getFirst().strip());
    assertEquals(
        100 * (1 - energies.get(3) / energies.get(2)),
        Double.parseDouble(allAutomated.getLast().replaceAll("[%!]", "")),
        0.006);
    // Without lights, its advice leaves the car to its driver, who meets the same cut-ins.
    assertTrue(sides.getLast().rows().get(2).getLast().startsWith("0.00%"));
    assertEquals(
        List.of(false, true),
        sides.stream().map(each -> each.explanation().contains("mix of vehicle types")).toList());
    assertTrue(
        Files.readString(folder.resolve("out/report-files/lights.csv"))
            .contains("\nSaving: 100% CAVs,"));
    String card = Files.readString(folder.resolve("out/report-files/scorecard-2-glosa.html"));
    assertTrue(
        card.contains("glosa (signals)")
            && card.contains("At lights")
            && card.contains("5 times the usual rates"),
        card);
  }

  @ParameterizedTest
  @CsvSource({"LIGHTS, CORRIDOR, 6", "CUT_INS, CUT_INS, 6"})
  void whatOnlyAFixedPlatoonHasIsLeftBehind(SideStudy side, TrafficChoice traffic, int cases) {
    StudyDocument document =
        parse(
            "lightsTest='true' cutInTest='1' hardStop='6' preview='5' sharing='plans'",
            """
            <leader label='a' duration='30'/><leader label='b' profile='sine' duration='30'/>
            <platoon followers='4' maxSpeed='40' start='human'><cav/><human model='ovm'/></platoon>
            <measure from='5' followers='2'/>
            <controller type='d3pc' scope='central'/><controller type='offline-optimum'/>
            <sweep parameter='hdv1.alpha' values='0.5 0.6'/>
            <sweep name='kind'>
              <variant label='late' set='measurementDelay=0.2 humans.beta=0.8'/>
              <variant label='on time'/>
            </sweep>
            <sweep parameter='seed' values='1 2 3'/>
            """);
    assertTrue(side.derive(document, Studies.CATALOG, List.of("offline-optimum")));
    var plan = new StudyPlan(document, Studies.CATALOG);
    assertEquals(List.of(traffic, cases), List.of(plan.traffic(), plan.cases()));
    assertEquals(List.of("d3pc", "all-human"), plan.labels());
    assertEquals(0.2, plan.caseAt(cases).scenario().platoon().conditions().measurementDelay());
    assertEquals(List.of(), SideStudy.askedBy(plan.copyOfStudy()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "lightsTest='true' | <road length='99' flow='9'/><platoon><human/></platoon> | Set lightsTest to false",
        "cutInTest='1' | <platoon ringLength='99'><cav/></platoon> | which a ring lacks",
        "seed='1' | <platoon><cav/></platoon><sweep parameter='cutInTest' values='1 2'/> | sweep platoon.cutIns"
      })
  void oneThatCannotBeIsRefusedBeforeAnythingRuns(String attributes, String body, String cure) {
    StudyDocument document = parse(attributes, body + "<controller type='acc'/>");
    String refusal =
        assertThrows(InputException.class, () -> new StudyPlan(document, Studies.CATALOG))
            .getMessage();
    assertTrue(refusal != null && refusal.contains(cure), refusal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "signalRange='300' | true | acc | none of these controllers listens to the lights",
        "signalRange='300' | false | glosa | this road has no lights",
        "trafficRange='300' | true | acc | none of these controllers listens to the traffic",
        "queueError='1' | true | glosa | while signalRange is 0",
        "signalRange='300' trafficError='1' | true | glosa | while trafficRange is 0",
        "messageLoss='0.1' | true | glosa | messageLoss change nothing",
        "signalRange='300' messageLoss='0.1' signalError='0.1' | true | glosa | \"\""
      })
  void whatIsOfferedInVainGetsACaution(
      String offer, boolean light, String controller, String caution) {
    StudyDocument document =
        parse(
            offer,
            "<road length='500' flow='500'>"
                + (light ? "<light position='300'/>" : "")
                + "</road><platoon cavShare='1'><human/></platoon><controller type='"
                + controller
                + "'/>");
    List<String> cautions =
        new StudyPlan(document, Studies.CATALOG)
            .inputs().getFirst().warnings().stream().map(Object::toString).toList();
    assertEquals(caution.isEmpty() ? 0 : 1, cautions.size(), cautions.toString());
    assertTrue(cautions.stream().allMatch(each -> each.contains(caution)), cautions.toString());
  }
}
