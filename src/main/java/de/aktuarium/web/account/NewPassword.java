package de.aktuarium.web.account;

import de.aktuarium.classroom.identity.TeacherAuthentication;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.TextBox;
import java.nio.charset.StandardCharsets;

/** The two fields in which a new password is typed. */
final class NewPassword {
  /** BCrypt reads no further. */
  private static final int MAX_BYTES = 72;

  private NewPassword() {}

  /** Adds them to the form, bound to the record's {@code password} and {@code repeated}. */
  static void addTo(Form form, FormBinder<?> binder) {
    int min = TeacherAuthentication.MIN_PASSWORD_LENGTH;
    TextBox first =
        form.field(
            "Neues Passwort (mindestens " + min + " Zeichen)",
            TextBox.forInput("password", "new-password"));
    binder
        .forField(first)
        .withValidator(
            text -> text.length() >= min, "Das Passwort braucht mindestens " + min + " Zeichen.")
        .withValidator(
            text -> text.getBytes(StandardCharsets.UTF_8).length <= MAX_BYTES,
            "Das Passwort ist zu lang. Erlaubt sind "
                + MAX_BYTES
                + " Zeichen, Umlaute zählen doppelt.")
        .bind("password");
    binder
        .forField(form.field("Noch einmal", TextBox.forInput("password", "new-password")))
        .withValidator(
            text -> text.equals(first.getValue()), "Die beiden Passwörter sind nicht gleich.")
        .bind("repeated");
  }
}
