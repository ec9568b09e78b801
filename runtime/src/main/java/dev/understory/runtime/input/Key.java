package dev.understory.runtime.input;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.lwjgl.glfw.GLFW;

/** A key or a mouse button that can be bound. Esc and the function keys are not among them, since they belong to the window. */
public enum Key {
    A("A", GLFW.GLFW_KEY_A),
    B("B", GLFW.GLFW_KEY_B),
    C("C", GLFW.GLFW_KEY_C),
    D("D", GLFW.GLFW_KEY_D),
    E("E", GLFW.GLFW_KEY_E),
    F("F", GLFW.GLFW_KEY_F),
    G("G", GLFW.GLFW_KEY_G),
    H("H", GLFW.GLFW_KEY_H),
    I("I", GLFW.GLFW_KEY_I),
    J("J", GLFW.GLFW_KEY_J),
    K("K", GLFW.GLFW_KEY_K),
    L("L", GLFW.GLFW_KEY_L),
    M("M", GLFW.GLFW_KEY_M),
    N("N", GLFW.GLFW_KEY_N),
    O("O", GLFW.GLFW_KEY_O),
    P("P", GLFW.GLFW_KEY_P),
    Q("Q", GLFW.GLFW_KEY_Q),
    R("R", GLFW.GLFW_KEY_R),
    S("S", GLFW.GLFW_KEY_S),
    T("T", GLFW.GLFW_KEY_T),
    U("U", GLFW.GLFW_KEY_U),
    V("V", GLFW.GLFW_KEY_V),
    W("W", GLFW.GLFW_KEY_W),
    X("X", GLFW.GLFW_KEY_X),
    Y("Y", GLFW.GLFW_KEY_Y),
    Z("Z", GLFW.GLFW_KEY_Z),
    DIGIT0("0", GLFW.GLFW_KEY_0),
    DIGIT1("1", GLFW.GLFW_KEY_1),
    DIGIT2("2", GLFW.GLFW_KEY_2),
    DIGIT3("3", GLFW.GLFW_KEY_3),
    DIGIT4("4", GLFW.GLFW_KEY_4),
    DIGIT5("5", GLFW.GLFW_KEY_5),
    DIGIT6("6", GLFW.GLFW_KEY_6),
    DIGIT7("7", GLFW.GLFW_KEY_7),
    DIGIT8("8", GLFW.GLFW_KEY_8),
    DIGIT9("9", GLFW.GLFW_KEY_9),
    NUMPAD0("Numpad 0", GLFW.GLFW_KEY_KP_0),
    NUMPAD1("Numpad 1", GLFW.GLFW_KEY_KP_1),
    NUMPAD2("Numpad 2", GLFW.GLFW_KEY_KP_2),
    NUMPAD3("Numpad 3", GLFW.GLFW_KEY_KP_3),
    NUMPAD4("Numpad 4", GLFW.GLFW_KEY_KP_4),
    NUMPAD5("Numpad 5", GLFW.GLFW_KEY_KP_5),
    NUMPAD6("Numpad 6", GLFW.GLFW_KEY_KP_6),
    NUMPAD7("Numpad 7", GLFW.GLFW_KEY_KP_7),
    NUMPAD8("Numpad 8", GLFW.GLFW_KEY_KP_8),
    NUMPAD9("Numpad 9", GLFW.GLFW_KEY_KP_9),
    SPACE("Space", GLFW.GLFW_KEY_SPACE),
    ENTER("Enter", GLFW.GLFW_KEY_ENTER),
    TAB("Tab", GLFW.GLFW_KEY_TAB),
    BACK_SPACE("Backspace", GLFW.GLFW_KEY_BACKSPACE),
    SHIFT("Shift", GLFW.GLFW_KEY_LEFT_SHIFT),
    CONTROL("Ctrl", GLFW.GLFW_KEY_LEFT_CONTROL),
    ALT("Alt", GLFW.GLFW_KEY_LEFT_ALT),
    UP("Up", GLFW.GLFW_KEY_UP),
    DOWN("Down", GLFW.GLFW_KEY_DOWN),
    LEFT("Left", GLFW.GLFW_KEY_LEFT),
    RIGHT("Right", GLFW.GLFW_KEY_RIGHT),
    INSERT("Insert", GLFW.GLFW_KEY_INSERT),
    DELETE("Delete", GLFW.GLFW_KEY_DELETE),
    HOME("Home", GLFW.GLFW_KEY_HOME),
    END("End", GLFW.GLFW_KEY_END),
    PAGE_UP("Page Up", GLFW.GLFW_KEY_PAGE_UP),
    PAGE_DOWN("Page Down", GLFW.GLFW_KEY_PAGE_DOWN),
    COMMA(",", GLFW.GLFW_KEY_COMMA),
    PERIOD(".", GLFW.GLFW_KEY_PERIOD),
    SLASH("/", GLFW.GLFW_KEY_SLASH),
    SEMICOLON(";", GLFW.GLFW_KEY_SEMICOLON),
    QUOTE("'", GLFW.GLFW_KEY_APOSTROPHE),
    OPEN_BRACKET("[", GLFW.GLFW_KEY_LEFT_BRACKET),
    CLOSE_BRACKET("]", GLFW.GLFW_KEY_RIGHT_BRACKET),
    BACK_SLASH("\\", GLFW.GLFW_KEY_BACKSLASH),
    MINUS("-", GLFW.GLFW_KEY_MINUS),
    EQUALS("=", GLFW.GLFW_KEY_EQUAL),
    BACK_QUOTE("`", GLFW.GLFW_KEY_GRAVE_ACCENT),
    MOUSE_LEFT("Left mouse", GLFW.GLFW_MOUSE_BUTTON_LEFT),
    MOUSE_RIGHT("Right mouse", GLFW.GLFW_MOUSE_BUTTON_RIGHT),
    MOUSE_MIDDLE("Middle mouse", GLFW.GLFW_MOUSE_BUTTON_MIDDLE),
    MOUSE_BACK("Back mouse", GLFW.GLFW_MOUSE_BUTTON_4),
    MOUSE_FORWARD("Forward mouse", GLFW.GLFW_MOUSE_BUTTON_5);

