package org.ecoplatoon.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.ecoplatoon.api.Decimals;
import org.ecoplatoon.charts.plot.Palette;
import org.ecoplatoon.model.Elements;
import org.ecoplatoon.model.RoadSteps;
import org.ecoplatoon.model.study.LightSpec;
import org.ecoplatoon.model.study.LimitSpec;
import org.ecoplatoon.model.study.RoadSpec;
import org.ecoplatoon.model.study.StudyElement;
import org.ecoplatoon.model.study.StudyFactory;
import org.ecoplatoon.ui.editor.CorridorLayout.Grip;
import org.ecoplatoon.ui.widgets.Widgets;

/** A diagram of the road, in which its lights, limits and end are moved with the mouse or keys. */
final class CorridorEditor {
  /** In pixels. A click that slips by less moves nothing. */
  private static final int SLIP = 4;

  /** In pixels, for one step of a limit's speed. */
  private static final double PIXELS_PER_STEP = 6;

  private final StudySession session;
  private final Canvas canvas;
  private Optional<Grip> chosen = Optional.empty();
  private Optional<Drag> drag = Optional.empty();

  /** What the last move or key did, in place of the ruler. */
  private String remark = "";

  private boolean isOwnChange;

  /** One press of the button. It changes one value, which its first movement decides. */
  private final class Drag {
    final Grip grip;
    final Point start;
    final CorridorLayout layout = layout();
    Optional<Slot> slot = Optional.empty();
    double before;
    boolean hasEdited;

    Drag(Grip grip, Point start) {
      this.grip = grip;
      this.start = start;
    }

    void follow(int x, int y) {
      int right = x - start.x;
      int down = y - start.y;
      if (slot.isEmpty() && Math.max(Math.abs(right), Math.abs(down)) >= SLIP) {
        boolean across =
            grip.upright().isEmpty()
                || !grip.across().isEmpty() && Math.abs(right) >= Math.abs(down);
        slot = Optional.of(slotOf(grip, across));
        before = RoadSteps.valueOf(grip.part(), slot.get().name());
      }
      if (slot.isPresent()) {
        String name = slot.get().name();
        double change =
            name.equals(grip.across())
                ? layout.positionAt(x) - layout.positionAt(start.x)
                : grip.isSign()
                    ? -down / PIXELS_PER_STEP * steps().step(name)
                    : layout.timeAt(y) - layout.timeAt(start.y);
        // Back at its start, a value that lies between the steps is as it was.
        if (Math.abs(change) < steps().step(name) / 2
            || steps().nearest(grip.part(), name, before + change) == before) {
          takeBack();
        } else {
          hasEdited |= move(slot.get(), before + change);
        }
        describe(slot.get());
      }
    }

    void takeBack() {
      if (hasEdited) {
        hasEdited = false;
        ownChange(session::takeBack);
      }
    }
  }

