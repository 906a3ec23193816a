package dev.pressrun.engine.jinja;

import java.util.List;

/** Steps that run one after the other. */
final class Block implements Node {
    static final Block EMPTY = new Block(List.of());

    private final Node[] nodes;

    Block(List<Node> nodes) {
        this.nodes = nodes.toArray(new Node[0]);
    }

    @Override
    public Flow run(Frame frame, Output output) {
        frame.render().spend(nodes.length / 4);
        for (Node node : nodes) {
            Flow flow = node.run(frame, output);
            if (flow != Flow.NEXT) {
                return flow;
            }
        }
        return Flow.NEXT;
    }

    /** What the steps write, as a value. */
    Object capture(Frame frame) {
        Capture capture = new Capture();
        run(frame, capture);
        return capture.result();
    }

    List<Node> nodes() {
        return List.of(nodes);
    }

    @Override
    public void survey(Survey survey) {
        for (Node node : nodes) {
            node.survey(survey);
        }
    }
}
