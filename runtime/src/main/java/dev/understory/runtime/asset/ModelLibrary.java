package dev.understory.runtime.asset;

import java.util.List;

/** Models, and the textures of equal size that their vertices refer to by index. */
public record ModelLibrary(List<Model> models, List<Image> textures) {}
