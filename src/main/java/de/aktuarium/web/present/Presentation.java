package de.aktuarium.web.present;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import de.aktuarium.classroom.remote.Remote;
import de.aktuarium.classroom.remote.Remotes;
import de.aktuarium.course.Addresses;
import de.aktuarium.course.slide.Deck;
import de.aktuarium.course.slide.Slide;
import de.aktuarium.course.slide.SlideState;
import de.aktuarium.storage.Outage;
import de.aktuarium.web.frame.SignInCookie;
import de.aktuarium.web.frame.SiteAddresses;
import de.aktuarium.web.ui.Boxes;
import de.aktuarium.web.ui.Buttons;
import java.util.Map;
import java.util.Optional;

/** A stage that its presenter steers, with keys or from a paired device. */
final class Presentation extends Div {
  private final Deck deck;
  private final Remotes remotes;
  private final SlideControls controls;
  private final Anchor leave = Boxes.link("button quiet", "", "Beenden");
  private final NativeButton pair = Buttons.of("quiet", "Fernbedienung", this::openPairing);
  private final PairingPanel pairing;
  private final Stage stage;
  private Optional<RemoteLink> link = Optional.empty();
  private SlideState state;
  private SlideView slide;

  Presentation(
      Deck deck,
      SlideViews views,
      Remotes remotes,
      SiteAddresses addresses,
      SlideState start,
      Map<String, String> query) {
    this.deck = deck;
    this.remotes = remotes;
    state = start;
    controls = new SlideControls(deck, Slide::hidesResult, this::move);
    pairing = new PairingPanel(addresses, this::offer, () -> link.ifPresent(RemoteLink::end));
    stage = new Stage(views, leave, pair, controls);
    stage.add(pairing);
    add(stage);
    slide = stage.show(start, query);
    showBar();
  }

  /**
   * Takes up the pairing that the browser's tab remembers, also from another lesson.
   *
   * @param isReload whether the other device may have moved on while this page was away
   */
  void resumePairing(boolean isReload) {
    getElement()
        .executeJs("return window.aktuarium.pairing.read()")
        .then(
            String.class,
            id -> {
              if (id.matches("\\d{1,16}")) {
                Outage.survives(
                    () ->
                        remotes
                            .find(Long.parseLong(id))
                            .ifPresent(
                                remote -> {
                                  if (!isReload || !remote.lessonId().equals(deck.lesson().id())) {
                                    remotes.move(remote.id(), deck.lesson(), state);
                                  }
                                  connect(remote.id());
                                }));
              }
            });
  }

  private void move(SlideState next) {
    goTo(next);
    // The lesson goes on during an outage.
    link.ifPresent(paired -> Outage.survives(() -> paired.move(deck.lesson(), next)));
  }

  private void goTo(SlideState next) {
    slide = stage.show(next, Map.of());
    state = next;
    showBar();
    UI.getCurrent()
        .getPage()
        .getHistory()
        .replaceState(null, Addresses.presentation(deck.lesson(), state.address()));
  }

  private void showBar() {
    controls.show(state);
    // Looking a section up leaves no trace in the presenter's progress.
    leave.setHref(Addresses.whole(deck.lesson(), state.slide().section()));
  }

  private void openPairing() {
    if (link.isEmpty()) {
      offer();
    }
    pairing.setVisible(true);
  }

  private void offer() {
    long id = remotes.offer(deck.lesson(), state, SignInCookie.origin()).id();
    link.ifPresent(RemoteLink::end);
    getElement().executeJs("window.aktuarium.pairing.write($0)", String.valueOf(id));
    connect(id);
    pairing.setVisible(true);
  }

  private void connect(long id) {
    RemoteLink paired = new RemoteLink(remotes, id, this::follow);
    link = Optional.of(paired);
    add(paired);
    paired.refresh();
  }

  private void follow(RemoteLink paired, Optional<Remote> news) {
    pairing.show(news);
    pair.setText(
        news.filter(remote -> remote.code().isEmpty()).isPresent() ? "Verbunden" : "Fernbedienung");
    if (news.isEmpty()) {
      remove(paired);
      link = Optional.empty();
    }
    news.filter(remote -> remote.lessonId().equals(deck.lesson().id()))
        .ifPresent(
            remote -> {
              if (!remote.place().equals(state.address())) {
                goTo(deck.at(remote.place()));
              }
              paired.shareFigure(remote, state, slide);
            });
  }
}
