package org.ecoplatoon.export;

import java.util.OptionalInt;
import org.ecoplatoon.api.IntegerParameter;
import org.ecoplatoon.model.Sweep;

/**
 * Which controller of a study is to be trained and exported.
 *
 * @param caseNumber from 1
 * @param group under local control, the CAV whose controller is meant, from 1
 */
public record ExportRequest(String label, int caseNumber, OptionalInt group) {
  public static final IntegerParameter CASE =
      new IntegerParameter("--case", "", 1, 1, Sweep.MOST_CASES, "The case to train in.");
  public static final IntegerParameter GROUP =
      new IntegerParameter("--group", "", 1, 1, 1000, "The CAV whose local controller is meant.");
}
