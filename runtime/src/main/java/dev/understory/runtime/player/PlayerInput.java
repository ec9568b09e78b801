package dev.understory.runtime.player;

import dev.understory.runtime.device.WindowListener;
import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.hud.MenuLayout;
import dev.understory.runtime.input.FlagSetting;
import dev.understory.runtime.input.InputMapper;
import dev.understory.runtime.input.Key;
import dev.understory.runtime.input.PadButton;
import dev.understory.runtime.input.PadState;
import java.util.function.Supplier;
import org.joml.Vector2d;
import org.lwjgl.glfw.GLFW;

/** Sends each key, click and button of the pad to the menu while that is open, and otherwise to the game. */
final class PlayerInput implements WindowListener {
    /** How far the stick must tilt to move in the menu. */
    private static final double MENU_TILT = 0.6;

    private final SettingsMenu menu;
    private final SettingsMenu.Host host;
    private final InputMapper mapper;
    private final Supplier<GameWindow.Size> size;
    private final Vector2d pointer = new Vector2d(-1, -1);
    private PadState pad = PadState.IDLE;
    private boolean isSliding;
    private boolean hasFocus = true;

    PlayerInput(SettingsMenu menu, SettingsMenu.Host host, InputMapper mapper, Supplier<GameWindow.Size> size) {
        this.menu = menu;
        this.host = host;
        this.mapper = mapper;
        this.size = size;
    }

    @Override
    public void pressed(int code, String printed, boolean isRepeat) {
        boolean isArrow = code >= GLFW.GLFW_KEY_RIGHT && code <= GLFW.GLFW_KEY_UP;
        if (isRepeat && (!isArrow || menu.awaitsBinding())) {
            return;
        }
        switch (code) {
            case GLFW.GLFW_KEY_ESCAPE -> escape();
            case GLFW.GLFW_KEY_F1 -> toggleMenu();
            case GLFW.GLFW_KEY_F9 -> host.saveRecording();
            case GLFW.GLFW_KEY_F11 ->
                host.change(host.settings()
                        .with(FlagSetting.FULL_SCREEN, !host.settings().has(FlagSetting.FULL_SCREEN)));
            default -> Key.ofGlfw(code, printed).ifPresent(this::pressed);
        }
    }

    private void escape() {
        if (menu.isOpen()) {
            menu.back();
        } else {
            host.quit();
        }
    }

    private void toggleMenu() {
        menu.toggle();
        mapper.releaseAll();
    }

    private void pressed(Key key) {
        if (!menu.isOpen()) {
            mapper.key(key, true);
        } else if (menu.awaitsBinding()) {
            menu.bind(key);
        } else {
            switch (key) {
                case UP -> menu.moveSelection(-1);
                case DOWN -> menu.moveSelection(1);
                case LEFT -> menu.adjust(-1);
                case RIGHT -> menu.adjust(1);
                case ENTER, SPACE -> menu.activate();
                case MOUSE_LEFT -> click();
                default -> {}
            }
        }
    }

    private void click() {
        MenuLayout layout = layout();
        layout.rowAt(pointer.x, pointer.y).ifPresent(row -> {
            menu.select(row);
            double share = layout.shareAt(pointer.x);
            // A click on a slider's label or on its number must not throw it to one end.
            isSliding = layout.page().rows().get(row).share().isPresent() && share > -0.05 && share < 1.05;
            if (isSliding) {
                menu.slideTo(share);
            } else {
                menu.activate();
            }
        });
    }

    @Override
    public void released(int code, String printed) {
        isSliding &= code != GLFW.GLFW_MOUSE_BUTTON_LEFT;
        Key.ofGlfw(code, printed).ifPresent(key -> mapper.key(key, false));
    }

    @Override
    public void pointed(double x, double y) {
        pointer.set(x, y);
        if (!menu.isOpen() || menu.awaitsBinding()) {
            return;
        }
        if (isSliding) {
            menu.slideTo(layout().shareAt(x));
        } else {
            layout().rowAt(x, y).ifPresent(menu::select);
        }
    }

    private MenuLayout layout() {
        return new MenuLayout(size.get().width(), size.get().height(), menu.page());
    }

    @Override
    public void moved(double rightPixels, double downPixels) {
        if (hasFocus && !menu.isOpen()) {
            mapper.mouseMoved(rightPixels, downPixels);
        }
    }

    @Override
    public void focused(boolean isFocused) {
        hasFocus = isFocused;
        mapper.pad(isFocused ? pad : PadState.IDLE);
        mapper.releaseAll();
    }

    /** A pad knows nothing of windows, so it is ignored here while another has the focus. */
    void pad(PadState now) {
        PadState earlier = pad;
        pad = now;
        if (!hasFocus) {
            return;
        }
        mapper.pad(now);
        if (menu.isOpen()) {
            mapper.releaseAll();
            tilted(earlier.left(), now.left());
        }
        now.pressedSince(earlier).forEach(this::pressed);
    }

    private void tilted(PadState.Stick earlier, PadState.Stick now) {
        if (!menu.awaitsBinding() && earlier.tilt() < MENU_TILT && now.tilt() >= MENU_TILT) {
            if (Math.abs(now.up()) > Math.abs(now.right())) {
                menu.moveSelection(now.up() > 0 ? -1 : 1);
            } else {
                menu.adjust(now.right() > 0 ? 1 : -1);
            }
        }
    }

    private void pressed(PadButton button) {
        if (menu.awaitsBinding()) {
            menu.bind(button);
        } else if (button == PadButton.START) {
            toggleMenu();
        } else if (menu.isOpen()) {
            switch (button) {
                case DPAD_UP -> menu.moveSelection(-1);
                case DPAD_DOWN -> menu.moveSelection(1);
                case DPAD_LEFT -> menu.adjust(-1);
                case DPAD_RIGHT -> menu.adjust(1);
                case A -> menu.activate();
                case B -> menu.back();
                default -> {}
            }
        }
    }
}
