package de.aktuarium.web.account;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.identity.OwnAccount;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.platform.Platform;
import de.aktuarium.classroom.platform.PlatformTeachers;
import de.aktuarium.web.frame.SignInCookie;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.platform.AccountLinkForm;
import de.aktuarium.web.teacher.roster.ClassListView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;
import jakarta.annotation.security.RolesAllowed;

@RolesAllowed(Person.TEACHER)
@Route(value = SiteFrame.ACCOUNT, layout = SiteFrame.class)
public class AccountView extends SitePage {
  public record PasswordChange(String current, String password, String repeated) {}

  AccountView(OwnAccount account, PlatformTeachers platforms, SignIns signIns, Access access) {
    if (access.teacher().isSample()) {
      begin(
          "Kein Konto",
          "Die Beispielklasse braucht keines. Den Link für ein Konto hat, wer diesen Server verwaltet.");
    } else if (access.teacher().hasAccount()) {
      showAccount(account, platforms, signIns, access);
    } else {
      showWithoutAccount(platforms, signIns);
    }
  }

  private void showWithoutAccount(PlatformTeachers platforms, SignIns signIns) {
    begin(
        "Ihr Zugang",
        "Sie sind über Ihre Lernplattform angemeldet und brauchen hier kein Passwort.");
    add(
        Boxes.div(
            "panel narrow",
            new H2("Mit einem Konto verknüpfen"),
            new AccountLinkForm(platforms, signIns, PageAddress.of(ClassListView.class))),
        Boxes.div(
            "panel narrow",
            new H2("Daten löschen"),
            new Form()
                .confirmed(
                    "Endgültig löschen",
                    "Ihr Material und Ihre Klassen samt Antworten und Noten löschen? Nur Klassen mit einer weiteren Lehrkraft bleiben. Das lässt sich nicht rückgängig machen.",
                    () -> {
                      platforms.deleteCaller();
                      SignInCookie.signOut(signIns);
                    })));
  }

  private static Div linkedPlatform(Platform platform, PlatformTeachers platforms) {
    return Boxes.div(
        "panel narrow platform",
        new H2("Lernplattform"),
        new Paragraph(
            "Ein Start aus "
                + platform.issuer()
                + " meldet Sie mit diesem Konto an. Nach einem neuen Passwort müssen Sie es neu verknüpfen."),
        new Form()
            .confirmed(
                "Verknüpfung lösen",
                "Ihre Klassen und Ihr Material bleiben bei diesem Konto. Geräte, die über die Lernplattform angemeldet sind, werden abgemeldet.",
                () -> {
                  platforms.unlink(platform.id());
                  SignInCookie.continueAt(SiteFrame.ACCOUNT);
                }));
  }

  private void showAccount(
      OwnAccount account, PlatformTeachers platforms, SignIns signIns, Access access) {
    begin("Ihr Konto", "Ein neues Passwort meldet alle anderen Geräte ab.");
    Form change = new Form();
    FormBinder<PasswordChange> binder = new FormBinder<>(PasswordChange.class);
    TextBox current =
        change.field("Bisheriges Passwort", TextBox.forInput("password", "current-password"));
    binder
        .forField(current)
        .withValidator(FormBinder.required("Das bisherige Passwort fehlt noch."))
        .bind("current");
    NewPassword.addTo(change, binder);
    change.submit(
        "Passwort ändern",
        () -> {
          PasswordChange typed = binder.read();
          try {
            SignInCookie.replace(
                account.changePassword(typed.current(), typed.password()), signIns);
          } catch (Rejection rejection) {
            // The new password has passed its checks, so the fault lies in the old one.
            throw FormBinder.showAt(current, rejection);
          }
          SignInCookie.continueAt(PageAddress.of(ClassListView.class));
        });
    Form delete = new Form();
    SingleField password =
        new SingleField(
            delete.field("Ihr Passwort", TextBox.forInput("password", "current-password")),
            FormBinder.required("Das Passwort fehlt noch."));
    delete.confirmed(
        "Endgültig löschen",
        "Das Konto mit Ihrem Material und Ihren Klassen samt Antworten und Noten löschen? Nur Klassen mit einer weiteren Lehrkraft bleiben, samt ihren Aufträgen und einer Kopie Ihrer Tafeln. Das lässt sich nicht rückgängig machen.",
        () -> {
          password.submit(account::delete);
          SignInCookie.signOut(signIns);
        });
    add(
        // The login is folded away, because the screen may be projected to a class.
        Boxes.div(
            "panel narrow",
            Boxes.details("Benutzername zeigen", new Paragraph(access.teacher().name()))),
        Boxes.div("panel narrow", new H2("Passwort"), change));
    platforms.mine().forEach(platform -> add(linkedPlatform(platform, platforms)));
    add(Boxes.div("panel narrow", new H2("Konto löschen"), delete));
  }
}
