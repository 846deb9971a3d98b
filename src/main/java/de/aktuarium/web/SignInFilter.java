package de.aktuarium.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import de.aktuarium.classroom.Access;
import de.aktuarium.classroom.Outage;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.account.SignIns;
import de.aktuarium.web.frame.SignInCookie;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Looks the sign-in up anew for every request, so that revoking it takes effect in open tabs too.
 * While the database is away, the last answer keeps the pages as they are, but opens no service.
 */
final class SignInFilter extends OncePerRequestFilter {
  private static final int MOST_REMEMBERED = 50_000;

  private final SignIns signIns;
  private final Cache<String, Person> lastKnown =
      Caffeine.newBuilder()
          .maximumSize(MOST_REMEMBERED)
          .expireAfterAccess(Duration.ofDays(1))
          .build();

  SignInFilter(SignIns signIns) {
    this.signIns = signIns;
  }

  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    String path = request.getRequestURI().substring(request.getContextPath().length());
    return path.startsWith("/api/") || path.startsWith("/VAADIN/");
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    SignInCookie.token(request)
        .flatMap(token -> Outage.orElse(() -> lookedUp(token), () -> remembered(token)))
        .ifPresent(found -> SecurityContextHolder.setContext(new SecurityContextImpl(found)));
    chain.doFilter(request, response);
  }

  private Optional<Authentication> lookedUp(String token) {
    Optional<Person> holder = signIns.holderOf(token);
    lastKnown.asMap().compute(token, (key, before) -> holder.orElse(null));
    return holder.map(person -> authentication(person, ""));
  }

  private Optional<Authentication> remembered(String token) {
    return Optional.ofNullable(lastKnown.getIfPresent(token))
        .map(person -> authentication(person, Access.UNCONFIRMED));
  }

  private static Authentication authentication(Person person, String credentials) {
    return new PreAuthenticatedAuthenticationToken(
        person,
        credentials,
        person.roles().stream().map(role -> new SimpleGrantedAuthority("ROLE_" + role)).toList());
  }
}
