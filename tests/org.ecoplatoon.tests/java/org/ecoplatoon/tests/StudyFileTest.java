package org.ecoplatoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ecoplatoon.input.InputException;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.file.StudyWriter;
import org.ecoplatoon.model.study.Study;
import org.ecoplatoon.simulation.Follower;
import org.ecoplatoon.study.Case;
import org.ecoplatoon.study.StudyPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
  private static final String PARTS =
      "<platoon><cav/><human/><human/></platoon><controller type='d3pc'/>\n";

  private static String refusal(Runnable action) {
    return assertThrows(InputException.class, action::run).getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          <guard~ margin='1'~ braking='90'~ /> => 5: guard.braking is "90", but must be a number from 1 to 15 m/s2.
          <guard margin='1,5'/> => 3: guard.margin is "1,5", but must be a number from 0 to 20 m. Write decimals with a point.
          <guard margn='1'/> => 3: guard has no parameter "margn". Did you mean "margin"?
          <gaurd/> => 3: <study> cannot hold <gaurd>. Did you mean "guard"?
          <guard/>~<guard/> => 4: <guard> appears twice.
          <guard>off</guard> => 3: the text "off" means nothing here.
          <controller type='deepc' horizn='5'/> => 3: deepc has no parameter "horizn". Did you mean "horizon"?
          <controller type='deepc' horizon='2.5'/> => 3: deepc.horizon is "2.5", but must be a whole number from 1 to 400 steps.
          <controller type='dpc3'/> => 3: no controller "dpc3" is installed.
          <controller type='d3pc'/> => 3: the label "d3pc" is used twice.
          <controller type='deepc'~ minHeadway='5'/> => 4: deepc: minHeadway is 5, but must be less than maxHeadway
          <collection samples='50'/> => 3: collection.samples is 50, but d3pc needs at least 80
          <leader file='a.csv' duration='5'/> => 3: leader has no parameter "duration".
          <leader speedUnit='kmh'/> => 3: leader.speedUnit needs a file.
          <sweep parameter='hdv1.hedway' values='1'/> => 3: this study has no parameter "hdv1.hedway". Did you mean "hdv1.headway"?
          <sweep parameter='noise' values='0,1 0,2'/> => 3: noise is "0,1", but must be
          <sweep parameter='noise' from='0' to='9' steps='2'/> => 3: noise is "9", but must be a number from 0 to 5.
          <sweep parameter='noise' from='0' to='1'/> => 3: a sweep needs either
          <sweep parameter='humans.headway' values='1'/>~<sweep parameter='hdv2.headway' values='1'/> => 4: hdv2.headway is swept twice.
          <sweep parameter='d3pc.past' values='20 200'/><collection samples='200'/> => This is in the case d3pc.past = 200.
          <sweep parameter='noise' from='0' to='1' steps='9999'/><sweep parameter='step' from='0.1' to='1' steps='999'/> => but the limit is 1000000.
          <guard => 4: this is not well-formed XML.
          """)
  void errorsNameTheLineTheValueAndTheCure(String body, String expected) {
    String message = refusal(() -> Studies.parse(PARTS + body.replace('~', '\n')));
    assertTrue(message.startsWith("test.study:") && message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          <study format='2' future='x'><hologram/></study> => has format 2, but this EcoPlatoon reads formats up to 1
          <study/> => the format is not given
          <!DOCTYPE study [<!ENTITY x 'y'>]><study format='1' name='&x;'/> => may not have a DOCTYPE
          <!DOCTYPE study SYSTEM 'missing.dtd'><study format='1'/> => may not have a DOCTYPE
          <html/> => this is no study
          """)
  void refusesOtherFormats(String text, String expected) {
    String message = refusal(() -> StudyReader.parse(text, Path.of("test.study")));
    assertTrue(message.startsWith("test.study:1: ") && message.contains(expected), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"quickstart", "paper", "emergency-brake", "ring"})
  void writingKeepsEveryValueAndComment(String example) {
    Study study = StudyReader.read(Studies.example(example)).study();
    study.setName("a < b & \"c\"\n\u00e9");
    Study again = StudyReader.parse(StudyWriter.toText(study), Path.of("x")).study();
    assertFalse(again.getComments().isEmpty());
    assertTrue(EcoreUtil.equals(study, again));
  }

  @Test
  void readsUtf16AndNamesBadBytes(@TempDir Path folder) throws IOException {
    String text = "<?xml version='1.0' encoding='UTF-8'?>\r\n<study format='1' name='\u00e9'/>";
    Path file = Files.writeString(folder.resolve("a.study"), text, StandardCharsets.UTF_16);
    assertEquals("\u00e9", StudyReader.read(file).study().getName());
    Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    assertTrue(refusal(() -> StudyReader.read(file)).contains(":2: this line is not UTF-8"));
  }

  @Test
  void thePapersStudyDrawsTwoDriversFromEachBin() {
    StudyPlan plan = Studies.plan("paper", overrides -> {});
    assertEquals(576, plan.cases());
    assertEquals(List.of("d3pc", "deepc", "ovm1", "ovm2"), plan.labels());
    List<String> headways = plan.sweep().dimensions().getFirst().values();
    for (int i = 0; i < 24; i++) {
      assertEquals(0.6 + i / 2 * 0.2, Double.parseDouble(headways.get(i)), 0.1 + 1e-9);
    }
    assertNotEquals(
        headways,
        Studies.plan("paper", overrides -> {}, "seed=2").sweep().dimensions().getFirst().values());
  }

  @Test
  void sweepsCombineAnyParameters() {
    StudyPlan plan =
        Studies.parse(
            PARTS
                + "<sweep parameter='humans.model' values='idm, ovm'/>"
                + "<sweep parameter='d3pc.powerWeight' from='0.1' to='0.4' steps='4'/>");
    assertEquals(8, plan.cases());
    assertEquals(List.of("ovm", "0.3"), plan.sweep().values(6));
    Case seventh = plan.caseAt(7);
    assertEquals("0.3", seventh.controllers().getFirst().settings().asText().get("powerWeight"));
    var last = (Follower.Human) seventh.scenario().platoon().followers().getLast();
    assertTrue(last.model().settings().asText().containsKey("alpha"));
  }

  @Test
  void optionsFixSweptValuesAndTakeTheBlame() {
    assertEquals(24, Studies.plan("paper", overrides -> {}, "hdv1.headway=1").cases());
    assertEquals(
        1, Studies.plan("paper", overrides -> overrides.headways("", List.of("1", "2"))).cases());
    assertTrue(
        refusal(() -> Studies.quickstart("d3pc.horizon=0"))
            .startsWith("--set: d3pc.horizon is \"0\""));
    assertTrue(
        refusal(() -> Studies.quickstart("collection.samples=50"))
            .startsWith("--set: collection.samples"));
    assertTrue(refusal(() -> Studies.quickstart("horizon=5")).contains("d3pc.horizon"));
  }
}
