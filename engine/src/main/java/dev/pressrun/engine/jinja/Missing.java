package dev.pressrun.engine.jinja;

/** What happens when a template prints a field that the record lacks. */
public enum Missing {
    /** The record fails. */
    ERROR,
    /** Nothing is printed. */
    EMPTY,
    /** The field's name is printed, highlighted. */
    MARK
}
