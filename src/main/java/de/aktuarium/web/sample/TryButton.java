package de.aktuarium.web.sample;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Rejection;
import de.aktuarium.classroom.SampleLimits;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.classroom.sample.SampleClasses;
import de.aktuarium.web.entry.BrowserEntries;
import de.aktuarium.web.frame.SignInCookie;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Confirmation;

/**
 * "Ausprobieren". Whoever is signed in is asked first, since opening a sample class signs them out.
 */
public final class TryButton extends Div {
  /**
   * @param others buttons that stand beside it
   */
  public TryButton(SampleClasses samples, SignIns signIns, Component... others) {
    Div actions = Boxes.div("actions", others);
    addClassName("try-out");
    add(actions);
    if (SampleLimits.apply()) {
      actions.addComponentAsFirst(
          Boxes.link("button primary", SiteFrame.SAMPLE, "Zur Beispielklasse"));
    } else if (samples.areOffered()) {
      Paragraph refusal = Boxes.alert("refusal");
      Confirmation asking =
          new Confirmation(
              Access.caller().isPresent() ? "" : "primary",
              "Ausprobieren",
              TryButton::question,
              "Abmelden und ausprobieren",
              () -> open(samples, signIns, refusal));
      actions.addComponentAtIndex(
          Access.caller().isPresent() ? others.length : 0, Buttons.once(asking.opener()));
      BrowserEntries.afterSaving(Buttons.once(asking.yes()));
      add(
          asking,
          refusal,
          Boxes.paragraph(
              "remark",
              "„Ausprobieren“ öffnet ohne Konto eine Klasse mit ausgedachten Personen und Antworten. Sie verschwindet nach "
                  + SampleClasses.LIFETIME.toHours()
                  + " Stunden von selbst."));
    }
  }

  private static String question() {
    return Access.caller().isPresent()
        ? "Dieser Browser ist angemeldet und wird für die Beispielklasse abgemeldet. Alles Gespeicherte bleibt erhalten. In einem privaten Fenster geht beides nebeneinander."
        : "";
  }

  private void open(SampleClasses samples, SignIns signIns, Paragraph refusal) {
    // Two clicks may arrive in one message.
    if (isEnabled()) {
      try {
        SignInCookie.replace(samples.open(SignInCookie.origin()), signIns);
        setEnabled(false);
        SignInCookie.continueAt(SiteFrame.SAMPLE);
      } catch (Rejection refused) {
        refusal.setText(refused.getMessage());
      }
    }
  }
}
