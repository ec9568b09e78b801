// A plug-in's own shader goes here.
#include "generated"
