package dev.understory.runtime.input;

import dev.understory.runtime.device.WindowThread;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryStack;

/** Reads whichever gamepads are plugged in at the moment. GLFW is started by the first read. */
public final class GlfwGamepads implements Supplier<PadState> {
    private boolean isStarted;
    private boolean hasGlfw;

    @Override
    public PadState get() {
        if (!isStarted) {
            hasGlfw = WindowThread.startGlfw();
            isStarted = true;
        }
        return hasGlfw ? WindowThread.call(GlfwGamepads::readAll) : PadState.IDLE;
    }

    private static PadState readAll() {
        PadState all = PadState.IDLE;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            GLFWGamepadState state = GLFWGamepadState.malloc(stack);
            for (int joystick = GLFW.GLFW_JOYSTICK_1; joystick <= GLFW.GLFW_JOYSTICK_LAST; joystick++) {
                if (GLFW.glfwGetGamepadState(joystick, state)) {
                    all = all.with(of(state));
                }
            }
        }
        return all;
    }

    static PadState of(GLFWGamepadState state) {
        return new PadState(
                new PadState.Stick(
                        state.axes(GLFW.GLFW_GAMEPAD_AXIS_LEFT_X), -state.axes(GLFW.GLFW_GAMEPAD_AXIS_LEFT_Y)),
                new PadState.Stick(
                        state.axes(GLFW.GLFW_GAMEPAD_AXIS_RIGHT_X), -state.axes(GLFW.GLFW_GAMEPAD_AXIS_RIGHT_Y)),
                Arrays.stream(PadButton.values())
                        .filter(button -> isDown(state, button))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private static boolean isDown(GLFWGamepadState state, PadButton button) {
        IntPredicate pressed = index -> state.buttons(index) == GLFW.GLFW_PRESS;
        // A trigger goes from -1 at rest to 1, and counts from half way.
        IntPredicate pulled = index -> state.axes(index) > 0;
        return switch (button) {
            case A -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_A);
            case B -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_B);
            case X -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_X);
            case Y -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_Y);
            case LEFT_BUMPER -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_LEFT_BUMPER);
            case RIGHT_BUMPER -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER);
            case LEFT_STICK -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_LEFT_THUMB);
            case RIGHT_STICK -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_RIGHT_THUMB);
            case DPAD_UP -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_DPAD_UP);
            case DPAD_RIGHT -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_DPAD_RIGHT);
            case DPAD_DOWN -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_DPAD_DOWN);
            case DPAD_LEFT -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_DPAD_LEFT);
            case BACK -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_BACK);
            case START -> pressed.test(GLFW.GLFW_GAMEPAD_BUTTON_START);
            case LEFT_TRIGGER -> pulled.test(GLFW.GLFW_GAMEPAD_AXIS_LEFT_TRIGGER);
            case RIGHT_TRIGGER -> pulled.test(GLFW.GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER);
        };
    }
}
