package dev.pressrun.engine.jinja;

/** A piece of a host's structure, such as the start of a paragraph. The evaluator only hands it back. */
public interface Mark {}
