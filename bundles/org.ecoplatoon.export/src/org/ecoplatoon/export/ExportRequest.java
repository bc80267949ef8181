package org.ecoplatoon.export;

import java.util.OptionalInt;

/**
 * Which controller of a study is to be trained and exported.
 *
 * @param caseNumber from 1
 * @param group under local control, the CAV whose controller is meant, from 1
 */
public record ExportRequest(String label, int caseNumber, OptionalInt group) {}
