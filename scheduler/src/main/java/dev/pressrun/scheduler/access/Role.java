package dev.pressrun.scheduler.access;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.authority.SimpleGrantedAuthority;

/** What a caller may do. Each role includes those before it. */
enum Role {
    READ,
    SUBMIT,
    ADMIN;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As it stands in a token. The prefix keeps an "admin" of some other application out. */
    String authority() {
        return "pressrun." + id();
    }

    List<GrantedAuthority> withLesser() {
        return Arrays.stream(values())
                .filter(role -> role.compareTo(this) <= 0)
                .<GrantedAuthority>map(role -> new SimpleGrantedAuthority(role.authority()))
                .toList();
    }
}
