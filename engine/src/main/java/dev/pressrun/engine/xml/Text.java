package dev.pressrun.engine.xml;

/** Character data. */
public final class Text extends Node {
    private final String value;

    public Text(String value) {
        this.value = value;
    }

    public String value() {
        return value;
    }

    @Override
    public Text copy() {
        return new Text(value);
    }
}
