package dev.understory.editor.operations;

import dev.understory.runtime.posing.Posed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The reply of {@code pose}. {@code feet} are where its soles are, and {@code contacts} which of them are on the ground. */
record PoseReply(
        String character,
        String clip,
        List<Weighted> clips,
        Map<String, List<Double>> joints,
        List<List<Double>> feet,
        List<Boolean> contacts) {
    record Weighted(String clip, double weight, double seconds) {}

    static PoseReply of(Posed posed, int contacts) {
        Map<String, List<Double>> joints = new LinkedHashMap<>();
        posed.joints().forEach((name, place) -> joints.put(name, Operations.numbers(place)));
        List<Weighted> clips = posed.mix().shown().stream()
                .map(layer -> new Weighted(layer.clip().name(), layer.weight(), layer.seconds()))
                .toList();
        return new PoseReply(
                posed.character().id,
                clips.get(0).clip,
                clips,
                joints,
                posed.soles().stream().map(Operations::numbers).toList(),
                IntStream.range(0, posed.soles().size())
                        .mapToObj(leg -> (contacts >> leg & 1) != 0)
                        .toList());
    }
}
