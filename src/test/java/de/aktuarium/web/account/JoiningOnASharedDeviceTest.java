package de.aktuarium.web.account;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.Location;
import de.aktuarium.classroom.NotAllowed;
import de.aktuarium.classroom.roster.CodeCard;
import de.aktuarium.classroom.roster.PupilEntrance;
import de.aktuarium.course.progress.ProgressStore;
import de.aktuarium.web.progress.BufferedStore;
import de.aktuarium.web.progress.WriteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.dao.DataAccessResourceFailureException;

/** An outage has left two of Ada's texts waiting in the session when Ben joins on her tablet. */
class JoiningOnASharedDeviceTest {
  private static final String AWAY = "the database is away";
  private static final String NOBODY = "nobody";

  private final List<String> saved = new CopyOnWriteArrayList<>();
  private volatile String caller = AWAY;

  @BeforeEach
  void typeDuringAnOutage() {
    MockVaadin.setup();
    ProgressStore server = mock();
    doAnswer(
            call ->
                switch (caller) {
                  case AWAY -> throw new DataAccessResourceFailureException(AWAY);
                  case NOBODY -> throw new NotAllowed();
                  default -> saved.add(caller + ": " + call.getArgument(1));
                })
        .when(server)
        .saveDraft(any(), any());
    BufferedStore store = new BufferedStore(server, 1, "task", () -> false);
    store.typed("a", "12");
    store.typed("b", "34");
  }

  @AfterEach
  void closeThePage() {
    MockVaadin.tearDown();
  }

  @Test
  void herTextsAreSavedAsHers() {
    caller = "Ada";
    benJoinsAndWorks();
    assertThat(saved).containsExactly("Ada: 12", "Ada: 34");
  }

  @Test
  void ifHerSignInHasEndedHeJoinsWithoutThem() {
    caller = NOBODY;
    benJoinsAndWorks();
    assertThat(caller).isEqualTo("Ben");
    assertThat(saved).isEmpty();
  }

  private void benJoinsAndWorks() {
    PupilEntrance entrance = mock();
    when(entrance.enter(any(), any())).thenReturn(new PupilEntrance.Invited("11a"));
    when(entrance.join(any(), any(), any()))
        .thenAnswer(
            call -> {
              caller = "Ben";
              return new PupilEntrance.Joined("token", new CodeCard(2, "Ben", "code"));
            });
    BeforeEnterEvent arrival = mock();
    when(arrival.getLocation()).thenReturn(new Location("anmelden"));
    SignInView view = new SignInView(entrance, mock(), mock());
    UI.getCurrent().add(view);
    view.beforeEnter(arrival);
    press("Weiter");
    press("Beitreten");
    WriteBuffer.ofThisBrowser().flush();
  }

  private static void press(String text) {
    NativeButton button = _get(NativeButton.class, spec -> spec.withText(text));
    ComponentUtil.fireEvent(button, new ClickEvent<>(button));
  }
}
