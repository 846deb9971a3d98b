package de.aktuarium.web.live;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.Secrets;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.classroom.live.Participations;
import de.aktuarium.web.frame.SignInCookie;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;

/** Where a session's QR code leads, and where its code is typed. It says who will see what. */
@AnonymousAllowed
@Route(value = SiteFrame.LIVE, layout = SiteFrame.class)
public class LiveJoinView extends SitePage implements BeforeEnterObserver {
  /** In the query, it has the page explain why the visitor is no longer in their session. */
  private static final String REMOVED = "entfernt";

  private final Participations participations;
  private final SignIns signIns;

  LiveJoinView(Participations participations, SignIns signIns) {
    this.participations = participations;
    this.signIns = signIns;
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    String code = PageAddress.query(event).getOrDefault("code", "");
    if (code.isEmpty()) {
      askForCode(
          "",
          PageAddress.query(event).containsKey(REMOVED)
              ? "Du bist nicht mehr dabei. Deine Lehrkraft hat dich entfernt, die Stunde wurde gelöscht, oder du bist abgemeldet."
              : "");
      return;
    }
    try {
      Participations.Invitation invitation = participations.invitation(code, SignInCookie.origin());
      switch (invitation.role()) {
        case HOST -> event.forwardTo(LiveAddresses.ofHost(invitation.session()));
        case PARTICIPANT -> event.forwardTo(LiveAddresses.ofParticipant(invitation.session()));
        case PUPIL_OF_CLASS, STRANGER -> invite(invitation, code);
      }
    } catch (Rejection rejection) {
      askForCode(code, rejection.getMessage());
    }
  }

  /** Leads here with a code that was typed. */
  public static void open(String code) {
    UI.getCurrent().navigate(LiveJoinView.class, QueryParameters.of("code", Secrets.bare(code)));
  }

  /**
   * Builds a participant's page, or leads here if the service refuses the caller. A guest who was
   * removed is no longer signed in, so such a page must let anyone come this far.
   */
  public static void buildOrExplain(BeforeEnterEvent event, Runnable build) {
    try {
      build.run();
    } catch (NotAllowed noParticipant) {
      event.forwardTo(LiveJoinView.class, QueryParameters.of(REMOVED, "ja"));
    }
  }

  static void openAfterRemoval() {
    if (Access.caller().isPresent()) {
      UI.getCurrent().navigate(LiveJoinView.class, QueryParameters.of(REMOVED, "ja"));
    } else {
      // A guest's sign-in has gone too, and the header must no longer name them.
      SignInCookie.continueAt(SiteFrame.LIVE + "?" + REMOVED + "=ja");
    }
  }

  private void askForCode(String typed, String refusal) {
    begin("Live mitmachen", "Gib den Code ein, der vorne an der Wand steht.");
    Form form = new Form();
    TextBox field = form.field("Code", TextBox.forCode());
    field.setValue(typed);
    SingleField code = new SingleField(field, FormBinder.required("Der Code fehlt noch."));
    form.submit(
        "Weiter",
        () ->
            code.submit(
                text ->
                    open(
                        participations
                            .invitation(text, SignInCookie.origin())
                            .session()
                            .code()
                            .orElseThrow())));
    add(
        new RunningSession(participations).refresh(),
        Boxes.paragraph("refusal", refusal),
        Boxes.div("panel narrow", form));
  }

  private void invite(Participations.Invitation invitation, String code) {
    LiveSession session = invitation.session();
    begin(session.title(), session.activity().label());
    Form form = new Form();
    Div panel = Boxes.div("panel narrow", new Paragraph(session.activity().disclosure()), form);
    if (invitation.role() == Participations.Role.PUPIL_OF_CLASS) {
      add(panel);
      form.submit("Mitmachen", () -> join(session, code, ""));
      return;
    }
    if (Access.callerIsTeacher()) {
      add(
          Boxes.paragraph(
              "warning",
              "Auf diesem Gerät ist eine Lehrkraft angemeldet. Wer als Gast mitmacht, meldet sie hier ab."));
    }
    if (session.classId().isPresent() && Access.callingPupil().isEmpty()) {
      add(
          Boxes.div(
              "panel narrow",
              new H2("Du bist in der Klasse?"),
              new Paragraph(
                  "Melde dich mit deinem persönlichen Code an. Dann zählt deine Arbeit zu deinem Fortschritt."),
              Boxes.link("button primary", SiteFrame.SIGN_IN, "Anmelden")));
      panel.addComponentAsFirst(new H2("Oder als Gast"));
    }
    TextBox field = form.field("Spitzname", TextBox.forInput("text", "off"));
    field.setValue(Access.callingPupil().map(Person::name).orElse(""));
    SingleField nickname = new SingleField(field, FormBinder.nickname());
    form.submit(
        "Mitmachen",
        () -> {
          nickname.submit(name -> join(session, code, name));
          form.removeFromParent();
        });
    panel.add(
        Boxes.paragraph(
            "remark",
            "Deinen richtigen Namen brauchst du nicht. Gäste werden nach einem Tag gelöscht."));
    add(panel);
  }

  private void join(LiveSession session, String code, String nickname) {
    String address = LiveAddresses.ofParticipant(session);
    participations
        .join(code, nickname, SignInCookie.origin())
        .ifPresentOrElse(
            token -> {
              SignInCookie.replace(token, signIns);
              SignInCookie.continueAt(address);
            },
            () -> UI.getCurrent().navigate(address));
  }
}
