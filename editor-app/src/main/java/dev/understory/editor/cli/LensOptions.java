package dev.understory.editor.cli;

import dev.understory.runtime.render.Lens;
import picocli.CommandLine.Option;

/** The options of a photograph's lens. */
final class LensOptions {
    @Option(names = "--lens", paramLabel = "MM", description = "The focal length, from 12 to 300. Default: 26.")
    private double focalMillimetres = Lens.USUAL.focalMillimetres();

    @Option(names = "--focus", paramLabel = "M", description = "The distance that is sharp. Default: 20.")
    private double focusMetres = Lens.USUAL.focusMetres();

    @Option(names = "--f-stop", paramLabel = "N", description = "From 0.5 to 22, the default, at which all is sharp.")
    private double fStop = Lens.PINHOLE;

    @Option(names = "--exposure", paramLabel = "STOPS", description = "From -4 to 4. Default: 0.")
    private double exposureStops;

    Lens lens() {
        return new Lens(focalMillimetres, focusMetres, fStop, exposureStops);
    }
}
