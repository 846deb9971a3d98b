package de.aktuarium.web.embed;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.AnchorTarget;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import de.aktuarium.web.ui.Markup;

/** The code of a frame, to be copied; see frontend/embed.ts. */
@Tag("dialog")
final class EmbedDialog extends HtmlContainer {
  /** Many proxies refuse a request line longer than 8 KB. */
  private static final int MAX_ADDRESS_LENGTH = 6_500;

  private static final int HEIGHT = 780;

  EmbedDialog(String title, String page, SiteAddresses addresses, EmbeddingSites sites) {
    addClassName("embed-dialog");
    getElement().setAttribute("aria-label", "Einbetten");
    getElement().addEventListener("close", event -> removeFromParent());
    add(new H2("Einbetten"));
    NativeButton close = Buttons.inBrowser("", "Schließen", "close-dialog");
    if (page.length() > MAX_ADDRESS_LENGTH) {
      add(
          new Paragraph(
              "Diese Eingaben sind zu lang für eine Adresse. Sie lassen sich deshalb nicht einbetten."),
          Boxes.div("actions", close));
      return;
    }
    String address = addresses.rootForOthers() + EmbedAddresses.ROOT + "/" + page;
    SafeHtml frame =
        SafeHtml.of(
            "<iframe src=\"%s\" title=\"%s\" width=\"100%%\" height=\"%d\" style=\"border:0\" allow=\"fullscreen\" loading=\"lazy\"></iframe>",
            address, title, HEIGHT);
    add(
        new Paragraph(
            "Dieser Code zeigt „"
                + title
                + "“ auf einer anderen Seite, etwa in Moodle, und zwar so eingestellt wie gerade hier. Er gehört in die HTML-Ansicht des Editors."),
        Markup.html(
            "field",
            SafeHtml.of(
                "<textarea readonly rows=\"5\" spellcheck=\"false\" aria-label=\"Code zum Einbetten\">%s</textarea>",
                frame.toString())),
        Boxes.paragraph(
            "remark",
            "Wer die eingebettete Seite benutzt, ist dort nicht angemeldet, und der Server speichert nichts davon. Die Zahlen einer eigenen Tafel stehen mit im Code."));
    if (!sites.isOpenToAll()) {
      add(
          Boxes.paragraph(
              "remark",
              "Dieser Server erlaubt das Einbetten nur auf: "
                  + String.join(", ", sites.named())
                  + "."));
    }
    Anchor preview = Boxes.link("button", address, "Ansehen");
    preview.setTarget(AnchorTarget.BLANK);
    Paragraph status = Boxes.paragraph("remark", "");
    status.getElement().setAttribute("role", "status");
    add(
        Boxes.div(
            "actions", Buttons.inBrowser("primary", "Code kopieren", "copy-code"), preview, close),
        status);
  }

  /** As a part of the button's page, so that it goes away with that. */
  void openBeside(Component button) {
    Component panel = button.getParent().orElseThrow();
    panel
        .getChildren()
        .filter(EmbedDialog.class::isInstance)
        .toList()
        .forEach(Component::removeFromParent);
    panel.getElement().appendChild(getElement());
    getElement().callJsFunction("showModal");
  }
}
