package dev.pressrun.engine.problem;

import org.jspecify.annotations.Nullable;

/** One thing that a user can mend: its kind, its cause in words, and its place in the template if it has one. */
public record Problem(Code code, String message, @Nullable Place place) {

    @Override
    public String toString() {
        return place == null ? message : message + "\n  " + place;
    }
}
