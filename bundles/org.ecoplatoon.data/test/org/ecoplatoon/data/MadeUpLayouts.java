package org.ecoplatoon.data;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.data.columns.SpeedUnit;

/** One drive in the layout of each data set and simulator, for each command that reads it. */
final class MadeUpLayouts {
  private final MadeUpDrive drive;
  private final List<MadeUpFile> files = new ArrayList<>();

  private MadeUpLayouts(MadeUpDrive drive) {
    this.drive = drive;
  }

  static List<MadeUpFile> of(MadeUpDrive drive) {
    var sets = new MadeUpLayouts(drive.in(SpeedUnit.MPS));
    sets.addFilmed();
    sets.addCampaigns();
    sets.addSimulated();
    sets.addPairs();
    sets.addGeographic();
    return sets.files;
  }

  private static String row(Object... cells) {
    return Stream.of(cells)
        .map(cell -> cell instanceof Double number ? Decimals.format(number, 7) : cell.toString())
        .collect(Collectors.joining(","));
  }

  private double x(int car, int sample) {
    return drive.position(car, drive.time(sample));
  }

  private double v(int car, int sample) {
    return drive.speed(car, drive.time(sample));
  }

  private double gap(int car, int sample) {
    return drive.gap(car, drive.time(sample));
  }

  private void addForAll(MadeUpFile file) {
    files.add(file.readBy(ReadingCommand.PROFILE, "vehicle=2"));
    files.add(file.readBy(ReadingCommand.CALIBRATE, ""));
    files.add(file.readBy(ReadingCommand.IDENTIFY, "vehicle=1"));
  }

  private void addFilmed() {
    int length = MadeUpDrive.LENGTH;
    String frames = "frameRate=" + drive.rate() + ", timeColumn=frame, ";
    addForAll(
        MadeUpFile.of(
            "highD, driving left",
            drive,
            "frame,id,x,y,width,height,xVelocity,yVelocity,dhw,precedingXVelocity,precedingId,laneId\n"
                + drive.linesByCar(
                    (car, i) ->
                        row(
                            i + 1,
                            car,
                            2000 - x(car, i),
                            9,
                            length,
                            2,
                            -v(car, i),
                            0,
                            car == 1 ? 0 : gap(car, i),
                            car == 1 ? 0 : -v(car - 1, i),
                            car - 1,
                            2)),
            frames + "idColumn=id, column=xVelocity"));
    addForAll(
        MadeUpFile.of(
            "exiD",
            drive,
            "recordingId,trackId,frame,xCenter,yCenter,heading,width,length,xVelocity,yVelocity,lonVelocity,leadDHW,leadId\n"
                + drive.linesByCar(
                    (car, i) ->
                        row(
                            0,
                            car,
                            i,
                            0.6 * x(car, i),
                            0.8 * x(car, i),
                            53.13,
                            2,
                            length,
                            0.6 * v(car, i),
                            0.8 * v(car, i),
                            v(car, i),
                            car == 1 ? -1 : gap(car, i),
                            car == 1 ? -1 : car - 1)),
            frames + "idColumn=trackId, column=lonVelocity"));
    addForAll(
        MadeUpFile.of(
            "INTERACTION",
            drive,
            "track_id,frame_id,timestamp_ms,agent_type,x,y,vx,vy,psi_rad,length,width\n"
                + drive.linesByCar(
                    (car, i) ->
                        row(
                            car,
                            i + 1,
                            1000 * (i + 1) / drive.rate(),
                            "car",
                            -0.6 * x(car, i),
                            0.8 * x(car, i),
                            -0.6 * v(car, i),
                            0.8 * v(car, i),
                            Math.atan2(0.8, -0.6),
                            length,
                            2)),
            "idColumn=track_id, timeColumn=timestamp_ms, timeUnit=ms, frameRate=" + drive.rate()));
  }

  private void addCampaigns() {
    int length = MadeUpDrive.LENGTH;
    addForAll(
        MadeUpFile.of(
            "OpenACC",
            drive,
            "Date,1,1,2020\nACC,1\nTime,Speed1,Speed2,Speed3,IVS1,IVS2\n"
                + drive.lines(
                    i -> row(drive.time(i), v(1, i), v(2, i), v(3, i), gap(2, i), gap(3, i))),
            "timeColumn=Time, timeUnit=s, column=Speed2"));
    var feet = new MadeUpDrive(10, 41, SpeedUnit.FPS, drive.phase());
    addForAll(
        MadeUpFile.of(
            "NGSIM",
            feet,
            "Vehicle_ID,Frame_ID,v_Length,v_Width,v_Class,v_Vel,Preceding,Space_Headway\n"
                + feet.linesByCar(
                    (car, i) ->
                        row(
                            car,
                            i + 1,
                            length / 0.3048,
                            6,
                            2,
                            feet.cell(car, i),
                            car - 1,
                            car == 1 ? 0 : (feet.gap(car, feet.time(i)) + length) / 0.3048)),
            "frameRate=10, timeColumn=Frame_ID, idColumn=Vehicle_ID, column=v_Vel"));
  }

