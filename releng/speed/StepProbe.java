package org.ecoplatoon.speed;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.ecoplatoon.api.FlagParameter;
import org.ecoplatoon.api.Meter;
import org.ecoplatoon.api.Metric;
import org.ecoplatoon.api.MetricContext;
import org.ecoplatoon.api.Parameter;
import org.ecoplatoon.api.PlatoonState;
import org.ecoplatoon.api.Settings;

/**
 * What a whole step of the loop costs its thread. As a plug-in's metric it measures any release in
 * the same way, and a thread's own clock stands still while other programs have the core.
 */
public final class StepProbe implements Metric {
  private static final FlagParameter BYTES =
      new FlagParameter("bytes", false, "Count allocated bytes in place of microseconds.");
  private static final int FIRST_STEP = 100;
  private static final int LAST_STEP = 3500;

  @Override
  public List<Parameter> parameters() {
    return List.of(BYTES);
  }

  @Override
  public String valueUnit() {
    return "";
  }

  @Override
  public Meter create(Settings settings, MetricContext context) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    boolean bytes = settings.get(BYTES);
    return new Meter() {
      private int step;
      private double first;
      private double last = Double.NaN;

      @Override
      public void observe(PlatoonState state) {
        step++;
        if (step == FIRST_STEP) {
          first = read();
        } else if (step == LAST_STEP) {
          last = read();
        }
      }

      private double read() {
        return bytes
            ? threads.getCurrentThreadAllocatedBytes()
            : threads.getCurrentThreadCpuTime() / 1e3;
      }

      @Override
      public double value() {
        return (last - first) / (LAST_STEP - FIRST_STEP);
      }
    };
  }
}
