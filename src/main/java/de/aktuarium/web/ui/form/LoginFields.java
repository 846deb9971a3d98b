package de.aktuarium.web.ui.form;

import de.aktuarium.classroom.Labels;

/** The two fields with which a teacher names an existing account. */
public final class LoginFields {
  public record Typed(String login, String password) {}

  private final FormBinder<Typed> binder = new FormBinder<>(Typed.class);

  /** Adds them to the form. */
  public LoginFields(Form form) {
    binder
        .forField(form.field("Benutzername", TextBox.forInput("text", "username")))
        .withValidator(FormBinder.name("Der Benutzername", Labels.NICKNAME_LENGTH))
        .bind("login");
    binder
        .forField(form.field("Passwort", TextBox.forInput("password", "current-password")))
        .withValidator(FormBinder.required("Das Passwort fehlt noch."))
        .bind("password");
  }

  public Typed read() {
    return binder.read();
  }
}
