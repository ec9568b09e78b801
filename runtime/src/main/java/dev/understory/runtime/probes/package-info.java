/** Light probes and reflection probes around the eye: traced when the world changes, and relit when the light does. */
@NullMarked
package dev.understory.runtime.probes;

import org.jspecify.annotations.NullMarked;
