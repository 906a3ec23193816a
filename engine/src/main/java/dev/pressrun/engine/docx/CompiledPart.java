package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Program;

/** A part that is written anew for each record. */
interface CompiledPart {

    Program program();

    void write(Document document);
}
