package org.ecoplatoon.simulation;

import java.util.List;
import org.ecoplatoon.api.Measurement;

/** Where data-driven controllers get their data. */
public sealed interface TrainingDrive permits DataCollection, PlatoonLog {
  /** One measurement for each period. */
  List<Measurement> record(Scenario scenario, ControlPeriod period);

  /** How many measurements that gives, at a period of so many seconds. */
  int samples(double timeStep);
}
