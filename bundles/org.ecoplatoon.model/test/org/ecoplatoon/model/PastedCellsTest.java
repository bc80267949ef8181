package org.ecoplatoon.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PastedCellsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n2\n1200.25",
        "1.5\r\n2\r\n1200.25\r\n",
        "1.5\r2\r1200.25\r",
        "1.5\n2\n1,200.25",
        "1,5\n2\n1.200,25",
        "1,5\t2\t1200,25\r\n",
        " 1,5 \t\r\n\r\n2\t\r\n1\u00a0200,25\t\r\n"
      })
  void aRowOrAColumnGivesItsCells(String copied) {
    assertEquals(List.of("1.5", "2", "1200.25"), PastedCells.of(copied));
  }

  @Test
  void whatCanBeReadInTwoWaysIsLeftForTheFieldToRefuse() {
    assertEquals(List.of("1,500", "2,250"), PastedCells.of("1,500\n2,250\n"));
    assertEquals(List.of("1.500", "1,2,3"), PastedCells.of("1.500\n1,2,3"));
    assertFalse(PastedCells.areIn("1,5 2,5"));
  }

  @Test
  void noCellRunsIntoWhatTheFieldHolds() {
    assertEquals(" 3 4 ", PastedCells.between("1 2", List.of("3", "4"), "5", " "));
    assertEquals("3 4", PastedCells.between("1 2 ", List.of("3", "4"), " 5", " "));
    assertEquals("0.5", PastedCells.between("noise=", List.of("0.5"), "", " "));
  }
}
