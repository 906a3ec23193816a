package dev.pressrun.engine.value;

/** The byte that leads each encoded value. It is the ordinal, and is stored: add to the end only. */
enum Kind {
    NULL,
    FALSE,
    TRUE,
    TEXT,
    LONG,
    BIG_INTEGER,
    DECIMAL,
    LIST,
    MAP,
    DATE,
    TIME,
    DATE_TIME,
    OFFSET_DATE_TIME,
    ZONED_DATE_TIME,
    TYPED_CELL,
    HEADER,
    ROW
}
