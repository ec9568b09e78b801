package dev.understory.runtime.render;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.kind.Registry;
import dev.understory.runtime.render.PassType.Phase;
import dev.understory.runtime.render.actors.ActorPass;
import dev.understory.runtime.render.effects.TranslucentPass;
import dev.understory.runtime.render.instances.FigurePass;
import dev.understory.runtime.render.instances.GrowthPass;
import dev.understory.runtime.render.lighting.InteriorPass;
import dev.understory.runtime.render.lighting.LightingPass;
import dev.understory.runtime.render.post.FocusPass;
import dev.understory.runtime.render.post.MeterPass;
import dev.understory.runtime.render.post.TemporalPass;
import dev.understory.runtime.render.post.TonePass;
import dev.understory.runtime.render.sky.FogPass;
import dev.understory.runtime.render.sky.PrecipitationPass;
import dev.understory.runtime.render.sky.SkyPass;
import dev.understory.runtime.render.sky.SurfaceWeatherPass;
import dev.understory.runtime.render.terrain.TerrainPass;
import java.util.List;
import java.util.stream.Stream;

/** The registry of passes. */
@Internal
public final class PassTypes {
    static final Registry<PassType> REGISTRY = new Registry<>(
            "render pass",
            PassType::name,
            Stream.of(geometry(), light(), post()).flatMap(List::stream).toList());

    private PassTypes() {}

    /** It runs last in its phase. */
    public static void register(Provider provider, RenderPass pass) {
        Phase phase =
                switch (pass.stage()) {
                    case AFTER_OPAQUE -> Phase.LIGHTING;
                    case BEFORE_POST -> Phase.TRANSLUCENT;
                };
        REGISTRY.add(provider, new PassType(pass.name(), "plugins", phase, shared -> new PluginPass(provider, pass)));
    }

    private static List<PassType> geometry() {
        return List.of(
                new PassType("atmosphere", Phase.LOOKUPS, shared -> shared.atmosphere),
                new PassType("shadows", Phase.LOOKUPS, shared -> shared.shadows),
                new PassType("cloth", "figures", Phase.LOOKUPS, shared -> shared.cloth),
                new PassType("actor_shadows", "figures", Phase.LOOKUPS, shared -> shared.actorShadows),
                new PassType("probes", Phase.LOOKUPS, shared -> shared.probes),
                new PassType(
                        "terrain",
                        Phase.SURVEY,
                        shared -> new TerrainPass(shared.terrain, shared.pages, shared.details, shared.occluders)),
                new PassType("feedback", Phase.SURVEY, shared -> shared.feedback),
                new PassType("model_demand", "feedback", Phase.SURVEY, shared -> shared.demand),
                new PassType("growth", Phase.SURFACES, shared -> new GrowthPass(shared.instances, shared.occluders)),
                new PassType(
                        "figures", Phase.SURFACES, shared -> shared.own(new FigurePass(shared.gpu, shared.models))),
                new PassType("actors", "figures", Phase.SURFACES, shared -> new ActorPass(shared.actors, shared.cloth)),
                new PassType("near_simulation", "grass", Phase.SURFACES, shared -> shared.near.simulation()),
                new PassType("grass", Phase.SURFACES, shared -> shared.near.blades()),
                new PassType("leaves", "particles", Phase.SURFACES, shared -> shared.near.leaves()),
                new PassType("interiors", Phase.SURFACES, shared -> new InteriorPass(shared.shadows)),
                new PassType(
                        "weather",
                        Phase.SURFACES,
                        shared -> new SurfaceWeatherPass(
                                shared.atmosphere,
                                shared.shadows,
                                shared.renderTarget(Format.RGBA8),
                                shared.renderTarget(Format.RGB10_A2))));
    }

    private static List<PassType> light() {
        return List.of(
                new PassType("contact_shadows", Phase.LIGHTING, shared -> shared.contact),
                new PassType(
                        "lighting",
                        Phase.LIGHTING,
                        shared -> new LightingPass(
                                shared.atmosphere,
                                shared.shadows,
                                shared.probes,
                                shared.contact,
                                shared.reflections,
                                shared.actorShadows)),
                new PassType("clouds", Phase.LIGHTING, shared -> shared.clouds),
                new PassType("sky", Phase.LIGHTING, shared -> new SkyPass(shared.atmosphere, shared.clouds)),
                new PassType("lamps", Phase.LIGHTING, shared -> shared.lamps),
                new PassType("reflections", Phase.LIGHTING, shared -> shared.reflections),
                new PassType("water", Phase.TRANSLUCENT, shared -> shared.water),
                new PassType(
                        "translucent",
                        Phase.TRANSLUCENT,
                        shared -> new TranslucentPass(
                                shared.instances,
                                shared.actors,
                                shared.occluders,
                                shared.atmosphere,
                                shared.shadows,
                                shared.probes,
                                shared.lamps)),
                new PassType(
                        "fog",
                        Phase.TRANSLUCENT,
                        shared -> new FogPass(shared.atmosphere, shared.shadows, shared.renderTarget(Format.RGBA16F))),
                new PassType(
                        "particles",
                        Phase.TRANSLUCENT,
                        shared -> shared.near.specks(shared.atmosphere, shared.shadows)),
                new PassType(
                        "precipitation",
                        "weather",
                        Phase.TRANSLUCENT,
                        shared -> new PrecipitationPass(shared.atmosphere, shared.shadows)));
    }

    private static List<PassType> post() {
        return List.of(
                new PassType("focus", Phase.POST, shared -> new FocusPass()),
                new PassType("bloom", Phase.POST, shared -> shared.bloom),
                new PassType("exposure", "tone", Phase.POST, shared -> new MeterPass(shared.atmosphere)),
                new PassType(
                        "tone", Phase.POST, shared -> new TonePass(shared.atmosphere, shared.bloom, shared.grading)),
                new PassType("antialiasing", Phase.POST, shared -> shared.own(new TemporalPass(shared.gpu))));
    }
}
