package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Piece;
import dev.pressrun.engine.jinja.Slot;
import dev.pressrun.engine.problem.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Collects the pieces of a program, and folds the branches of IF fields as their marks arrive. */
final class PieceList implements Consumer<Piece> {
    private record Branching(Action.If test, Place place, List<Piece> outer, List<Piece> then, List<Piece> otherwise) {}

    private final Deque<Branching> branchings = new ArrayDeque<>();
    private List<Piece> pieces = new ArrayList<>();
    private int capturing;

    @Override
    public void accept(Piece piece) {
        pieces.add(piece);
    }

    void step(Step step) {
        pieces.add(new Piece.Markup(step));
    }

    /** Whether a block is open that may work on its output as text, which must then reach the evaluator as text. */
    boolean isCapturing() {
        return capturing > 0;
    }

    void add(Directive directive, RunSlot slot) {
        Action action = directive.action;
        Place place = directive.place;
        capturing += Nesting.capturing(action);
        if (action instanceof Action.Print print) {
            pieces.add(new Piece.Print(print.source(), slot, place));
        } else if (action instanceof Action.Statement statement) {
            pieces.add(new Piece.Statement(statement.source(), slot, place));
        } else if (action instanceof Action.CellSetting setting) {
            pieces.add(new Piece.Print(setting.source(), setting.slot(), place));
        } else if (action instanceof Action.Gap) {
            step(document -> document.story().frames.gap());
        } else {
            addField(action, slot, place);
        }
    }

    private void addField(Action action, RunSlot slot, Place place) {
        if (action instanceof Action.Computed computed) {
            Slot target = computed.inInstruction() ? new InstructionSlot(slot.parent()) : slot;
            pieces.add(new Piece.Computed(computed.expression(), computed.reads(), target, place));
        } else if (action instanceof Action.RegionStart region) {
            pieces.add(new Piece.RegionStart(region.name(), place));
        } else if (action instanceof Action.RegionEnd region) {
            pieces.add(new Piece.RegionEnd(region.name(), place));
        } else if (action instanceof Action.If test) {
            branchings.push(new Branching(test, place, pieces, new ArrayList<>(), new ArrayList<>()));
            pieces = branchings.element().then();
        } else if (action instanceof Action.Else) {
            pieces = branchings.element().otherwise();
        } else if (action instanceof Action.EndIf) {
            Branching done = branchings.pop();
            pieces = done.outer();
            pieces.add(new Piece.Choice(
                    done.test().condition(), done.test().reads(), done.then(), done.otherwise(), done.place()));
        }
    }

    List<Piece> pieces() {
        return pieces;
    }
}
