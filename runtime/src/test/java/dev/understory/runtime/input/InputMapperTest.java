package dev.understory.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.game.Input;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;

class InputMapperTest {
    private final InputMapper mapper = new InputMapper();

    private static PadState holding(PadButton... buttons) {
        return new PadState(PadState.Stick.CENTRED, PadState.Stick.CENTRED, Set.of(buttons));
    }

    @Test
    void aStickInItsDeadZoneDoesNothingAndBeyondItWalksInProportion() {
        mapper.pad(new PadState(new PadState.Stick(0.1, -0.15), new PadState.Stick(0.15, 0.1), Set.of()));
        assertThat(mapper.nextFrame(0.1)).isEqualTo(Controls.looking(0));

        // A tilt of 0.6 is half way from the dead zone's 0.2 to the rim.
        mapper.pad(new PadState(new PadState.Stick(0.36, 0.48), PadState.Stick.CENTRED, Set.of()));
        Controls controls = mapper.nextFrame(0.1);
        assertThat(controls.right()).isCloseTo(0.3, within(1e-9));
        assertThat(controls.ahead()).isCloseTo(0.4, within(1e-9));
    }

    @Test
    void theStickTurnsByTimeAndTheMouseByDistance() {
        mapper.pad(new PadState(PadState.Stick.CENTRED, new PadState.Stick(1, 0), Set.of()));
        mapper.nextFrame(0.2);
        assertThat(mapper.nextFrame(0.05).yaw()).isCloseTo(0.7, within(1e-9));

        mapper.pad(PadState.IDLE);
        mapper.look(0);
        mapper.use(PlaySettings.USUAL.with(NumberSetting.MOUSE_SENSITIVITY, 2).with(FlagSetting.INVERT_LOOK, true));
        mapper.mouseMoved(100, 50);
        Controls controls = mapper.nextFrame(0.3);
        assertThat(controls.yaw()).isCloseTo(0.6, within(1e-9));
        assertThat(controls.pitch()).isCloseTo(-0.2 + 0.3, within(1e-9));
    }

    @Test
    void everyButtonOfTheGameIsOnThePadAndATapBetweenFramesCountsOnce() {
        mapper.pad(holding(PadButton.values()));
        mapper.pad(PadState.IDLE);
        assertThat(mapper.nextFrame(0).buttons()).containsExactlyInAnyOrder(Input.Button.values());
        assertThat(mapper.nextFrame(0).buttons()).isEmpty();
    }

    @Test
    void takingAKeySwapsItAndPromptsFollowWhatWasUsedLast() {
        Bindings changed = Bindings.USUAL.with(GameAction.USE, Key.F);
        assertThat(changed.swapSince(Bindings.USUAL, GameAction.USE))
                .contains("That was taken, so \"Strike\" is now on E.");
        mapper.use(PlaySettings.USUAL.with(changed));
        mapper.pad(holding(PadButton.DPAD_DOWN));
        assertThat(mapper.nextFrame(0).buttons()).containsExactly(Input.Button.CHOOSE_3);
        assertThat(mapper.names().use()).isEqualTo("X");

        mapper.pad(PadState.IDLE);
        mapper.key(Key.E, true);
        assertThat(mapper.nextFrame(0).buttons()).containsExactly(Input.Button.ATTACK);
        assertThat(mapper.names().use()).isEqualTo("F");
    }

    @Test
    void glfwsPadIsReadWithUpPositiveAndTriggersAsButtons() {
        try (GLFWGamepadState state = GLFWGamepadState.calloc()) {
            state.axes(GLFW.GLFW_GAMEPAD_AXIS_LEFT_Y, -1)
                    .axes(GLFW.GLFW_GAMEPAD_AXIS_RIGHT_X, 0.5f)
                    .axes(GLFW.GLFW_GAMEPAD_AXIS_LEFT_TRIGGER, -1)
                    .axes(GLFW.GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER, 0.4f)
                    .buttons(GLFW.GLFW_GAMEPAD_BUTTON_DPAD_LEFT, (byte) 1);
            PadState pad = GlfwGamepads.of(state);
            assertThat(pad.left().up()).isEqualTo(1);
            assertThat(pad.right().right()).isEqualTo(0.5);
            assertThat(pad.buttons()).containsExactlyInAnyOrder(PadButton.RIGHT_TRIGGER, PadButton.DPAD_LEFT);
        }
    }

    @Test
    void aPadThatIsPluggedInLateAndPulledOutWhileHeldIsToldOfOnceEach() throws InterruptedException {
        PadState held = holding(PadButton.A);
        Iterator<PadState> reads =
                List.of(PadState.IDLE, PadState.IDLE, held, held).iterator();
        BlockingQueue<PadState> told = new LinkedBlockingQueue<>();
        try (PadPoller unused = new PadPoller(() -> reads.hasNext() ? reads.next() : PadState.IDLE, told::add)) {
            assertThat(told.poll(90, TimeUnit.SECONDS)).isEqualTo(held);
            assertThat(told.poll(90, TimeUnit.SECONDS)).isEqualTo(PadState.IDLE);
        }
    }

    @Test
    void aKeyGoesByItsPrintUnlessThatIsADigitsOrInAnotherScript() {
        assertThat(Key.ofGlfw(GLFW.GLFW_KEY_W, "z")).contains(Key.Z);
        assertThat(Key.ofGlfw(GLFW.GLFW_KEY_W, "ц")).contains(Key.W);
        assertThat(Key.ofGlfw(GLFW.GLFW_KEY_4, "'")).contains(Key.DIGIT4);
        assertThat(Key.ofGlfw(GLFW.GLFW_KEY_KP_4, "4")).contains(Key.NUMPAD4);
        assertThat(Key.ofGlfw(GLFW.GLFW_KEY_F5, "")).isEmpty();
    }
}
