// Drag to turn it.
void mainImage(out vec4 fragColor, in vec2 fragCoord) {
  vec2 turn = iMouse.z > 0.0 ? (0.5 - iMouse.xy / iResolution.xy) * vec2(6.28, 3.0) : vec2(0.55 + 0.3 * iTime, 0.48);
  vec3 level = vec3(cos(turn.x), 0.0, 0.0) + sin(turn.x) * cross(UP, vec3(1.0, 0.0, 0.0));
  vec3 back = cos(turn.y) * cross(level, UP) + sin(turn.y) * UP;
  vec3 up = cross(back, level);
  float slope = 0.7 / min(iResolution.x, iResolution.y);
  vec2 offset = slope * (fragCoord - 0.5 * iResolution.xy);
  vec3 eye = 2.8 * length(HALVES) * back;
  vec3 way = normalize(offset.x * level + offset.y * up - back);

  vec3 light = vec3(0.011, 0.012, 0.016);
  vec2 span = withinBounds(eye, way, HALVES, IS_SPHERE);
  vec3 from = eye + span.x * way;
  float t = span.y > span.x ? firstHit(CENTRE + from, way, span.y - span.x, slope * vec2(span.x, 1.0), CAPPED) : -1.0;
  if (t >= 0.0) {
    vec3 point = CENTRE + from + t * way;
    vec3 normal = t == 0.0 ? normalOfBounds(from, HALVES, IS_SPHERE) : unitAlong(slopes(point).yzw, -way);
    vec4 painted = paint(point);
    painted /= max(painted.a, 1.0);
    vec3 color = dot(normal, way) < 0.0 ? painted.rgb + (1.0 - painted.a) * OUTER : INNER;
    normal = faceforward(normal, way, normal);
    vec3 toLight = normalize(back + up - level);
    float glint = pow(max(dot(normal, normalize(toLight - way)), 0.0), 70.0);
    light = pow(color, vec3(2.2)) * (0.16 + 0.08 * dot(normal, UP) + 0.8 * max(dot(normal, toLight), 0.0)) + 0.2 * glint;
  }
  fragColor = vec4(pow(light, vec3(1.0 / 2.2)), 1.0);
}
