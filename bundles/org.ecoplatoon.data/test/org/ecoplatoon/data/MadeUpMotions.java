package org.ecoplatoon.data;

import static org.ecoplatoon.data.MadeUpTraffic.cells;

import java.util.List;
import java.util.function.BiFunction;
import org.ecoplatoon.data.columns.SpeedUnit;

/** One drive as components, as positions, and in the layouts that state their own units. */
final class MadeUpMotions {
  /** In m/s, of speeds that come from positions a second apart. */
  private static final double DERIVED = 0.1;

  private MadeUpMotions() {}

  static List<MadeUpFile> of(MadeUpDrive any) {
    MadeUpDrive drive = any.in(SpeedUnit.MPS);
    BiFunction<Integer, Integer, Double> speed = (car, i) -> drive.speed(car, drive.time(i));
    BiFunction<Integer, Integer, Double> position = (car, i) -> drive.position(car, drive.time(i));
    return List.of(
        MadeUpFile.of(
            "highD",
            drive,
            "frame,id,x,xVelocity\n"
                + drive.linesByCar(
                    (car, i) -> cells(",", i, car, -position.apply(car, i), -speed.apply(car, i))),
            "vehicle=2, idColumn=id, timeColumn=frame, column=xVelocity, frameRate="
                + drive.rate()),
        MadeUpFile.of(
                "components",
                any,
                "t,vx,vy\n"
                    + any.lines(
                        i ->
                            cells(
                                ",",
                                any.time(i),
                                -0.6 * speed.apply(2, i) / any.unit().metresPerSecond(),
                                0.8 * speed.apply(2, i) / any.unit().metresPerSecond())),
                "timeColumn=t")
            .within(1e-3),
        MadeUpFile.of(
                "positions",
                drive,
                "time,car,x,y\n"
                    + drive.linesByTime(
                        (car, i) ->
                            cells(
                                ",",
                                drive.time(i),
                                car,
                                0.6 * position.apply(car, i),
                                0.8 * position.apply(car, i))),
                "vehicle=2, idColumn=car, timeColumn=time")
            .within(DERIVED),
        MadeUpFile.of(
            "Vissim",
            any,
            "$VISION\n$VEHICLE:SIMSEC;NO;SPEED\n"
                + any.linesByTime((car, i) -> cells(";", any.time(i), car, any.cell(car, i))),
            "vehicle=2, idColumn=NO, timeColumn=$VEHICLE:SIMSEC, column=SPEED"),
        MadeUpFile.of(
            "SUMO",
            drive,
            "<fcd-export>"
                + drive.linesByTime(
                    (car, i) ->
                        cells(
                            "",
                            "<timestep time='",
                            drive.time(i),
                            "'><vehicle id='v.",
                            car,
                            "' speed='",
                            speed.apply(car, i),
                            "'/></timestep>"))
                + "</fcd-export>",
            "vehicle=v.2, column=vehicle_speed"));
  }
}
