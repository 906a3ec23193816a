package dev.pressrun.scheduler.access;

import jakarta.servlet.DispatcherType;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.security.authorization.AuthorityAuthorizationManager;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.WebSecurityCustomizer;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.oauth2.server.resource.web.authentication.BearerTokenAuthenticationFilter;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.HeaderWriterFilter;

/** Puts one of two guards before every route: credentials if any are configured, or else this machine only. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(AccessSettings.class)
class AccessConfiguration {
    private final Denials denials = new Denials();

    /** As a bean, it also keeps Spring Boot from making up a user and logging its password. */
    @Bean
    Callers callers(AccessSettings settings) {
        return new Callers(settings);
    }

    @Bean
    SecurityFilterChain guard(HttpSecurity http, AccessSettings settings, Callers callers, Environment environment) {
        // SignIn and LocalOnly refuse requests from other origins, which needs no token and so no session.
        http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.addObjectPostProcessor(new HeadersFirst()));
        if (settings.hasCredentials()) {
            requireCredentials(http, callers);
        } else {
            http.addFilterBefore(new LocalOnly(environment), AuthorizationFilter.class);
        }
        return http.build();
    }

    private void requireCredentials(HttpSecurity http, Callers callers) {
        var bearer = new BearerTokenAuthenticationFilter(callers);
        bearer.setAuthenticationEntryPoint(denials);
        bearer.setAuthenticationFailureHandler(denials::commence);
        http.addFilter(bearer)
                .addFilterBefore(new SignIn(callers), BearerTokenAuthenticationFilter.class)
                .exceptionHandling(
                        errors -> errors.authenticationEntryPoint(denials).accessDeniedHandler(denials))
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(
                                DispatcherType.ASYNC, DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(Routes.HEALTH, Routes.DOORWAY)
                        .permitAll()
                        .anyRequest()
                        .access((caller, context) -> AuthorityAuthorizationManager.hasAuthority(
                                        Routes.roleFor(context.getRequest()).authority())
                                .authorize(caller, context)));
    }

    @Bean
    WebSecurityCustomizer firewall() {
        // A document's name may hold these two, encoded. A bare semicolon would let "..;/" into a path.
        var firewall = new StrictHttpFirewall();
        firewall.setAllowUrlEncodedPercent(true);
        firewall.setAllowSemicolon(true);
        firewall.getEncodedUrlBlocklist().add(";");
        return web -> web.httpFirewall(firewall).requestRejectedHandler(denials);
    }

    /** Written afterwards, the security headers would race with the thread that streams a download. */
    private static final class HeadersFirst implements ObjectPostProcessor<HeaderWriterFilter> {
        @Override
        public <F extends HeaderWriterFilter> F postProcess(F filter) {
            filter.setShouldWriteHeadersEagerly(true);
            return filter;
        }
    }
}
