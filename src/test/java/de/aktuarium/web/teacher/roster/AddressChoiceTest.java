package de.aktuarium.web.teacher.roster;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.router.RouteParameters;
import de.aktuarium.classroom.roster.Classes;
import de.aktuarium.classroom.roster.CodeCard;
import de.aktuarium.classroom.roster.Pupils;
import de.aktuarium.classroom.roster.SchoolClass;
import de.aktuarium.web.frame.Laptop;
import de.aktuarium.web.teacher.assignment.NewAssignmentView;
import de.aktuarium.web.ui.QrCode;
import de.aktuarium.web.ui.form.Picker;
import de.aktuarium.web.ui.form.TextBox;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The teacher has opened the site as localhost, on a laptop with a cable and a hotspot. */
class AddressChoiceTest {
  private static final String CABLE = "http://10.0.0.7:8080/";
  private static final String HOTSPOT = "http://192.168.2.5:8080/";
  private static final String CODE = "ABC-DEF";

  private final Laptop laptop =
      new Laptop().connect("eth0", "10.0.0.7").connect("wlan0", "192.168.2.5");
  private final Classes classes = mock();
  private final Pupils pupils = mock();

  @BeforeEach
  void openAClass() {
    MockVaadin.setup();
    RouteConfiguration.forApplicationScope().setAnnotatedRoute(ClassView.class);
    RouteConfiguration.forApplicationScope().setAnnotatedRoute(NewAssignmentView.class);
    SchoolClass schoolClass = mock();
    when(schoolClass.name()).thenReturn("11a");
    when(schoolClass.joiningOpen()).thenReturn(true);
    when(classes.get(anyLong())).thenReturn(schoolClass);
    when(classes.openJoining(anyLong())).thenReturn(CODE);
    when(pupils.add(anyLong(), any())).thenReturn(List.of(new CodeCard(2, "Ada", "GHI-JKL")));
  }

  @AfterEach
  void closeThePage() {
    MockVaadin.tearDown();
  }

  @Test
  void theChoiceHoldsForTheJoinPageItsQrCodeAndTheCards() {
    openJoinPage();
    assertThat(page()).contains(CABLE + "anmelden", "192.168.2.5:8080 (wlan0)");

    _setValue(_get(Picker.class), HOTSPOT);
    assertThat(page()).contains(HOTSPOT + "anmelden").doesNotContain(CABLE + "anmelden");
    assertThat(page())
        .contains(
            QrCode.svg(HOTSPOT + "anmelden?code=" + CODE)
                .toString()
                .replaceFirst(".* d=(\"[^\"]*\").*", "$1"));

    open(new CodeCardsView(classes, pupils, laptop.addresses()));
    assertThat(_get(Picker.class).getValue()).isEqualTo(HOTSPOT);
    _setValue(_get(TextBox.class), "1");
    NativeButton button = _get(NativeButton.class, spec -> spec.withText("Karten erzeugen"));
    ComponentUtil.fireEvent(button, new ClickEvent<>(button));
    assertThat(page()).contains(HOTSPOT + "anmelden");
  }

  @Test
  void aChosenAddressIsDroppedWhenItsNetworkIsGone() {
    openJoinPage();
    _setValue(_get(Picker.class), HOTSPOT);
    laptop.disconnect("wlan0");

    openJoinPage();
    assertThat(page()).contains(CABLE + "anmelden").doesNotContain("192.168.2.5");
    assertThat(_find(Picker.class)).isEmpty();
  }

  @Test
  void anAddressThatWasNotOfferedIsNotTaken() {
    openJoinPage();
    _setValue(_get(Picker.class), "http://fremd.example/");
    assertThat(page()).contains(CABLE + "anmelden").doesNotContain("fremd.example/anmelden");
  }

  @Test
  void aServerOnLoopbackSaysThatNobodyCanJoin() {
    laptop.settings.setProperty("server.address", "127.0.0.1");
    openJoinPage();
    assertThat(page())
        .contains("Andere Geräte erreichen diese Adresse nicht")
        .doesNotContain("10.0.0.7", "192.168.2.5");
  }

  private void openJoinPage() {
    open(new ClassCodeView(classes, pupils, laptop.addresses()));
  }

  private static <V extends Component & BeforeEnterObserver> void open(V view) {
    BeforeEnterEvent arrival = mock();
    when(arrival.getRouteParameters()).thenReturn(new RouteParameters("id", "1"));
    UI.getCurrent().removeAll();
    UI.getCurrent().add(view);
    view.beforeEnter(arrival);
  }

  private static String page() {
    return UI.getCurrent().getElement().getOuterHTML()
        + _find(Paragraph.class).stream().map(Paragraph::getText).toList();
  }
}
