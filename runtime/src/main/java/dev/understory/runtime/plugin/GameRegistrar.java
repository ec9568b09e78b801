package dev.understory.runtime.plugin;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.kind.Provider;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.mission.TaskType;
import dev.understory.runtime.render.PassTypes;
import dev.understory.runtime.render.RenderPass;
import dev.understory.runtime.world.Component;

/** Takes a plug-in's kinds for the game. Each method throws {@link InputException} if the name is taken, or a record has a field that it cannot have. */
public final class GameRegistrar {
    private final Provider provider;

    @Internal
    public GameRegistrar(Provider provider) {
        this.provider = provider;
    }

    /** A record, which may be a {@link Behaviour}. */
    public void component(Class<? extends Component> type) {
        ComponentType.REGISTRY.add(provider, new ComponentType(type));
    }

    /** A record, whose fields may be texts, lists of texts, numbers, flags and enums. */
    public void task(Class<? extends Task> type) {
        TaskType.register(provider, type);
    }

    public void pass(RenderPass pass) {
        PassTypes.register(provider, pass);
    }
}
