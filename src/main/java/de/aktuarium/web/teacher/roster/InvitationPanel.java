package de.aktuarium.web.teacher.roster;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.roster.ClassInvitation;
import de.aktuarium.classroom.roster.ClassTeachers;
import de.aktuarium.web.ui.PageAddress;
import de.aktuarium.web.ui.form.Form;

/** Asks a teacher whether they want to teach a colleague's class too. */
final class InvitationPanel extends Div {
  InvitationPanel(ClassInvitation invitation, ClassTeachers teachers) {
    long classId = invitation.classId();
    addClassNames("panel", "narrow", "invitation");
    add(
        new H2("Einladung: " + invitation.className()),
        new Paragraph(
            (invitation.handsOver()
                    ? "Eine Lehrkraft möchte Ihnen diese Klasse übergeben und sie dann verlassen."
                    : "Eine Lehrkraft möchte diese Klasse mit Ihnen teilen.")
                + " Wenn Sie annehmen, sehen Sie alle Antworten und Noten, und die Klasse kann mit Ihren eigenen Tafeln rechnen."),
        new Form()
            .submit(
                "Annehmen",
                () -> {
                  teachers.accept(classId);
                  UI.getCurrent().navigate(ClassView.class, PageAddress.withId(classId));
                })
            .also(
                "Ablehnen",
                () -> {
                  teachers.decline(classId);
                  removeFromParent();
                }));
  }
}
