package dev.understory.runtime.player;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.runtime.game.Input;
import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.input.Bindings;
import dev.understory.runtime.input.GameAction;
import dev.understory.runtime.input.InputMapper;
import dev.understory.runtime.input.Key;
import dev.understory.runtime.input.PadButton;
import dev.understory.runtime.input.PadState;
import dev.understory.runtime.input.PlaySettings;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;

class PlayerInputTest {
    private static final class FakeHost implements SettingsMenu.Host {
        private PlaySettings settings = PlaySettings.USUAL;
        private int recordings;
        private boolean hasQuit;

        @Override
        public PlaySettings settings() {
            return settings;
        }

        @Override
        public void change(PlaySettings changed) {
            settings = changed;
        }

        @Override
        public void saveRecording() {
            recordings++;
        }

        @Override
        public void quit() {
            hasQuit = true;
        }
    }

    private final FakeHost host = new FakeHost();
    private final SettingsMenu menu = new SettingsMenu(host);
    private final InputMapper mapper = new InputMapper();
    private final PlayerInput input = new PlayerInput(menu, host, mapper, () -> new GameWindow.Size(1280, 720));

    private void type(int... codes) {
        for (int code : codes) {
            input.pressed(code, "", false);
            input.released(code, "");
        }
    }

    private void hold(PadButton button) {
        input.pad(new PadState(PadState.Stick.CENTRED, PadState.Stick.CENTRED, Set.of(button)));
    }

    private void tap(PadButton... buttons) {
        for (PadButton button : buttons) {
            hold(button);
            input.pad(PadState.IDLE);
        }
    }

    @Test
    void keysRebindAnActionAndEscQuitsOnlyOnceTheMenuIsShut() {
        type(GLFW.GLFW_KEY_F1, GLFW.GLFW_KEY_DOWN, GLFW.GLFW_KEY_ENTER, GLFW.GLFW_KEY_ENTER, GLFW.GLFW_KEY_SPACE);
        assertThat(host.settings.bindings().keyOf(GameAction.FORWARD)).isEqualTo(Key.SPACE);
        assertThat(menu.page().note()).contains("\"Jump\" is now on W");

        type(GLFW.GLFW_KEY_ENTER, GLFW.GLFW_KEY_ESCAPE, GLFW.GLFW_KEY_UP, GLFW.GLFW_KEY_UP, GLFW.GLFW_KEY_ENTER);
        assertThat(host.settings.bindings()).isEqualTo(Bindings.USUAL);

        type(GLFW.GLFW_KEY_ESCAPE, GLFW.GLFW_KEY_ESCAPE);
        assertThat(menu.isOpen()).isFalse();
        assertThat(host.hasQuit).isFalse();
        assertThat(mapper.nextFrame(0).buttons()).isEmpty();
        type(GLFW.GLFW_KEY_F9, GLFW.GLFW_KEY_ESCAPE);
        assertThat(host.recordings).isEqualTo(1);
        assertThat(host.hasQuit).isTrue();
    }

    @Test
    void aPadWorksTheWholeMenuAndTheButtonThatResumesDoesNotJump() {
        tap(PadButton.START);
        menu.select(5);
        tap(PadButton.DPAD_LEFT, PadButton.DPAD_LEFT);
        assertThat(host.settings.volumes().master()).isEqualTo(0.9);

        menu.select(0);
        tap(PadButton.DPAD_DOWN, PadButton.A);
        menu.select(4);
        tap(PadButton.A, PadButton.LEFT_STICK, PadButton.B);
        assertThat(host.settings.bindings().padButtonOf(GameAction.RUN)).contains(PadButton.LEFT_STICK);

        hold(PadButton.A);
        assertThat(menu.isOpen()).isFalse();
        assertThat(mapper.nextFrame(0).buttons()).isEmpty();
        input.pad(PadState.IDLE);
        hold(PadButton.A);
        assertThat(mapper.nextFrame(0).buttons()).containsExactly(Input.Button.JUMP);
    }

    @Test
    void nothingReachesTheGameWhileAnotherWindowHasTheFocus() {
        input.pressed(GLFW.GLFW_KEY_C, "c", false);
        input.focused(false);
        hold(PadButton.A);
        assertThat(mapper.nextFrame(0).buttons()).isEmpty();
    }
}
