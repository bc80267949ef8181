package org.ecoplatoon.study;

import java.util.List;
import org.ecoplatoon.api.ControlMethod;
import org.ecoplatoon.simulation.Configured;
import org.ecoplatoon.simulation.Scenario;

/**
 * One point of a sweep, ready to run. Immutable, and free of model objects.
 *
 * @param controllers in the order of the study
 */
public record Case(Scenario scenario, List<Configured<ControlMethod>> controllers) {}
