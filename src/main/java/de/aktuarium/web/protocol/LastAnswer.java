package de.aktuarium.web.protocol;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.Deflater;

/**
 * Vaadin keeps a tab's last answer in case its message comes again. For a new page that is much of
 * the tab's memory, so a long one is kept packed, and Vaadin holds an empty text instead.
 */
public final class LastAnswer {
  /** Most answers to a slider are shorter, and not worth the time of packing them. */
  private static final int SHORTEST_PACKED = 4_096;

  private final int length;
  private final byte[] packed;

  private LastAnswer(String answer) throws IOException {
    length = answer.length();
    packed = Packing.gzip(answer.getBytes(StandardCharsets.UTF_8), Deflater.BEST_SPEED);
  }

  /** In characters, as it was before packing. */
  public static int length(UI ui) {
    return packedOf(ui)
        .map(last -> last.length)
        .orElse(Objects.toString(ui.getInternals().getLastRequestResponse(), "").length());
  }

  /** Returns it packed, if it is long. */
  static Optional<byte[]> keep(UI ui, String answer) throws IOException {
    LastAnswer last = answer.length() < SHORTEST_PACKED ? null : new LastAnswer(answer);
    ComponentUtil.setData(ui, LastAnswer.class, last);
    ui.getInternals().setLastRequestResponse(last == null ? answer : "");
    return Optional.ofNullable(last).map(kept -> kept.packed);
  }

  /** Hands it back to Vaadin. */
  static void unpack(UI ui) {
    packedOf(ui)
        .map(last -> new String(Packing.gunzip(last.packed), StandardCharsets.UTF_8))
        .ifPresent(ui.getInternals()::setLastRequestResponse);
  }

  private static Optional<LastAnswer> packedOf(UI ui) {
    return "".equals(ui.getInternals().getLastRequestResponse())
        ? Optional.ofNullable(ComponentUtil.getData(ui, LastAnswer.class))
        : Optional.empty();
  }
}
