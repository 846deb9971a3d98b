package de.aktuarium.web.teacher.assignment;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.Labels;
import de.aktuarium.classroom.assignment.Audience;
import de.aktuarium.classroom.group.PupilGroup;
import de.aktuarium.classroom.group.PupilGroups;
import de.aktuarium.classroom.roster.Member;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Icon;
import de.aktuarium.web.ui.Notice;
import de.aktuarium.web.ui.form.Form;
import de.aktuarium.web.ui.form.FormBinder;
import de.aktuarium.web.ui.form.Options;
import de.aktuarium.web.ui.form.SingleField;
import de.aktuarium.web.ui.form.TextBox;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Whom an assignment is for: the class, a group, or pupils ticked one by one. */
final class AudienceField extends Div {
  private static final String ALL = "all";
  private static final String SOME = "some";

  private final long classId;
  private final PupilGroups groups;
  private final Options scope = new Options("segments", "Für wen", false, this::showScope);
  private final Options pupils = new Options("segments", "Personen", true, () -> {});
  private final Div groupButtons = Boxes.div("actions");
  private final Div choice = Boxes.div("form-fields");

  AudienceField(long classId, List<Member> members, PupilGroups groups, Audience start) {
    this.classId = classId;
    this.groups = groups;
    scope.addOption(ALL, "Für die ganze Klasse");
    scope.addOption(SOME, "Für eine Gruppe oder Einzelne");
    members.forEach(member -> pupils.addOption(String.valueOf(member.id()), member.label()));
    scope.choose(List.of(start instanceof Audience.Chosen ? SOME : ALL));
    if (start instanceof Audience.Chosen chosen) {
      tick(chosen.pupilIds());
    }
    choice.add(
        groupButtons,
        members.isEmpty()
            ? Boxes.paragraph("remark", "In dieser Klasse ist noch niemand.")
            : pupils,
        Boxes.details("Auswahl als Gruppe merken", groupForm()));
    addClassNames("form-fields", "audience");
    add(scope, choice);
    showGroups();
    showScope();
  }

  Audience read() {
    return isForSome() ? new Audience.Chosen(ticked()) : new Audience.WholeClass();
  }

  private Form groupForm() {
    Form form = new Form();
    TextBox field = form.field("Name der Gruppe", TextBox.forInput("text", "off"));
    SingleField name =
        new SingleField(field, FormBinder.name("Der Name der Gruppe", Labels.NICKNAME_LENGTH));
    return form.also(
        "Gruppe speichern",
        () -> {
          name.submit(text -> groups.save(classId, text, ticked()));
          field.clear();
          showGroups();
          Notice.show("Die Gruppe steht jetzt bei jedem Auftrag dieser Klasse zur Wahl.");
        });
  }

  private void showGroups() {
    groupButtons.removeAll();
    for (PupilGroup group : groups.of(classId)) {
      NativeButton delete =
          Icon.X.before(
              Buttons.once(
                  Buttons.of(
                      "quiet",
                      "",
                      () -> {
                        groups.delete(classId, group.id());
                        showGroups();
                      })));
      delete.setAriaLabel("Gruppe löschen: " + group.name());
      groupButtons.add(
          Boxes.div(
              "group",
              Buttons.of(
                  "",
                  group.name() + " (" + group.pupilIds().size() + ")",
                  () -> tick(group.pupilIds())),
              delete));
    }
    groupButtons.setVisible(groupButtons.getComponentCount() > 0);
  }

  private boolean isForSome() {
    return scope.chosen().contains(SOME);
  }

  private void showScope() {
    choice.setVisible(isForSome());
  }

  private Set<Long> ticked() {
    return pupils.chosen().stream().map(Long::valueOf).collect(Collectors.toSet());
  }

  private void tick(Set<Long> pupilIds) {
    pupils.choose(pupilIds.stream().map(String::valueOf).toList());
  }
}
