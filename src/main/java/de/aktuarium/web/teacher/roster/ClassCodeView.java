package de.aktuarium.web.teacher.roster;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.web.frame.AddressChoice;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.live.JoinMarkup;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** The class code for the projector, and who has joined so far. */
@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.CLASS_ROUTE + "/beitritt", layout = SiteFrame.class)
public class ClassCodeView extends SitePage implements BeforeEnterObserver {
  private final Classes classes;
  private final Pupils pupils;
  private final SiteAddresses site;
  private final Paragraph joined = Boxes.paragraph("joined", "");
  private long id;

  ClassCodeView(Classes classes, Pupils pupils, SiteAddresses site) {
    this.classes = classes;
    this.pupils = pupils;
    this.site = site;
    pollEvery(Duration.ofSeconds(3), this::showJoined);
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = PageAddress.id(event);
    show(false);
  }

  private void show(boolean open) {
    SchoolClass schoolClass = classes.get(id);
    begin(schoolClass.name() + " beitreten");
    ClassTab.PUPILS.showAbove(this, id);
    add(new H1(schoolClass.name() + " beitreten"));
    if (!open && !schoolClass.joiningOpen()) {
      add(
          new Paragraph(
              "Der Beitritt ist geschlossen. Wer schon einen persönlichen Code hat, kommt weiter hinein."),
          Buttons.of("primary", "Beitritt öffnen", () -> show(true)));
      return;
    }
    String code = code(classes, id);
    Div projected = Boxes.div("class-code");
    project(projected, code);
    add(
        projected,
        joined,
        Boxes.div(
            "actions",
            Boxes.link("button primary", ClassTab.TEACHING.address(id), "Zum Unterricht"),
            Buttons.of(
                "",
                "Beitritt schließen",
                () -> {
                  classes.closeJoining(id);
                  show(false);
                })),
        Boxes.paragraph(
            "remark",
            "Der Code gilt "
                + Classes.JOINING.toDays()
                + " Tage oder bis Sie den Beitritt schließen."));
    AddressChoice choice = new AddressChoice(site, () -> project(projected, code));
    if (site.rootsForOthers().isEmpty()) {
      addComponentAtIndex(indexOf(projected), choice);
    } else {
      add(Boxes.styled(choice, "panel narrow"));
    }
    showJoined();
  }

  private void project(Div box, String code) {
    Markup.replace(box, JoinMarkup.large(site.rootForOthers() + SiteFrame.SIGN_IN, code));
  }

  /** Opens joining. Only a code's hash is stored, so the session remembers the one on show. */
  static String code(Classes classes, long id) {
    String key = "classCode." + id;
    if (VaadinSession.getCurrent().getAttribute(key) instanceof String shown
        && classes.admits(id, shown)) {
      return shown;
    }
    String code = classes.openJoining(id);
    VaadinSession.getCurrent().setAttribute(key, code);
    return code;
  }

  private void showJoined() {
    List<Member> members = pupils.of(id);
    joined.setText(
        members.isEmpty()
            ? "Noch ist niemand beigetreten."
            : "Dabei: "
                + members.size()
                + " · "
                + members.stream().map(Member::label).collect(Collectors.joining(", ")));
  }
}