  private void addSimulated() {
    BiFunction<Integer, Integer, String> vehicle =
        (car, i) ->
            "<vehicle id='"
                + car
                + "' x='"
                + x(car, i)
                + "' y='0' angle='90' speed='"
                + v(car, i)
                + "' pos='"
                + x(car, i)
                + "' lane='e_0'/>";
    addForAll(
        MadeUpFile.of(
            "floating-car data",
            drive,
            "<fcd-export>\n"
                + drive.lines(
                    i ->
                        "<timestep time='"
                            + drive.seconds(i)
                            + "'>"
                            + vehicle.apply(1, i)
                            + vehicle.apply(2, i)
                            + vehicle.apply(3, i)
                            + "</timestep>")
                + "</fcd-export>",
            "timeUnit=s"));
    addForAll(
        MadeUpFile.of(
                "Vissim",
                drive,
                "$VISION\n* POS: Pos, Position [m]\n* LENGTH: Length, Length [m]\n$VEHICLE:SIMSEC;NO;LANE\\LINK\\NO;LANE\\INDEX;POS;LENGTH\n"
                    + drive.linesByTime(
                        (car, i) ->
                            row(drive.time(i), car, 1, 1, x(car, i), MadeUpDrive.LENGTH)
                                .replace(',', ';')),
                "timeUnit=s")
            .within(0.25));
  }

  private void addPairs() {
    MadeUpFile ultra =
        MadeUpFile.of(
            "Ultra-AV",
            drive,
            "Trajectory_ID,Time_Index,Speed_LV,Speed_FAV,Space_Gap\n"
                + Stream.of(2, 3)
                    .map(
                        car ->
                            drive.lines(
                                i ->
                                    row(car, drive.time(i), v(car - 1, i), v(car, i), gap(car, i))))
                    .collect(Collectors.joining()),
            "vehicle=2, column=Speed_FAV, leaderColumn=Speed_LV, gapColumn=Space_Gap, idColumn=Trajectory_ID, timeColumn=Time_Index, timeUnit=s");
    Stream.of(ReadingCommand.values()).forEach(command -> files.add(ultra.readBy(command, "")));
    MadeUpFile events =
        MadeUpFile.of(
            "pairs without times",
            drive,
            "event,dist,own,other\n"
                + Stream.of(2, 3)
                    .map(car -> drive.lines(i -> row(car, gap(car, i), v(car, i), v(car - 1, i))))
                    .collect(Collectors.joining()),
            "vehicle=2, idColumn=event, column=own, leaderColumn=other, gapColumn=dist");
    files.add(events.readBy(ReadingCommand.CALIBRATE, ""));
    MadeUpFile platoon =
        MadeUpFile.of(
            "a platoon in frames",
            drive,
            "frame,speed1,speed2,speed3,gap2_m,gap3_m\n"
                + drive.lines(i -> row(i, v(1, i), v(2, i), v(3, i), gap(2, i), gap(3, i))),
            "timeColumn=frame, frameRate=" + drive.rate());
    files.add(platoon.readBy(ReadingCommand.PROFILE, "column=speed2"));
    files.add(platoon.readBy(ReadingCommand.CALIBRATE, ""));
    files.add(platoon.readBy(ReadingCommand.IDENTIFY, "vehicle=1"));
  }

  private void addGeographic() {
    String timed = "timeColumn=time, timeUnit=s";
    // Along the equator, where a degree has this many metres.
    IntFunction<String> longitude = i -> Decimals.format(x(2, i) / 111_319.49, 10);
    files.add(
        MadeUpFile.of(
                "latitude and longitude",
                drive,
                "time,lat,lon\n" + drive.lines(i -> row(drive.time(i), 0, longitude.apply(i))),
                timed)
            .within(0.25));
    files.add(
        MadeUpFile.of(
                "GPX",
                drive,
                "<gpx version='1.1'><trk><trkseg>\n"
                    + drive.lines(
                        i ->
                            "<trkpt lat='0' lon='"
                                + longitude.apply(i)
                                + "'><time>"
                                + Instant.ofEpochMilli(
                                    1_700_000_000_000L + 1000L * i / drive.rate())
                                + "</time></trkpt>")
                    + "</trkseg></trk></gpx>",
                "")
            .within(0.25));
  }
}
