package de.aktuarium.web.live.lesson;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.live.lesson.Answer;
import de.aktuarium.classroom.live.lesson.Tally;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * The free texts of a class, of which the teacher picks those for the wall. A text keeps its row
 * while others arrive.
 */
final class TextPicker extends Div {
  private final BiConsumer<Answer, Boolean> pick;
  private final Map<String, Row> rows = new HashMap<>();

  private final class Row extends Div {
    private final Div text = new Div();
    private final NativeButton button =
        Buttons.once(Buttons.of("", "An die Wand", this::switchPicked));
    private Answer shown;

    Row(Answer first) {
      shown = first;
      addClassName("live-text");
      add(text, button);
    }

    void show(Tally.Vote<Answer> vote) {
      shown = vote.value();
      Markup.replace(
          text,
          Markup.paragraph("typed", shown.onWall().orElse(shown.text()))
              .plus(Markup.paragraph("remark", vote.name()).onlyIf(!vote.name().isEmpty())));
      Buttons.pressed(button, shown.onWall().isPresent());
    }

    private void switchPicked() {
      pick.accept(shown, shown.onWall().isEmpty());
    }
  }

  /**
   * @param pick gets a text as it was shown, and whether it goes on the wall
   */
  TextPicker(BiConsumer<Answer, Boolean> pick) {
    this.pick = pick;
    add(
        new H2("Texte auswählen"),
        Boxes.paragraph(
            "remark",
            "Nach „Antworten zeigen“ stehen am Beamer nur die Texte, die Sie auswählen, und immer ohne Namen."));
  }

  void show(List<Tally.Vote<Answer>> texts) {
    Map<String, Row> gone = new HashMap<>(rows);
    for (Tally.Vote<Answer> vote : texts) {
      Answer answer = vote.value();
      String key = answer.question() + " " + answer.round() + " " + answer.participantId();
      if (gone.remove(key) == null) {
        rows.put(key, new Row(answer));
        add(rows.get(key));
      }
      Objects.requireNonNull(rows.get(key)).show(vote);
    }
    gone.values().forEach(this::remove);
    rows.keySet().removeAll(gone.keySet());
    setVisible(!texts.isEmpty());
  }
}
