package de.aktuarium.web.security;

import com.vaadin.flow.server.auth.AccessAnnotationChecker;
import com.vaadin.flow.server.auth.DefaultAccessCheckDecisionResolver;
import com.vaadin.flow.server.auth.NavigationAccessChecker;
import com.vaadin.flow.server.auth.NavigationAccessControl;
import de.aktuarium.classroom.Person;
import de.aktuarium.classroom.identity.SignIns;
import de.aktuarium.web.account.BackupDownload;
import de.aktuarium.web.account.SignInView;
import de.aktuarium.web.admission.AdmissionFilter;
import de.aktuarium.web.frame.SiteFrame;
import de.aktuarium.web.table.MaterialDownloads;
import de.aktuarium.web.teacher.TeacherAddresses;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.authentication.LoginUrlAuthenticationEntryPoint;
import org.springframework.security.web.header.writers.DelegatingRequestMatcherHeaderWriter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.header.writers.frameoptions.XFrameOptionsHeaderWriter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.NegatedRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/**
 * Access is checked in three places: this filter chain for downloads, the annotation on every view
 * for pages, and {@link Access} in every service.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SecuritySetup {
  @Bean
  SecurityFilterChain security(HttpSecurity http, SignIns signIns) throws Exception {
    return http.addFilterBefore(new SignInFilter(signIns), AnonymousAuthenticationFilter.class)
        .addFilterAfter(new AdmissionFilter(), AuthorizationFilter.class)
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(ContentPolicy.NOTHING))
                    // A launch begins in the platform's frame. Its pages say who may frame them.
                    .frameOptions(frames -> frames.disable())
                    .addHeaderWriter(
                        new DelegatingRequestMatcherHeaderWriter(
                            new NegatedRequestMatcher(below("lti")),
                            new XFrameOptionsHeaderWriter()))
                    // Other sites get no referrer: addresses hold class codes and one-time
                    // links.
                    .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                    .permissionsPolicyHeader(
                        features ->
                            features.policy(
                                "camera=(), microphone=(), geolocation=(), payment=(), usb=()"))
                    // HSTS leaves out subdomains, which may be other servers of the school.
                    .httpStrictTransportSecurity(tls -> tls.includeSubDomains(false)))
        .authorizeHttpRequests(
            requests ->
                requests
                    .requestMatchers(
                        below(TeacherAddresses.DOWNLOADS), below(MaterialDownloads.PATH))
                    .hasRole(Person.TEACHER)
                    .requestMatchers(below(BackupDownload.PATH))
                    .hasRole(Person.ADMINISTRATOR)
                    .anyRequest()
                    .permitAll())
        .exceptionHandling(
            faults ->
                faults.authenticationEntryPoint(
                    new LoginUrlAuthenticationEntryPoint("/" + SiteFrame.SIGN_IN)))
        // Data changes through Vaadin, which checks a CSRF token of its own, and EntryController.
        .csrf(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .build();
  }

  /**
   * Spring's own. Vaadin's would look the sign-in up in every request, whether or not it needs the
   * user.
   */
  @Bean
  static SecurityContextHolderStrategy securityContexts() {
    return SecurityContextHolder.getContextHolderStrategy();
  }

  private static RequestMatcher below(String path) {
    return PathPatternRequestMatcher.withDefaults().matcher("/" + path + "/**");
  }

  /**
   * Goes by the view's own annotation. Vaadin's usual control searches every jar for a role prefix,
   * and lists all routes to find layouts, at each navigation.
   */
  @Bean
  @Primary
  static NavigationAccessControl pageAccess() {
    AccessAnnotationChecker annotations = new AccessAnnotationChecker();
    NavigationAccessChecker byAnnotation =
        page ->
            annotations.hasAccess(page.getNavigationTarget(), page.getPrincipal(), page::hasRole)
                ? page.allow()
                : page.deny("The view's annotation does not allow it");
    NavigationAccessControl control =
        new NavigationAccessControl(
            List.of(byAnnotation), new DefaultAccessCheckDecisionResolver());
    control.setLoginView(SignInView.class);
    return control;
  }
}
