// A brush's own shader goes here.
#include "generated"
