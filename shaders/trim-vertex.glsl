// Follows one of the path-*.glsl files. See trim.glsl.

#if TRIMMED
varying vec4 trimPoint;
varying float trimCells;

// After `surfacePoint`.
void passTrims() {
  trimPoint = vec4(domainPoint(), trimFace.xy);
  trimCells = trimFace.z;
}
#else
void passTrims() {}
#endif
