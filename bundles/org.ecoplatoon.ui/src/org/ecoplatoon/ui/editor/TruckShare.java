package org.ecoplatoon.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.model.study.MixSpec;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.ui.widgets.Widgets;

/** A list that sets the share of trucks among the vehicles that arrive on a road. */
final class TruckShare {
  private static final String TRUCK = "truck";
  private static final List<Double> USUAL = List.of(0.0, 0.05, 0.1, 0.2, 0.3, 0.5, 1.0);
  private static final double ROUNDING = 1e-9;

  private final StudySession session;
  private final Combo combo;
  private double[] offered = {};

  TruckShare(Composite row, StudySession session) {
    this.session = session;
    combo = Widgets.labelledCombo(row, "Trucks", List.of(), 0);
    session.source().watch(combo, source -> fill());
    Widgets.onSelection(this::choose, combo);
  }

  private List<MixSpec> mixes() {
    return session.study().getPlatoon().getMixes();
  }

  private Optional<MixSpec> trucks() {
    return mixes().stream().filter(mix -> mix.getVehicleType().equals(TRUCK)).findFirst();
  }

  /** The usual shares that other types leave room for, and the present one. */
  private void fill() {
    double now = trucks().map(MixSpec::getShare).orElse(0.0);
    double room = 1 + ROUNDING + now - mixes().stream().mapToDouble(MixSpec::getShare).sum();
    offered =
        DoubleStream.concat(
                USUAL.stream().mapToDouble(each -> each).filter(each -> each <= room),
                DoubleStream.of(now))
            .distinct()
            .sorted()
            .toArray();
    Widgets.offer(combo, DoubleStream.of(offered).mapToObj(TruckShare::word).toList(), "");
    combo.select(combo.indexOf(word(now)));
    boolean swept = trucks().filter(mix -> session.swept().has(mix, "share")).isPresent();
    combo.setEnabled(!swept);
    combo.setToolTipText(swept ? FieldRow.SWEPT : null);
  }

  private static String word(double share) {
    return share == 0 ? "none" : Decimals.format(Math.rint(1e8 * share) / 1e6) + "%";
  }

  private void choose() {
    double share = offered[combo.getSelectionIndex()];
    if (share == trucks().map(MixSpec::getShare).orElse(0.0)) {
      return;
    }
    session.edit(
        () -> {
          MixSpec mix = trucks().orElseGet(StudyFactory.eINSTANCE::createMixSpec);
          if (share == 0) {
            mixes().remove(mix);
          } else {
            mix.setVehicleType(TRUCK);
            mix.setShare(share);
            if (!mixes().contains(mix)) {
              mixes().add(mix);
            }
          }
        });
  }
}
