package dev.pressrun.cli.render;

import dev.pressrun.engine.Outcome;
import java.io.Closeable;
import java.io.IOException;

/** Where {@code render} puts what it makes. */
interface Destination extends Closeable {

    void take(Outcome outcome) throws IOException;
}
