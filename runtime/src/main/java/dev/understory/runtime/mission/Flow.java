package dev.understory.runtime.mission;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tasks that steer a mission. */
public sealed interface Flow extends Task {
    /** Runs chains of tasks, and goes on when they have ended. A chain ends at a port with no link. */
    sealed interface Fork extends Flow {
        int branches();

        /** The port of a branch, counted from 1. */
        static String branch(int number) {
            return "branch_" + number;
        }

        /** The game steps its branches, and calls this once they have ended. */
        @Override
        default Optional<Exit> step(Turn turn) {
            return Task.done(this instanceof Race ? "one of its branches ended" : "all of its branches had ended");
        }

        @Override
        default List<String> ports() {
            return Stream.concat(IntStream.rangeClosed(1, branches()).mapToObj(Fork::branch), Stream.of(DONE, FAILED))
                    .toList();
        }
    }

    /** A fork that takes its branches in turn. */
    @About("Runs its branches one after another.")
    record Sequence(@Limits(least = 1, most = 6, usual = 2) int branches) implements Fork {}

    /** A fork that waits for all. */
    @About("Runs its branches at once, until all have ended.")
    record Parallel(@Limits(least = 1, most = 6, usual = 2) int branches) implements Fork {}

    /** A fork that waits for one. */
    @About("Runs its branches at once, until the first has ended.")
    record Race(@Limits(least = 1, most = 6, usual = 2) int branches) implements Fork {}

    /** Variables are whole numbers. */
    @About("Sets a variable, or adds to it. All missions share them.")
    record SetVariable(
            String variable,
            @Limits(least = -1000, most = 1000, usual = 1) int value,
            boolean adds) implements Flow {
        @Override
        public Optional<Exit> step(Turn turn) {
            skip(turn, DONE);
            return Task.done(variable + " became " + turn.variable(variable));
        }

        @Override
        public void skip(Turn turn, String port) {
            turn.setVariable(variable, value + (adds ? turn.variable(variable) : 0));
        }
    }

    /** Leaves by "yes" if the variable is at least the value, or with {@code exactly} equal to it. */
    @About("Goes one of two ways: is a variable at least, or exactly, a value?")
    record Branch(
            String variable,
            @Limits(least = -1000, most = 1000, usual = 1) int value,
            boolean exactly) implements Flow {
        @Override
        public Optional<Exit> step(Turn turn) {
            int found = turn.variable(variable);
            return Optional.of(
                    new Exit(found == value || (found > value && !exactly) ? "yes" : "no", variable + " was " + found));
        }

        @Override
        public List<String> ports() {
            return List.of("yes", "no");
        }
    }

    /** Only the last one counts. */
    @About("If the mission fails later, it goes on from here.")
    record Checkpoint() implements Flow {
        @Override
        public Optional<Exit> step(Turn turn) {
            turn.keep();
            return Task.done("it was passed");
        }
    }

    /** Ends all branches too. */
    @About("Ends the mission as a success.")
    record Succeed() implements Flow {
        @Override
        public Optional<Exit> step(Turn turn) {
            return Task.done("it was reached");
        }

        @Override
        public List<String> ports() {
            return List.of();
        }
    }

    /** Ends all branches too. */
    @About("Ends the mission as a failure.")
    record Fail(String reason) implements Flow {
        @Override
        public Optional<Exit> step(Turn turn) {
            return Task.failed(reason.isEmpty() ? "it was reached" : reason);
        }

        @Override
        public List<String> ports() {
            return List.of();
        }
    }
}