    private final String label;
    /** GLFW's codes for mouse buttons lie below those for keys. */
    private final int glfwCode;

    Key(String label, int glfwCode) {
        this.label = label;
        this.glfwCode = glfwCode;
    }

    public String label() {
        return label;
    }

    /**
     * GLFW names a key by its place on a US keyboard, and JavaFX by what is printed on it. Going by the print where it is known makes one binding mean one key in both.
     *
     * @param printed what the keyboard's layout has on the key; empty if nothing
     */
    public static Optional<Key> ofGlfw(int code, String printed) {
        boolean isDigit = code >= GLFW.GLFW_KEY_0 && code <= GLFW.GLFW_KEY_9;
        boolean followsLayout = !isDigit && code < GLFW.GLFW_KEY_ESCAPE;
        int place =
                switch (code) {
                    case GLFW.GLFW_KEY_RIGHT_SHIFT -> GLFW.GLFW_KEY_LEFT_SHIFT;
                    case GLFW.GLFW_KEY_RIGHT_CONTROL -> GLFW.GLFW_KEY_LEFT_CONTROL;
                    case GLFW.GLFW_KEY_RIGHT_ALT -> GLFW.GLFW_KEY_LEFT_ALT;
                    case GLFW.GLFW_KEY_KP_ENTER -> GLFW.GLFW_KEY_ENTER;
                    default -> code;
                };
        return first(key -> followsLayout && key.label.equalsIgnoreCase(printed))
                .or(() -> first(key -> key.glfwCode == place));
    }

    /** Keys are named as JavaFX's key codes are. */
    public static Optional<Key> named(String constant) {
        return first(key -> key.name().equals(constant));
    }

    private static Optional<Key> first(Predicate<Key> test) {
        return Arrays.stream(values()).filter(test).findFirst();
    }
}
