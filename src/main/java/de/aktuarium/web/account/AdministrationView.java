package de.aktuarium.web.account;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.identity.Administration;
import de.aktuarium.classroom.identity.BackupOverview;
import de.aktuarium.classroom.identity.LinkPurpose;
import de.aktuarium.classroom.identity.TeacherAuthentication;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.platform.PlatformsView;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.Tick;
import jakarta.annotation.security.RolesAllowed;

@RolesAllowed(Person.ADMINISTRATOR)
@Route(value = SiteFrame.ADMINISTRATION, layout = SiteFrame.class)
public class AdministrationView extends SitePage {
  private final Administration administration;
  private final SiteAddresses site;
  private final Div accounts = new Div();

  AdministrationView(
      Administration administration,
      TeacherAuthentication authentication,
      SiteAddresses site,
      BackupOverview backups,
      SchoolTime time) {
    this.administration = administration;
    this.site = site;
    begin(
        "Verwaltung",
        "Sie behalten die Sicherungen im Blick, laden Lehrkräfte ein und helfen bei vergessenen Passwörtern. Deren Klassen sehen Sie hier nicht.");
    Div invitations = new Div();
    Form invite =
        new Form()
            .submit(
                "Einladungslink erzeugen",
                () -> invitations.add(link(administration.invite(), LinkPurpose.INVITATION)))
            .also(
                "Offene Einladungen zurückziehen",
                () -> {
                  administration.withdrawInvitations();
                  invitations.removeAll();
                  Notice.show("Kein Einladungslink gilt mehr.");
                });
    Tick open = Tick.checkbox();
    open.setValue(authentication.isRegistrationOpen());
    open.addValueChangeListener(change -> administration.setRegistrationOpen(change.getValue()));
    add(
        new H2("Sicherung"),
        new BackupPanel(backups.status(), time),
        new H2("Lernplattformen"),
        new Paragraph(
            "Aus Moodle oder einer anderen Plattform mit LTI kommen Klassen ohne Code, und ihre Punkte gehen dorthin zurück."),
        Boxes.div(
            "actions",
            Boxes.link("button", PageAddress.of(PlatformsView.class), "Lernplattformen verwalten")),
        new H2("Einladen"),
        invite,
        invitations,
        Boxes.div(
            "actions",
            open.withLabel(
                new Span("Alle, die diesen Server erreichen, dürfen sich ein Konto anlegen"))),
        new H2("Konten"),
        accounts);
    showAccounts();
  }

  private void showAccounts() {
    accounts.removeAll();
    for (Person.Teacher teacher : administration.teachers()) {
      Div row =
          Boxes.div(
              "panel list-row",
              Boxes.span(
                  "card-title", teacher.name() + (teacher.administrator() ? " (Verwaltung)" : "")));
      if (!teacher.administrator()) {
        Div reset = new Div();
        row.add(
            new Form()
                .also(
                    "Link für ein neues Passwort",
                    () -> {
                      reset.removeAll();
                      reset.add(link(administration.resetLink(teacher.id()), LinkPurpose.RESET));
                    })
                .confirmed(
                    "Konto löschen",
                    "„"
                        + teacher.name()
                        + "“ mit allen Klassen, Antworten und Noten endgültig löschen? Nur Klassen mit einer weiteren Lehrkraft bleiben.",
                    () -> {
                      administration.delete(teacher.id());
                      showAccounts();
                    }),
            reset);
      }
      accounts.add(row);
    }
  }

  private Div link(String token, LinkPurpose purpose) {
    return Boxes.div(
        "hint",
        Boxes.span(
            "label",
            "Gilt für eine Person und "
                + purpose.days()
                + " Tage. Der Link ist nur jetzt zu sehen."),
        Boxes.paragraph("one-time-link", site.rootForOthers() + AccessLinkView.address(token)));
  }
}
