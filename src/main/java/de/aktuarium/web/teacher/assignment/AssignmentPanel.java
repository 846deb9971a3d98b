package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.H2;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.form.Form;
import java.util.function.LongSupplier;

/** The rules of an assignment, with the button that saves it and opens its grid. */
final class AssignmentPanel {
  private AssignmentPanel() {}

  static Form of(RulesForm rules, String button, LongSupplier save) {
    Form form = Boxes.styled(new Form(), "panel");
    form.include(new H2("Regeln"));
    form.include(rules);
    return form.submit(
        button,
        () -> {
          // The second click of a double click arrives after the page has gone.
          if (form.isAttached()) {
            UI.getCurrent().navigate(TeacherAddresses.ofAssignment(save.getAsLong()));
          }
        });
  }
}
