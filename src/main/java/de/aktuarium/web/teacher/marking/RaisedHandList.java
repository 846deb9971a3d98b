package de.aktuarium.web.teacher.marking;

import com.vaadin.flow.component.html.Div;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.gradebook.Grid;
import de.aktuarium.classroom.hand.RaisedHand;
import de.aktuarium.web.teacher.HandList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The hands that are up in an assignment, each with its exercise. */
final class RaisedHandList extends Div {
  private final HandList<RaisedHand> list;

  RaisedHandList(SchoolTime time, Consumer<RaisedHand> onDealtWith) {
    list = new HandList<>(time, onDealtWith);
    add(list);
  }

  void show(List<RaisedHand> hands, Grid grid, boolean withNames) {
    list.show(hands.stream().flatMap(hand -> waiting(hand, grid, withNames).stream()).toList());
  }

  /** Empty if the pupil or the exercise came after the grid was read. */
  private static Optional<HandList.Waiting<RaisedHand>> waiting(
      RaisedHand hand, Grid grid, boolean withNames) {
    return grid.pupils().stream()
        .filter(pupil -> pupil.id() == hand.pupilId())
        .findAny()
        .flatMap(
            pupil ->
                grid.tasks().stream()
                    .filter(task -> task.id() == hand.taskId())
                    .findAny()
                    .map(
                        task ->
                            new HandList.Waiting<>(
                                hand,
                                hand.raisedAt(),
                                Optional.of(pupil.label()).filter(name -> withNames),
                                Optional.of(
                                    MarkingByPupilView.address(grid.assignment().id(), pupil.id())),
                                "Aufgabe " + task.title())));
  }
}
