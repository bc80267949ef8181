package org.ecoplatoon.control.predictive;

import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.api.PlatoonLayout;
import org.ecoplatoon.api.Settings;
import org.ecoplatoon.api.SetupException;

/** Refuses predictive windows that are each in range, but cannot be held for this platoon. */
final class WindowSize {
  private WindowSize() {}

  /**
   * It counts two matrices that condensing the problem needs, so the true need is higher.
   *
   * @throws SetupException if they alone exceed the heap
   */
  static void requireRoom(Settings settings, PlatoonLayout layout) {
    double past = settings.get(PredictiveParameters.PAST);
    double horizon = settings.get(PredictiveParameters.HORIZON);
    double channels = layout.cavs() + 2.0 * layout.followers();
    double columns = horizon * layout.cavs() + past * channels;
    double needed = Double.BYTES * columns * (horizon * channels + columns);
    double heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new SetupException(
          "horizon "
              + (int) horizon
              + " and past "
              + (int) past
              + " need over "
              + gigabytes(needed)
              + " for "
              + layout.followers()
              + " followers, but the limit is the heap of "
              + gigabytes(heap)
              + ". Shorten them, or raise it, such as with JAVA_OPTS=-Xmx16g.");
    }
  }

  private static String gigabytes(double bytes) {
    return Decimals.format(bytes / (1 << 30), 1) + " GB";
  }
}
