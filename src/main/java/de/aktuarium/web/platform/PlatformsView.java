package de.aktuarium.web.platform;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.SchoolTime;
import de.aktuarium.classroom.platform.LtiRoutes;
import de.aktuarium.classroom.platform.Platform;
import de.aktuarium.classroom.platform.PlatformState;
import de.aktuarium.classroom.platform.Platforms;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import jakarta.annotation.security.RolesAllowed;
import java.util.Optional;

/** Connects learning platforms, and shows the state and the last error of each. */
@RolesAllowed(Person.ADMINISTRATOR)
@Route(value = SiteFrame.ADMINISTRATION + "/lernplattformen", layout = SiteFrame.class)
public class PlatformsView extends SitePage {
  private final Platforms platforms;
  private final SiteAddresses site;
  private final SchoolTime time;

  PlatformsView(Platforms platforms, SiteAddresses site, SchoolTime time) {
    this.platforms = platforms;
    this.site = site;
    this.time = time;
    addClassName("platform");
    show();
  }

  private void show() {
    begin(
        "Lernplattformen",
        "Eine verbundene Plattform meldet ihre Lehrkräfte und Klassen hier ohne Code an und erhält deren Punkte. Sie muss diesen Server erreichen, und er sie.");
    linkBack(SiteFrame.ADMINISTRATION, "Verwaltung");
    platforms.all().forEach(state -> add(panel(state)));
    add(
        new H2("Verbinden"),
        invitation(),
        Boxes.div("panel by-hand", Boxes.details("Von Hand verbinden", byHand())));
  }

  private Div panel(PlatformState state) {
    Platform platform = state.platform();
    Div panel =
        Boxes.div(
            "panel",
            new H2(platform.issuer()),
            new Paragraph(
                switch (state.connection()) {
                      case CONNECTED -> "Verbunden";
                      case BY_SETTINGS -> "Verbunden über die Einstellungen des Servers";
                      case DISCONNECTED -> "Getrennt";
                    }
                    + " · "
                    + state.classes()
                    + (state.classes() == 1 ? " Klasse · " : " Klassen · ")
                    + state
                        .lastLaunch()
                        .map(at -> "letzter Start: " + time.moment(at))
                        .orElse("noch kein Start")),
            state
                .lastFailure()
                .map(
                    failure ->
                        Boxes.paragraph(
                            "warning",
                            "Letzter Fehler, "
                                + time.moment(failure.at())
                                + ": "
                                + failure.message()))
                .orElseGet(() -> Boxes.paragraph("remark", "Bisher kein Fehler.")));
    panel.add(
        switch (state.connection()) {
          case BY_SETTINGS -> Boxes.paragraph("remark", "Client-ID " + platform.clientId());
          case DISCONNECTED -> new Form().also("Wieder verbinden", () -> connect(platform));
          case CONNECTED ->
              new Div(
                  Boxes.details(
                      "Angaben ändern",
                      new PlatformForm(Optional.of(platform), "Speichern", this::connect)),
                  new Form()
                      .confirmed(
                          "Trennen",
                          "Niemand kommt dann mehr über diese Plattform herein, und wer so angemeldet ist, wird abgemeldet. Die Klassen bleiben bis zu ihrem Ablauf erhalten.",
                          () -> {
                            platforms.disconnect(platform.id());
                            show();
                          }));
        });
    return panel;
  }

  private Div invitation() {
    Div address = new Div();
    return Boxes.div(
        "panel",
        new Paragraph(
            "In Moodle fügen Sie die Adresse unter Website-Administration › Plugins › Externes Tool › Tools verwalten ein und tippen auf „LTI Advantage hinzufügen“. Laden Sie danach diese Seite neu."),
        new Form()
            .submit(
                "Adresse erzeugen",
                () -> {
                  address.removeAll();
                  address.add(
                      Boxes.div(
                          "hint",
                          Boxes.span(
                              "label",
                              "Gilt für eine Plattform und "
                                  + Platforms.INVITATION_DAYS
                                  + " Tage, oder bis Sie eine neue erzeugen. Die Adresse ist nur jetzt zu sehen."),
                          Boxes.paragraph(
                              "one-time-link",
                              site.rootForPlatforms()
                                  + LtiRoutes.REGISTER
                                  + "?token="
                                  + platforms.invite())));
                }),
        address);
  }

  private Div byHand() {
    return new Div(
        new Paragraph(
            "Legen Sie in der Plattform ein Tool für LTI 1.3 mit Deep Linking und Bewertungsdienst an, mit diesen Adressen:"),
        toolAddress("Tool, Umleitung und Inhaltsauswahl", LtiRoutes.LAUNCH),
        toolAddress("Anmeldung (Initiate login)", LtiRoutes.LOGIN),
        toolAddress("Öffentliche Schlüssel (Keyset)", LtiRoutes.KEYS),
        new Paragraph("Tragen Sie dann hier ein, was die Plattform dazu nennt:"),
        new PlatformForm(Optional.empty(), "Verbinden", this::connect));
  }

  private Div toolAddress(String label, String route) {
    return Boxes.div(
        "hint",
        Boxes.span("label", label),
        Boxes.paragraph("one-time-link", site.rootForPlatforms() + route));
  }

  private void connect(Platform platform) {
    platforms.connect(platform);
    show();
    Notice.show("Gespeichert.");
  }
}
