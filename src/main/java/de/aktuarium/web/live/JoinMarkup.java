package de.aktuarium.web.live;

import de.aktuarium.classroom.live.LiveSession;
import de.aktuarium.course.text.SafeHtml;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.ui.QrCode;

/**
 * How to join a session, for the projector. A session that has ended has no code, and gives
 * nothing.
 */
public final class JoinMarkup {
  private JoinMarkup() {}

  /**
   * @param root as {@link SiteAddresses#rootForOthers} gives it
   */
  public static SafeHtml large(LiveSession session, String root) {
    return session.code().map(code -> large(root + SiteFrame.LIVE, code)).orElse(SafeHtml.EMPTY);
  }

  /** For any page that takes a code, such as a class's. */
  public static SafeHtml large(String address, String code) {
    return QrCode.toCode(
        "Scanne den QR-Code, oder öffne", address, "und gib diesen Code ein:", code);
  }

  /** One line for latecomers. */
  public static SafeHtml line(LiveSession session, String root) {
    return session
        .code()
        .map(
            code ->
                SafeHtml.of(
                    "<span class=\"join-line\">%s · <strong>%s</strong></span>",
                    root.replaceFirst("^http://", "") + SiteFrame.LIVE, code))
        .orElse(SafeHtml.EMPTY);
  }
}
