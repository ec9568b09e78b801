// The bits of a vertex's finish, as MeshWriter.Trait has them.
const int FINISH_MAPPED = 1;
const int FINISH_ONE_SIDED = 2;
const int FINISH_TWO_SIDED = 4;
const int FINISH_METAL = 8;
