package de.aktuarium.web.account;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.identity.TeacherAuthentication;
import de.aktuarium.classroom.roster.PupilAuthentication;
import de.aktuarium.web.frame.SignInCookie;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.LiveJoinView;
import de.aktuarium.web.pupil.PupilAssignmentsView;
import de.aktuarium.web.teacher.roster.ClassListView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.LoginFields;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;
import java.util.Optional;

/** One field for both kinds of code, and the teachers' sign-in. A class's QR code leads here. */
@AnonymousAllowed
@Route(value = SiteFrame.SIGN_IN, layout = SiteFrame.class)
public class SignInView extends SitePage implements BeforeEnterObserver, BeforeLeaveObserver {

  private final PupilAuthentication pupils;
  private final TeacherAuthentication teachers;
  private final SignIns signIns;
  private boolean showsCode;

  SignInView(PupilAuthentication pupils, TeacherAuthentication teachers, SignIns signIns) {
    this.pupils = pupils;
    this.teachers = teachers;
    this.signIns = signIns;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    askForCode(PageAddress.query(event).getOrDefault("code", ""));
  }

  private void askForCode(String suggested) {
    begin(
        "Anmelden",
        "Für den Kurs allein brauchst du keine Anmeldung. Hier kommst du in deine Klasse.");
    Access.caller()
        .ifPresent(
            person ->
                add(
                    Boxes.paragraph(
                        "warning",
                        "Auf diesem Gerät ist "
                            + (person instanceof Person.Teacher
                                ? "eine Lehrkraft"
                                : "„" + person.name() + "“")
                            + " angemeldet. Eine neue Anmeldung beendet diese.")));
    Form codeForm = new Form();
    TextBox code = codeForm.field("Klassencode oder persönlicher Code", TextBox.forCode());
    code.setValue(suggested);
    SingleField typedCode = new SingleField(code, FormBinder.required("Der Code fehlt noch."));
    codeForm.submit("Weiter", () -> typedCode.submit(this::enter));
    add(
        Boxes.div(
            "panel narrow",
            new H2("Mit einem Code"),
            codeForm,
            Boxes.paragraph(
                "remark",
                "Auch der Code einer Live-Stunde passt hier. Hast du deinen persönlichen Code verloren, gibt dir deine Lehrkraft einen neuen.")),
        teachersPanel());
  }

  /**
   * A pupil who has just joined needs a new session, also when leaving by a link and not the
   * button.
   */
  @Override
  public void beforeLeave(BeforeLeaveEvent event) {
    if (showsCode) {
      event.postpone();
      SignInCookie.continueAt(event.getLocation().getPathWithQueryParameters());
    }
  }

  private Div teachersPanel() {
    Form form = new Form();
    LoginFields fields = new LoginFields(form);
    form.submit(
        "Anmelden",
        () -> {
          LoginFields.Typed typed = fields.read();
          goOn(
              teachers.signIn(typed.login(), typed.password(), SignInCookie.origin()),
              PageAddress.of(ClassListView.class));
        });
    Div panel =
        Boxes.div(
            "panel narrow",
            new H2("Als Lehrkraft"),
            form,
            Boxes.paragraph(
                "remark",
                "Ein Konto oder ein neues Passwort erhalten Sie als Link von der Person, die diesen Server verwaltet."));
    if (teachers.isRegistrationOpen()) {
      panel.add(Boxes.link("", PageAddress.of(AccessLinkView.class), "Neues Konto anlegen"));
    }
    return panel;
  }

  private void enter(String code) {
    if (Secrets.isLiveCode(Secrets.bare(code))) {
      LiveJoinView.open(code);
      return;
    }
    PupilAuthentication.Outcome entry = pupils.enter(code, SignInCookie.origin());
    if (entry instanceof PupilAuthentication.SignedIn signedIn) {
      goOn(signedIn.token(), PageAddress.of(PupilAssignmentsView.class));
    } else if (entry instanceof PupilAuthentication.Invited invited) {
      askForNickname(code, invited.className());
    }
  }

  private void askForNickname(String code, String className) {
    begin(
        "Klasse " + className,
        "Wähle einen Spitznamen, an dem deine Lehrkraft dich erkennt. Sie sieht deine Aufträge und wie weit du in den Lektionen bist.");
    Form form = new Form();
    TextBox field = form.field("Spitzname", TextBox.forInput("text", "off"));
    SingleField nickname = new SingleField(field, FormBinder.nickname());
    form.submit(
        "Beitreten",
        () -> nickname.submit(name -> showCode(pupils.join(code, name, SignInCookie.origin()))));
    add(
        Boxes.div(
            "panel narrow",
            form,
            Boxes.paragraph("remark", "Deinen richtigen Namen brauchst du nicht.")),
        Boxes.div(
            "panel narrow",
            new H2("Du bist schon in der Klasse?"),
            Buttons.of(
                "",
                "Persönlichen Code eingeben",
                () -> {
                  askForCode("");
                  arrive();
                })));
    field.focus();
  }

  private void showCode(PupilAuthentication.Joined joined) {
    SignInCookie.replace(joined.token(), signIns);
    SignInCookie.endOtherTabs();
    Optional.ofNullable(findAncestor(SiteFrame.class)).ifPresent(SiteFrame::hideAccountBar);
    showsCode = true;
    begin(
        "Willkommen, " + joined.card().nickname(),
        "Mit diesem persönlichen Code meldest du dich auf anderen Geräten an. Schreib ihn auf oder fotografiere ihn, denn du siehst ihn nur jetzt.");
    add(
        Boxes.paragraph("code", joined.card().code()),
        Buttons.of(
            "primary",
            "Ich habe den Code notiert",
            () -> SignInCookie.continueAt(PageAddress.of(PupilAssignmentsView.class))));
    arrive();
  }

  private void goOn(String token, String address) {
    SignInCookie.replace(token, signIns);
    SignInCookie.continueAt(address);
  }
}
