package de.aktuarium.web.exercise;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import de.aktuarium.course.exercise.Judgement;
import de.aktuarium.course.exercise.NumberTask;
import de.aktuarium.web.ui.Boxes;
import java.util.List;

final class NumberEditor implements AnswerEditor {
  private final AnswerBox field;
  private final Div component;

  NumberEditor(EditorContext context, NumberTask task) {
    field =
        new AnswerBox(
            context,
            context.part().id(),
            "Deine Antwort zu " + context.name(),
            task.unit(),
            AnswerBox.reading(task, context.scope()));
    component =
        new Div(
            Boxes.paragraph(
                "instruction",
                task.precision()
                    + (task.allowsFormulas()
                        ? ""
                        : " Rechne selbst: Eine Formel zählt hier nicht.")),
            field);
  }

  @Override
  public Component component() {
    return component;
  }

  @Override
  public void mark(Judgement judgement) {
    judgement.readAs().ifPresent(field::showTaken);
  }

  @Override
  public List<AnswerBox> numberBoxes() {
    return List.of(field);
  }
}
