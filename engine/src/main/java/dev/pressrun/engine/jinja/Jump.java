package dev.pressrun.engine.jinja;

/** {@code break} or {@code continue}. */
record Jump(Node.Flow flow) implements Node {

    @Override
    public Flow run(Frame frame, Output output) {
        return flow;
    }

    @Override
    public void survey(Survey survey) {
        survey.mayLeaveLoop();
    }
}
