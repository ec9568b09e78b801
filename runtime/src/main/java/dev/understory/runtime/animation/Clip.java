package dev.understory.runtime.animation;

import java.util.List;

/** An animation. What it has no channel for stays at rest. */
public record Clip(String name, double seconds, List<Channel> channels) {
    /** The model as it was made. */
    public static final Clip REST = new Clip("", 0, List.of());

    /** It starts at its first key, since an exporter may leave a clip where it lay on the timeline. */
    public static Clip of(String name, List<Channel> channels) {
        float first = (float) channels.stream()
                .mapToDouble(channel -> channel.seconds()[0])
                .min()
                .orElse(0);
        List<Channel> shifted =
                channels.stream().map(channel -> shifted(channel, first)).toList();
        double last = shifted.stream()
                .mapToDouble(channel -> channel.seconds()[channel.seconds().length - 1])
                .max()
                .orElse(0);
        return new Clip(name, last, shifted);
    }

    private static Channel shifted(Channel channel, float by) {
        float[] seconds = channel.seconds().clone();
        for (int key = 0; key < seconds.length; key++) {
            seconds[key] -= by;
        }
        return new Channel(channel.target(), channel.kind(), channel.interpolation(), seconds, channel.values());
    }

    /** The time within it, for one that repeats. */
    public double looped(double time) {
        return seconds > 0 ? time - seconds * Math.floor(time / seconds) : 0;
    }
}
