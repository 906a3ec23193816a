package dev.pressrun.cli.embedded;

/** One embedded server. It can be started again after it was stopped, with its state and on its port. */
interface Server {

    String name();

    /** Returns when the server answers. */
    void start() throws Exception;

    /** Does nothing unless the server runs. */
    void stop() throws Exception;
}
