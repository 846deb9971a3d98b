package de.aktuarium.web;

import de.aktuarium.classroom.account.SignIns;
import de.aktuarium.web.frame.SignInCookie;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Looks the sign-in up anew for every request, so that revoking it takes effect in open tabs too.
 */
final class SignInFilter extends OncePerRequestFilter {
  private final SignIns signIns;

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
        .flatMap(signIns::holderOf)
        .ifPresent(
            person ->
                SecurityContextHolder.setContext(
                    new SecurityContextImpl(
                        new PreAuthenticatedAuthenticationToken(
                            person,
                            "",
                            person.roles().stream()
                                .map(role -> new SimpleGrantedAuthority("ROLE_" + role))
                                .toList()))));
    chain.doFilter(request, response);
  }
}
