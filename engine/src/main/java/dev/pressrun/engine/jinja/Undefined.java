package dev.pressrun.engine.jinja;

/** A field that the record lacks. */
public final class Undefined {}
