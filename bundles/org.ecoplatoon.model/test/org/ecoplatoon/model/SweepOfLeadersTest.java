package org.ecoplatoon.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ecoplatoon.fixtures.StudyDocuments;
import org.ecoplatoon.model.file.StudyReader;
import org.ecoplatoon.model.study.Study;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepOfLeadersTest {
  /** A case copies only a few leaders, yet its axes may name any of them. */
  @ParameterizedTest
  @CsvSource({
    "leader.b.duration, 9 7 9 none",
    "Leader.amplitude, none none 7 none",
    "leader.duration, 7 7 7 none",
    "seed, 9 9 9 none"
  })
  void eachCaseHasItsOwnLeaderWithTheValuesMeantForIt(String path, String expected) {
    Study study =
        StudyReader.parse(
                "<study format='1'><leader label='a' profile='constant' duration='9'/><leader label='b' profile='constant' duration='9'/>"
                    + "<leader label='c' profile='sine' duration='9'/><leader file='d.csv'/><platoon><cav/></platoon><controller type='d3pc'/>"
                    + "<sweep parameter='"
                    + path
                    + "' values='7'/></study>",
                Path.of("a.study"))
            .study();
    Sweep sweep = Sweep.of(study, StudyDocuments.CATALOG);
    List<Study> cases =
        IntStream.range(0, 4)
            .mapToObj(i -> sweep.apply(study, StudyDocuments.CATALOG, sweep.values(i)))
            .toList();
    assertEquals(
        List.of("a", "b", "c", "d.csv"),
        cases.stream().flatMap(one -> Leaders.names(one).stream()).toList());
    String value = path.endsWith("amplitude") ? "amplitude" : "duration";
    assertEquals(
        List.of(expected.split(" ")),
        cases.stream()
            .map(one -> Elements.settings(one.getLeaders().getFirst()).getOrDefault(value, "none"))
            .toList());
  }
}
