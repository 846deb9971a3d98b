package de.aktuarium.web.teacher.exam;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeDetails;
import de.aktuarium.classroom.exam.DraftedTask;
import de.aktuarium.classroom.exam.Exam;
import de.aktuarium.classroom.exam.ExamOutline;
import de.aktuarium.classroom.exam.ExamTask;
import de.aktuarium.course.exam.ExamTopic;
import de.aktuarium.course.exercise.Variant;
import de.aktuarium.web.exercise.ExamMarkup;
import de.aktuarium.web.print.ExamPaper;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.form.Picker;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tasks of a draft, each with the controls that change it. */
final class TaskList extends Div {
  private final Consumer<UnaryOperator<ExamOutline>> edit;

  /** The keys of the tasks whose text is unfolded, which stays so through a change. */
  private final Set<String> unfolded = new HashSet<>();

  /**
   * The key of the task that was changed last. It gets the focus, since its controls are made anew.
   */
  private String changed = "";

  /**
   * @param edit stores a change, and has the list shown again
   */
  TaskList(Consumer<UnaryOperator<ExamOutline>> edit) {
    this.edit = edit;
  }

  void show(Exam exam) {
    removeAll();
    int place = 0;
    for (boolean withoutAids : List.of(true, false)) {
      List<DraftedTask> part =
          exam.tasks().stream()
              .filter(task -> task.original().withoutAids() == withoutAids)
              .toList();
      if (!part.isEmpty()) {
        add(new H2(withoutAids ? "Ohne Hilfsmittel" : "Mit Hilfsmitteln"));
      }
      for (int k = 0; k < part.size(); k++) {
        add(
            panel(
                exam,
                part.get(k),
                ++place,
                move("Nach oben", Icon.ARROW_UP, part, k, k - 1),
                move("Nach unten", Icon.ARROW_DOWN, part, k, k + 1)));
      }
    }
    if (exam.draft().outline().choices().size() < ExamOutline.MAX_TASKS) {
      add(
          Boxes.div(
              "panel",
              others(exam, task -> change(task.key(), outline -> outline.adding(task)))
                  .withLabel("Aufgabe hinzufügen")));
    }
  }

  private void change(String key, UnaryOperator<ExamOutline> change) {
    changed = key;
    edit.accept(change);
  }

  private Div panel(Exam exam, DraftedTask task, int place, NativeButton up, NativeButton down) {
    ExamTask original = task.original();
    String key = task.key();
    Div panel =
        Boxes.div(
            "panel exam-task",
            Boxes.div(
                "exam-task-head",
                new H3("Aufgabe " + place + ": " + task.exercise().title()),
                up,
                down),
            Boxes.paragraph(
                "remark",
                String.join(
                        " · ",
                        ExamMarkup.units(original.points(task.parts())),
                        "etwa " + original.minutes(task.parts()) + " Minuten",
                        original.source().label())
                    + (task.isReworded() ? " · umformuliert" : "")),
            Boxes.paragraph(
                "remark",
                Stream.of(ExamMarkup.demands(task.exercise()), ExamMarkup.topics(task.exercise()))
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining(" · "))));
    panel.getElement().setAttribute("data-task", key).setAttribute("tabindex", "-1");
    if (key.equals(changed)) {
      panel.getElement().callJsFunction("focus");
      changed = "";
    }
    if (!exam.plan().fits(original)) {
      panel.add(
          Boxes.paragraph(
              "warning",
              "Sie braucht Themen, die Sie nicht gewählt haben: "
                  + ExamMarkup.topics(exam.plan().lackedBy(original))
                  + "."));
    }
    panel.add(
        task.fault().isEmpty()
            ? preview(task, place, exam.draft().outline().sample())
            : Boxes.paragraph("refusal", task.fault()));
    Div pickers =
        Boxes.div(
            "exam-task-pickers",
            others(exam, other -> change(other.key(), outline -> outline.replacing(key, other)))
                .withLabel("Tauschen gegen"));
    if (original.partCount() > 1) {
      pickers.add(parts(task).withLabel("Teile"));
    }
    panel.add(
        pickers,
        Boxes.div(
            "actions",
            Boxes.link(
                "button quiet", RewordingView.address(exam.draft().id(), key), "Umformulieren"),
            Buttons.once(
                Buttons.of(
                    "quiet", "Entfernen", () -> edit.accept(outline -> outline.without(key))))));
    return panel;
  }

  private NativeDetails preview(DraftedTask task, int place, int sample) {
    NativeDetails details =
        Boxes.details(
            "Aufgabe lesen",
            Markup.html(
                "prose exam-preview",
                ExamPaper.preview(place, Variant.draw(task.exercise(), sample))));
    details.setOpen(unfolded.contains(task.key()));
    details.addToggleListener(
        toggle -> {
          if (toggle.isOpened()) {
            unfolded.add(task.key());
          } else {
            unfolded.remove(task.key());
          }
        });
    return details;
  }

  /** Lets a task change places with its neighbour. */
  private NativeButton move(String label, Icon icon, List<DraftedTask> part, int from, int to) {
    NativeButton button =
        icon.before(
            Buttons.once(
                Buttons.of(
                    "quiet",
                    "",
                    () ->
                        change(
                            part.get(from).key(),
                            outline ->
                                outline.placing(
                                    part.get(Math.max(from, to)).key(),
                                    part.get(Math.min(from, to)).key())))));
    button.setAriaLabel(label);
    button.setEnabled(to >= 0 && to < part.size());
    button.setVisible(part.size() > 1);
    return button;
  }

  private Picker others(Exam exam, Consumer<ExamTask> onPicked) {
    Map<String, String> options = new LinkedHashMap<>(Map.of("", "bitte wählen"));
    for (ExamTask other : exam.others()) {
      List<ExamTopic> lacked = exam.plan().lackedBy(other);
      options.put(
          other.key(),
          "%s (%d min%s, %s) – %s"
              .formatted(
                  other.exercise().title(),
                  other.minutes(other.partCount()),
                  other.withoutAids() ? ", ohne Hilfsmittel" : "",
                  other.source().label(),
                  lacked.isEmpty()
                      ? ExamMarkup.topics(other.exercise())
                      : "braucht auch: " + ExamMarkup.topics(lacked))
              .replaceFirst(" – $", ""));
    }
    Picker picker = new Picker(options);
    picker.addValueChangeListener(
        picked ->
            exam.others().stream()
                .filter(other -> other.key().equals(picked.getValue()))
                .findAny()
                .ifPresent(onPicked));
    return picker;
  }

  private Picker parts(DraftedTask task) {
    Map<String, String> options = new LinkedHashMap<>();
    for (int parts = task.original().partCount(); parts > 0; parts--) {
      options.put(
          String.valueOf(parts),
          (parts == 1 ? "nur a" : "a bis " + (char) ('a' + parts - 1))
              + (parts == task.original().partCount() ? " (alle)" : ""));
    }
    Picker picker = new Picker(options);
    picker.setValue(String.valueOf(task.parts()));
    picker.onPick(
        parts ->
            change(task.key(), outline -> outline.withParts(task.key(), Integer.parseInt(parts))));
    return picker;
  }
}
