package de.aktuarium.web.present;

import de.aktuarium.course.lesson.Lesson;
import de.aktuarium.web.ui.form.Picker;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Lets a teacher choose one of a lesson's sections. */
public final class SectionPicker {
  private SectionPicker() {}

  /**
   * @param onChoice gets the section's id when it was chosen in the browser
   */
  public static Picker of(Lesson lesson, Consumer<String> onChoice) {
    Map<String, String> titles = new LinkedHashMap<>();
    lesson
        .sections()
        .forEach(section -> titles.put(section.id(), (titles.size() + 1) + ". " + section.title()));
    Picker picker = new Picker(titles);
    // After a reload, the server says where the lesson stands.
    picker.getElement().setAttribute("data-unrestored", true);
    picker.onPick(onChoice);
    return picker;
  }
}
