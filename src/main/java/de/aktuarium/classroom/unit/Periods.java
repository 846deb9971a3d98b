package de.aktuarium.classroom.unit;

import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.assignment.Assignments;
import de.aktuarium.classroom.assignment.Rules;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.lesson.LessonCommand;
import de.aktuarium.classroom.live.lesson.LessonState;
import de.aktuarium.classroom.live.lesson.LiveLessons;
import de.aktuarium.course.unit.Homework;
import de.aktuarium.course.unit.LiveStart;
import de.aktuarium.course.unit.PeriodPlan;
import de.aktuarium.course.unit.TeachingUnit;
import de.aktuarium.course.unit.UnitItems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What a teacher does with one period of a class's unit. */
@Service
public class Periods {
  private final Access access;
  private final ClassUnits classUnits;
  private final ClassUnitRepository units;
  private final UnitHomework homework;
  private final Assignments assignments;
  private final LiveLessons live;
  private final UnitItems items;

  Periods(
      Access access,
      ClassUnits classUnits,
      ClassUnitRepository units,
      UnitHomework homework,
      Assignments assignments,
      LiveLessons live,
      UnitItems items) {
    this.live = live;
    this.items = items;
    this.access = access;
    this.classUnits = classUnits;
    this.units = units;
    this.homework = homework;
    this.assignments = assignments;
  }

  public ClassUnit unitOf(long periodId) {
    access.teacher();
    return classUnits.get(units.unitOf(periodId));
  }

  /** An empty one at the end, on the class's next day. Returns its id. */
  @Transactional
  public long add(long unitId) {
    ClassUnit before = classUnits.locked(unitId);
    if (before.periods().size() >= TeachingUnit.MAX_PERIODS) {
      throw new Rejection("Eine Einheit hat höchstens " + TeachingUnit.MAX_PERIODS + " Stunden.");
    }
    return units.addPeriod(
        unitId,
        before.timetable().following(),
        new PeriodPlan("Neue Stunde", before.periods().getLast().plan().minutes(), "", List.of()));
  }

  public void setPlan(long periodId, PeriodPlan plan) {
    unitOf(periodId);
    units.setPlan(periodId, UnitTexts.checked(plan));
  }

  /**
   * Gives the period another place. The days stay in their order, so the periods between change
   * their days too.
   *
   * @param number counted from 1
   */
  @Transactional
  public void move(long periodId, int number) {
    ClassUnit before = locked(periodId);
    List<ClassPeriod> order = new ArrayList<>(before.periods());
    order.remove(before.period(periodId));
    order.add(Math.clamp(number - 1L, 0, order.size()), before.period(periodId));
    for (ClassPeriod slot : before.periods()) {
      units.place(order.get(slot.number() - 1).id(), slot.number(), slot.day());
    }
    homework.follow(before, units.get(before.id()));
  }

  /** With its homework, if that is only prepared. The other periods keep their days. */
  @Transactional
  public void remove(long periodId) {
    ClassUnit before = locked(periodId);
    if (before.periods().size() == 1) {
      throw new Rejection(
          "Die letzte Stunde lässt sich nicht entfernen. Entfernen Sie stattdessen die Einheit.");
    }
    homework.deleteIfOnlyPrepared(before.period(periodId));
    units.deletePeriod(periodId);
    homework.follow(before, units.get(before.id()));
  }

  /** The rules to propose for homework that the period does not have yet. */
  public Rules usualRules(long periodId) {
    ClassUnit unit = unitOf(periodId);
    ClassPeriod period = unit.period(periodId);
    return homework.rules(
        unit,
        period,
        new Homework(Homework.titleFor(period.plan()), "", List.of(), Homework.Settings.USUAL));
  }

  /** Returns the assignment's id. */
  @Transactional
  public long setHomework(long periodId, Rules rules, List<Assignments.Pick> picks) {
    ClassUnit unit = locked(periodId);
    if (unit.period(periodId).homeworkId().isPresent()) {
      throw new Rejection(
          "Diese Stunde hat inzwischen eine Hausaufgabe. Sie finden sie auf der Seite der Einheit.");
    }
    long assignmentId = assignments.create(unit.classId(), rules, picks);
    units.setHomework(periodId, assignmentId);
    return assignmentId;
  }

  /**
   * Starts one of the period's lessons with the class, at its first step. If that lesson is live
   * already and within the period, it goes on where it is.
   */
  @Transactional
  public LiveSession startLive(long periodId, String lessonId) {
    ClassUnit unit = unitOf(periodId);
    LiveStart start =
        LiveStart.of(unit.period(periodId).plan(), items).stream()
            .filter(each -> each.lesson().id().equals(lessonId))
            .findAny()
            .orElseThrow(
                () ->
                    new Rejection(
                        "Diese Lektion steht nicht mehr in der Stunde. Laden Sie die Seite neu."));
    LiveSession session = live.start(Optional.of(unit.classId()), start.lesson());
    if (!start.sectionIds().contains(session.state(LessonState.class).place().split("/", -1)[0])) {
      live.steer(session.id(), new LessonCommand.Move(start.place()));
      live.steer(session.id(), new LessonCommand.Show(LessonState.Screen.CODE));
    }
    return session;
  }

  private ClassUnit locked(long periodId) {
    return classUnits.locked(unitOf(periodId).id());
  }
}
