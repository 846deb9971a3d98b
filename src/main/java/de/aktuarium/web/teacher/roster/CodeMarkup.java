package de.aktuarium.web.teacher.roster;

import de.aktuarium.classroom.roster.CodeCard;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.QrCode;

/** A pupil's code card. Its QR code opens the sign-in page with the code filled in. */
final class CodeMarkup {
  private CodeMarkup() {}

  static SafeHtml card(String root, String className, CodeCard card) {
    return SafeHtml.of(
        "<div class=\"code-card\">%s<div><strong>%s</strong><p class=\"remark\">%s</p><p class=\"code\">%s</p><p class=\"remark\">%s</p></div></div>",
        QrCode.svg(root + SiteFrame.SIGN_IN + "?code=" + card.code()),
        card.nickname(),
        className,
        card.code(),
        root + SiteFrame.SIGN_IN);
  }
}
