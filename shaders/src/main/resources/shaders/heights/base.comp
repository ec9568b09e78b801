#include "heights/down.glsl"

void main() {
    if (isInTarget()) {
        store(baseHeights());
    }
}
