package desert;

import dev.understory.runtime.plugin.GamePlugin;
import dev.understory.runtime.plugin.GameRegistrar;

/** The half that is baked with the packs. It uses nothing of the editor. */
public final class DesertGame implements GamePlugin {
    @Override
    public void register(GameRegistrar registrar) {
        registrar.component(PressurePlate.class);
        registrar.task(TimedRace.class);
    }
}
