// Where one frame's blades lie; see BladeLists.java. Each candidate has three texels of its own:
//   the root from the eye, and half the width;
//   the tip from the root, and as bytes: how far it has morphed, its head's size, a random number, its material;
//   as bytes its colour and sky, then its tip's colour and farness, then the ground's normal and its facing; its curve.
const int STRIPS = 4;
const int HEADS = STRIPS;
const int BATCH = 128;
const int PER_ROW = 1024;
const float LARGEST_HEAD_METRES = 1.5;

uniform int capacity;

ivec2 bladeTexel(int candidate) {
    return ivec2(3 * (candidate & (PER_ROW - 1)), candidate >> 10);
}

// Row 0 of the lists' image holds their lengths.
ivec2 listTexel(int list, int place) {
    return ivec2(place & (PER_ROW - 1), 1 + ((list * capacity + place) >> 10));
}
