package dev.pressrun.scheduler.templates;

/**
 * One stored version.
 *
 * @param name its registered name, or the file name of a template that came with a run
 * @param version the hash of its content
 */
public record TemplateRef(String name, String version) {}
