package de.aktuarium.web.platform;

import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.platform.PlatformTeachers;
import de.aktuarium.web.frame.SignInCookie;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.LoginFields;

/**
 * Lets a teacher who came from a learning platform take up the account that they already have here.
 */
public final class AccountLinkForm extends Form {

  /**
   * @param next the address to go on at
   */
  public AccountLinkForm(PlatformTeachers teachers, SignIns signIns, String next) {
    include(
        new Paragraph(
            "Danach meldet die Lernplattform Sie mit diesem Konto an, mit allen Klassen und Ihrem Material."));
    LoginFields fields = new LoginFields(this);
    submit(
        "Verknüpfen",
        () -> {
          LoginFields.Typed typed = fields.read();
          SignInCookie.replace(
              teachers.link(typed.login(), typed.password(), SignInCookie.origin()), signIns);
          SignInCookie.continueAt(next);
        });
  }
}
