// The ray of each pixel, for a field that is drawn exactly. Follows bounds.glsl. The body's space is centred on its bounds.

uniform mat3 origins, ways; // of (place, 1)
uniform vec2 pixel;         // its width at the origin, and how that grows with distance
uniform vec3 halves;
uniform vec4 fieldFromBody;
uniform float isSphere;

varying vec2 place;

struct Ray {
  vec3 from; // where it enters the bounds
  vec3 way;
  float end;
  float before; // from its origin to there
};

Ray rayOfPixel() {
  vec3 origin = origins * vec3(place, 1.0);
  vec3 way = normalize(ways * vec3(place, 1.0));
  vec2 span = withinBounds(origin, way, halves, isSphere > 0.0);
  return Ray(origin + span.x * way, way, span.y - span.x, span.x);
}

vec3 inField(vec3 position) {
  return fieldFromBody.xyz + fieldFromBody.w * position;
}

// A hit is kept as its share of the way through the bounds, in three bytes. Alpha is 0 for none, and ½ on a cap.
float shareOf(vec4 hit) {
  return dot(hit.rgb, vec3(1.0, 1.0 / 255.0, 1.0 / 65025.0));
}