  CorridorEditor(Composite parent, StudySession session) {
    this.session = session;
    canvas = Widgets.named("corridor", Widgets.wide(new Canvas(parent, SWT.DOUBLE_BUFFERED)));
    canvas.setBackground(Widgets.colour(Palette.PAPER));
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::hoverOrDrag);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, this::addAtPointer);
    canvas.addListener(SWT.MenuDetect, this::offerMenu);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> settle());
    session.source().watch(canvas, source -> changed());
    session.analysis().watch(canvas, analysis -> canvas.redraw());
  }

  Control control() {
    return canvas;
  }

  private RoadSpec road() {
    return session.study().getRoad();
  }

  private RoadSteps steps() {
    return new RoadSteps(road());
  }

  private CorridorLayout layout() {
    return CorridorLayout.of(road(), canvas.getSize().x, canvas.getSize().y);
  }

  private void paint(GC gc) {
    var drawing =
        new CorridorDrawing(
            gc, drag.map(held -> held.layout.holdingTheEnd()).orElseGet(this::layout));
    drawing.draw(chosen.filter(grip -> canvas.isFocusControl()), session::isFaulty);
    chosen.filter(grip -> !remark.isEmpty()).ifPresent(grip -> drawing.say(remark, grip.place()));
  }

  /** A change from elsewhere, such as Undo, ends a drag: there is nothing left to take back. */
  private void changed() {
    if (!isOwnChange) {
      drag = Optional.empty();
      remark = "";
    }
    chosen = chosen.filter(grip -> EcoreUtil.isAncestor(road(), grip.part()));
    canvas.redraw();
  }

  private void ownChange(Runnable change) {
    isOwnChange = true;
    try {
      change.run();
    } finally {
      isOwnChange = false;
    }
  }

  /** The next move is a new step for Undo. */
  private void settle() {
    session.endTyping();
    drag = Optional.empty();
    remark = "";
    canvas.redraw();
  }

  private static Slot slotOf(Grip grip, boolean across) {
    return new Slot(List.of(grip.part()), across ? grip.across() : grip.upright());
  }

  private boolean isSwept(Slot slot) {
    return session.swept().has(slot.first(), slot.name());
  }

  /** Whether that changed the study. Moves of one value undo as one, until it has settled. */
  private boolean move(Slot slot, double wanted) {
    double value = steps().nearest(slot.first(), slot.name(), wanted);
    if (isSwept(slot) || value == RoadSteps.valueOf(slot.first(), slot.name())) {
      return false;
    }
    ownChange(() -> session.type(slot, () -> slot.assign(Decimals.format(value))));
    return true;
  }

  private void describe(Slot slot) {
    double value = RoadSteps.valueOf(slot.first(), slot.name());
    String number = Decimals.format(value);
    String name = Elements.name(slot.first());
    remark =
        isSwept(slot)
            ? FieldRow.SWEPT
            : switch (slot.name()) {
              case RoadSteps.POSITION -> name + " is at " + number + " m";
              case RoadSteps.LENGTH -> "The road ends at " + number + " m";
              case RoadSteps.OFFSET -> name + " turns green at " + number + " s";
              case RoadSteps.GREEN -> name + " is green for " + number + " s";
              default -> Math.round(value * RoadSteps.KMH_PER_MS) + " km/h (" + number + " m/s)";
            };
    canvas.redraw();
  }

  private void press(Event event) {
    if (drag.isPresent()) {
      return;
    }
    canvas.setFocus();
    settle();
    Optional<Grip> grip = layout().gripAt(event.x, event.y);
    chosen = grip.map(each -> each.part() instanceof LightSpec light ? Grip.of(light) : each);
    if (event.button == 1) {
      drag = grip.map(each -> new Drag(each, new Point(event.x, event.y)));
    }
  }

  private void hoverOrDrag(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0) {
      canvas.setToolTipText(null);
      drag.ifPresent(held -> held.follow(event.x, event.y));
      return;
    }
    Optional<Grip> grip = layout().gripAt(event.x, event.y);
    canvas.setCursor(
        grip.map(CorridorEditor::cursorOf).map(canvas.getDisplay()::getSystemCursor).orElse(null));
    String advice =
        grip.map(CorridorEditor::adviceOn)
            .orElse(
                "Drag a light, a sign or the end. A double click adds a light, or a limit above the road.");
    if (!advice.equals(canvas.getToolTipText())) {
      canvas.setToolTipText(advice);
    }
  }

  private static int cursorOf(Grip grip) {
    return grip.across().isEmpty()
        ? SWT.CURSOR_SIZENS
        : grip.upright().isEmpty() ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZEALL;
  }

  private static String adviceOn(Grip grip) {
    return switch (grip.upright()) {
      case RoadSteps.OFFSET ->
          "Drag it along the road, or up and down for its offset. Delete removes it.";
      case RoadSteps.GREEN -> "Drag it up or down for a shorter or longer green.";
      case "" -> "Drag it for a shorter or longer road.";
      default ->
          grip.across().isEmpty()
              ? "Drag it up or down for another speed."
              : "Drag it along the road, or up and down for its speed. Delete removes it.";
    };
  }

  private void release(Event event) {
    if (event.button == 1 && drag.isPresent()) {
      // The last moves of a quick drag may not have come.
      drag.get().follow(event.x, event.y);
      settle();
    }
  }

  private void addAtPointer(Event event) {
    if (event.button == 1 && layout().gripAt(event.x, event.y).isEmpty()) {
      addAt(event.y < CorridorLayout.ROAD_TOP ? newLimit() : newLight(), event.x);
    }
  }

  static StudyElement newLight() {
    return StudyFactory.eINSTANCE.createLightSpec();
  }

  StudyElement newLimit() {
    LimitSpec limit = StudyFactory.eINSTANCE.createLimitSpec();
    limit.setSpeed(road().getSpeedLimit());
    return limit;
  }

  private void addAt(StudyElement part, int x) {
    add(part, steps().nearest(part, RoadSteps.POSITION, layout().positionAt(x)));
  }

  /** A light or a limit, where there is most room for it. It is then the chosen one. */
  void add(StudyElement part) {
    add(part, steps().roomiest(part));
    canvas.setFocus();
  }

  private void add(StudyElement part, double position) {
    Elements.set(part, RoadSteps.POSITION, Decimals.format(position));
    session.edit(
        () -> {
          if (part instanceof LightSpec light) {
            road().getLights().add(light);
          } else {
            road().getLimits().add((LimitSpec) part);
          }
        });
    chosen = Optional.of(Grip.of(part));
  }

  private Optional<StudyElement> removable() {
    return chosen.map(Grip::part).filter(part -> part != road());
  }

  private void removeChosen() {
    removable().ifPresent(part -> session.edit(() -> EcoreUtil.remove(part)));
  }

  private void offerMenu(Event event) {
    if (drag.isPresent()) {
      event.doit = false;
      return;
    }
    Point at = canvas.toControl(event.x, event.y);
    if (event.detail == SWT.MENU_MOUSE) {
      chosen = layout().gripAt(at.x, at.y);
      canvas.redraw();
    }
    canvas.setToolTipText(null);
    Menu menu = Widgets.freshMenu(canvas);
    Widgets.item(menu, "Add a Light Here", () -> addAt(newLight(), at.x));
    Widgets.item(menu, "Add a Limit Here", () -> addAt(newLimit(), at.x));
    removable()
        .ifPresent(part -> Widgets.item(menu, "Remove " + Elements.name(part), this::removeChosen));
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ESC) {
      drag.ifPresent(Drag::takeBack);
      settle();
    } else if (drag.isEmpty()) {
      switch (event.keyCode) {
        case SWT.INSERT -> add(newLight());
        case SWT.DEL, SWT.BS -> removeChosen();
        case SWT.PAGE_UP -> chooseNext(-1);
        case SWT.PAGE_DOWN, ' ' -> chooseNext(1);
        case SWT.ARROW_LEFT -> nudge(true, -1, event);
        case SWT.ARROW_RIGHT -> nudge(true, 1, event);
        case SWT.ARROW_UP -> nudge(false, -1, event);
        case SWT.ARROW_DOWN -> nudge(false, 1, event);
        default -> {}
      }
    }
  }

  private void chooseNext(int direction) {
    List<Grip> all = layout().grips();
    int next = chosen.map(grip -> all.indexOf(grip) + direction).orElse(0);
    chosen = Optional.of(all.get(Math.floorMod(next, all.size())));
    settle();
  }

  /** {@code direction} is 1 for right or down. With Shift, up and down change a light's green. */
  private void nudge(boolean across, int direction, Event event) {
    if (chosen.isEmpty()) {
      chooseNext(1);
      return;
    }
    Grip grip = chosen.get();
    boolean green =
        !across && (event.stateMask & SWT.SHIFT) != 0 && grip.part() instanceof LightSpec;
    Slot slot = slotOf(green ? Grip.ofGreen(grip.part()) : grip, across);
    if (!slot.name().isEmpty()) {
      double step = (!across && grip.isSign() ? -direction : direction) * steps().step(slot.name());
      move(slot, RoadSteps.valueOf(slot.first(), slot.name()) + step);
      describe(slot);
    }
  }
}
