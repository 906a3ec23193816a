package dev.pressrun.engine.docx;

/** What a container holds, from the outside of a table inwards. */
enum Level {
    ROWS,
    CELLS,
    BLOCKS,
    RUNS
}
