package de.aktuarium.web.account;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.identity.LinkPurpose;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.identity.TeacherAuthentication;
import de.aktuarium.web.frame.SignInCookie;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.roster.ClassListView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.TextBox;
import java.util.Optional;

/** Creates an account or sets a new password, from a one-time link or by open registration. */
@AnonymousAllowed
@Route(value = AccessLinkView.ROUTE + "/:token?", layout = SiteFrame.class)
public class AccessLinkView extends SitePage implements BeforeEnterObserver {
  static final String ROUTE = "zugang";

  public record NewCredentials(String login, String password, String repeated) {}

  private final TeacherAuthentication authentication;
  private final SignIns signIns;

  AccessLinkView(TeacherAuthentication authentication, SignIns signIns) {
    this.authentication = authentication;
    this.signIns = signIns;
  }

  /** Built without the router, because the command line needs it too. */
  public static String address(String token) {
    return ROUTE + "/" + token;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String token = PageAddress.parameter(event, "token");
    Optional<LinkPurpose> purpose =
        token.isEmpty()
            ? Optional.of(LinkPurpose.INVITATION)
                .filter(open -> authentication.isRegistrationOpen())
            : authentication.purposeOf(token);
    if (purpose.isEmpty()) {
      begin(
          "Dieser Link gilt nicht",
          "Er ist abgelaufen oder wurde schon benutzt. Einen neuen erhalten Sie von der Person, die diesen Server verwaltet.");
      add(Boxes.link("button primary", PageAddress.of(SignInView.class), "Zur Anmeldung"));
      return;
    }
    boolean resets = purpose.get() == LinkPurpose.RESET;
    begin(
        resets ? "Neues Passwort" : "Konto anlegen",
        switch (purpose.get()) {
          case SET_UP -> "Dieses erste Konto führt eigene Klassen und lädt weitere Lehrkräfte ein.";
          case INVITATION ->
              "Mit einem Konto legen Sie Klassen an und stellen Aufträge. Eine E-Mail-Adresse ist nicht nötig.";
          case RESET -> "Danach sind alle anderen Geräte abgemeldet.";
        });
    Form form = new Form();
    FormBinder<NewCredentials> binder = new FormBinder<>(NewCredentials.class);
    TextBox login = TextBox.forInput("text", "username");
    if (resets) {
      // The link names the account, so the field is not shown and stays empty.
      binder.bind(login, "login");
    } else {
      binder
          .forField(form.field("Benutzername", login))
          .withValidator(FormBinder.name("Der Benutzername", Labels.NICKNAME_LENGTH))
          .bind("login");
    }
    NewPassword.addTo(form, binder);
    form.submit(
        resets ? "Passwort setzen" : "Konto anlegen",
        () -> {
          NewCredentials typed = binder.read();
          SignInCookie.replace(
              token.isEmpty()
                  ? authentication.register(typed.login(), typed.password(), SignInCookie.origin())
                  : authentication.redeem(token, typed.login(), typed.password()),
              signIns);
          SignInCookie.continueAt(PageAddress.of(ClassListView.class));
        });
    add(Boxes.div("panel narrow", form));
  }
}
