package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.H2;
import de.aktuarium.classroom.ClassAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Form;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** The rules of an assignment, with the button that saves it and opens its grid. */
final class AssignmentPanel {
  private AssignmentPanel() {}

  static Form of(RulesForm rules, String button, LongSupplier save) {
    return of(rules, button, () -> "", save);
  }

  /**
   * @param question is asked before saving, unless it is empty
   */
  static Form of(RulesForm rules, String button, Supplier<String> question, LongSupplier save) {
    Form form = Boxes.styled(new Form(), "panel");
    form.include(new H2("Regeln"));
    form.include(rules);
    return form.submitConfirmed(
        button,
        question,
        "Ja, speichern",
        () -> UI.getCurrent().navigate(ClassAddresses.ofAssignment(save.getAsLong())));
  }
}
