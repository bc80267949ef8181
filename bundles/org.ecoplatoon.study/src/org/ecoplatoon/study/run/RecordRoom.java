package org.ecoplatoon.study.run;

import java.util.concurrent.atomic.AtomicLong;
import org.ecoplatoon.api.Signal;
import org.ecoplatoon.simulation.RunRecord;
import org.ecoplatoon.simulation.StepObserver;
import org.ecoplatoon.simulation.Vehicle;
import org.ecoplatoon.simulation.World;

/**
 * The memory for one case's records, where their size is not known in advance. If they outgrow it,
 * they are given up, and the runs go on without them.
 */
final class RecordRoom {
  /** For a vehicle at an instant, with the spare room of growing arrays. */
  private static final int BYTES_OF_HUMAN = 14;

  private static final int BYTES_OF_CAV = 64;

  private final AtomicLong takenByAll;
  private final long most;
  private final AtomicLong taken = new AtomicLong();
  private volatile boolean outgrown;

  /** {@code takenByAll} counts the bytes of all cases, and may reach {@code most} for this one. */
  RecordRoom(AtomicLong takenByAll, long most) {
    this.takenByAll = takenByAll;
    this.most = most;
  }

  /** For records whose size is known, and has been allowed for. */
  static RecordRoom unlimited() {
    return new RecordRoom(new AtomicLong(), Long.MAX_VALUE);
  }

  /** Fills the record for as long as there is room. */
  StepObserver filling(RunRecord record) {
    if (most == Long.MAX_VALUE) {
      return record;
    }
    return new StepObserver() {
      @Override
      public void observe(World world, boolean fellBack) {
        if (!outgrown) {
          take(world);
        }
        if (outgrown) {
          record.clear();
        } else {
          record.observe(world, fellBack);
        }
      }

      @Override
      public void recorded(Signal signal, Vehicle cav, double value) {
        if (!outgrown) {
          record.recorded(signal, cav, value);
        }
      }
    };
  }

  private void take(World world) {
    long bytes = 0;
    for (Vehicle vehicle : world.vehicles()) {
      bytes += vehicle.isAutomated() ? BYTES_OF_CAV : BYTES_OF_HUMAN;
    }
    taken.addAndGet(bytes);
    if (takenByAll.addAndGet(bytes) > most) {
      outgrown = true;
    }
  }

  /** Once the runs have ended: whether their records are whole. If not, the room is free again. */
  boolean settle() {
    if (outgrown) {
      takenByAll.addAndGet(-taken.getAndSet(0));
    }
    return !outgrown;
  }
}
