package org.ecoplatoon.results.checking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ecoplatoon.model.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseSampleTest {
  private static final Map<Integer, List<String>> THOUSAND =
      withFigures(IntStream.rangeClosed(1, 1000));

  private static Map<Integer, List<String>> withFigures(IntStream cases) {
    Map<Integer, List<String>> finished = new TreeMap<>();
    cases.forEach(number -> finished.put(number, List.of("acc")));
    return finished;
  }

  private static Sweep.Dimension axis(String prefix, int size) {
    return new Sweep.Dimension(
        "axis",
        "",
        List.of("axis"),
        IntStream.range(0, size).mapToObj(i -> prefix + i).toList(),
        Map.of());
  }

  @Test
  void takesTenWithBothEndsAndAllOfFewer() {
    var sweep = new Sweep(List.of(axis("", 1000)));
    List<Integer> sample = CaseSample.of(THOUSAND, sweep, 1);
    assertEquals(List.of(10, 1, 1000), List.of(sample.size(), sample.getFirst(), sample.getLast()));
    assertEquals(sample, CaseSample.of(THOUSAND, sweep, 1));
    assertEquals(List.of(4, 5, 9), CaseSample.of(withFigures(IntStream.of(4, 5, 9)), sweep, 1));
  }

  @Test
  void meetsAControllerThatFailedInAllCasesButOne() {
    Map<Integer, List<String>> finished = new TreeMap<>(THOUSAND);
    finished.put(417, List.of("acc", "net"));
    assertTrue(CaseSample.of(finished, new Sweep(List.of(axis("", 1000))), 1).contains(417));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void meetsEverySweptModel(int seed) {
    var sweep = new Sweep(List.of(axis("", 40), axis("model", 25)));
    assertEquals(
        25,
        CaseSample.of(THOUSAND, sweep, seed).stream()
            .map(number -> (number - 1) % 25)
            .distinct()
            .count());
  }
}
