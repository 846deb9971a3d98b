package de.aktuarium.web.teacher.roster;

import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.frame.AddressChoice;
import de.aktuarium.web.frame.ClassTab;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.teacher.TeacherAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.SitePage;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;
import jakarta.annotation.security.RolesAllowed;

@RolesAllowed(Person.TEACHER)
@Route(value = TeacherAddresses.CLASS_ROUTE + "/karten", layout = SiteFrame.class)
public class CodeCardsView extends SitePage implements BeforeEnterObserver {
  private final Classes classes;
  private final Pupils pupils;
  private final SiteAddresses site;

  CodeCardsView(Classes classes, Pupils pupils, SiteAddresses site) {
    this.classes = classes;
    this.pupils = pupils;
    this.site = site;
    addClassName("prints-sheets");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    SchoolClass schoolClass = classes.get(PageAddress.id(event));
    begin("Codekarten", "Jede Karte legt eine Person an und trägt ihren persönlichen Code.");
    ClassTab.PUPILS.showAbove(this, schoolClass.id());
    Form form = Boxes.styled(new Form(), "panel narrow");
    TextBox list = form.field("Eine Anzahl, oder ein Spitzname je Zeile", TextBox.forSentences());
    list.getElement().setAttribute("rows", "6");
    form.include(new AddressChoice(site, () -> {}));
    SingleField countOrNames =
        new SingleField(list, FormBinder.required("Die Anzahl oder die Spitznamen fehlen noch."));
    form.submit(
        "Karten erzeugen",
        () ->
            countOrNames.submit(
                text -> {
                  String root = site.rootForOthers();
                  SafeHtml cards =
                      pupils.add(schoolClass.id(), text).stream()
                          .map(card -> CodeMarkup.card(root, schoolClass.name(), card))
                          .collect(SafeHtml.joining());
                  remove(form);
                  showCards(cards);
                }));
    add(form);
  }

  private void showCards(SafeHtml cards) {
    add(
        Boxes.paragraph(
            "warning",
            "Drucken Sie die Karten jetzt. Die Codes werden nicht lesbar gespeichert und sind nur dieses eine Mal zu sehen."),
        Boxes.div("actions", Buttons.print("primary")),
        Markup.html("code-cards", cards));
  }
}
