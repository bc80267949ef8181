package org.ecoplatoon.study.warnings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ecoplatoon.simulation.RoadFigure;
import org.ecoplatoon.simulation.RunMetrics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LostTripsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "traffic flows, 50, 47, 10, 25, 0, 0.5, ''",
    "one long trip is under way, 50, 51, 1, 150, 0, 0.5, ''",
    "a jam cleared before the measured time, 50, 80, 10, 25, 0, 2, ''",
    "the road is blocked, 50, 149, 80, 176, 0, 0.7, unfinished",
    "the run is too short for any trip, NaN, 10, 100, 10, 0, 0, ''",
    "none gets through, NaN, 108, 100, 108, 17, 1.5, removed unfinished",
    "a calibrator takes one out, 50, 48, 11, 30, 1, 0, removed"
  })
  void onlyTripsThatFlatterAreWarnedOf(
      String situation,
      double travelTime,
      double timeSpent,
      double unfinished,
      double unfinishedTime,
      double removed,
      double stops,
      String codes) {
    Map<RoadFigure, Double> figures =
        Map.of(
            RoadFigure.DUE, 100.0,
            RoadFigure.ENTRY_WAIT, 0.0,
            RoadFigure.TRAVEL_TIME, travelTime,
            RoadFigure.TIME_SPENT, timeSpent,
            RoadFigure.UNFINISHED, unfinished,
            RoadFigure.UNFINISHED_TIME, unfinishedTime,
            RoadFigure.REMOVED, removed,
            RoadFigure.STOPS, stops);
    var none = new RunMetrics.Tally(0, 0);
    var road = new RunMetrics.RoadTotals(0, 0, 0, 0, none, none, figures, List.of());
    var metrics =
        new RunMetrics(
            List.of(), 0, 0, 0, new RunMetrics.Tally(0, 0), List.of(), Optional.of(road));
    assertEquals(
        codes,
        LostTrips.of(metrics).stream().map(Warning::code).collect(Collectors.joining(" ")),
        situation);
  }
}
