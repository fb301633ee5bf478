// Reduced affine arithmetic, after Knoll and others (2009). A vec3 stands for x + ε·y ± z, where ε runs from −1 to 1 along
// a stretch of the ray. Its error shrinks with the square of the stretch, where that of an interval shrinks only in step.
// The sum of two is their sum as vectors.

vec3 exactly(float value) { return vec3(value, 0.0, 0.0); }
vec3 between(float low, float high) { return 0.5 * vec3(low + high, 0.0, high - low); }
float radius(vec3 a) { return abs(a.y) + a.z; }
float lowOf(vec3 a) { return a.x - radius(a); }
float highOf(vec3 a) { return a.x + radius(a); }
bool holdsZero(vec3 a) { return !(abs(a.x) > radius(a)); }

// A function of a, which lies between `low` and `high` once a line of this slope through a's middle is taken off.
vec3 alongLine(vec3 a, float slope, float low, float high) {
  return between(low, high) + vec3(0.0, slope * a.y, abs(slope) * a.z);
}

vec3 negateOf(vec3 a) { return vec3(-a.xy, a.z); }
vec3 subtractOf(vec3 a, vec3 b) { return vec3(a.xy - b.xy, a.z + b.z); }
vec3 scaled(vec3 a, float factor) { return vec3(a.xy * factor, a.z * abs(factor)); }

vec3 multiplyOf(vec3 a, vec3 b) {
  float bend = 0.5 * a.y * b.y;
  return vec3(a.x * b.x + bend, a.x * b.y + a.y * b.x, abs(a.x) * b.z + abs(b.x) * a.z + radius(a) * radius(b) - abs(bend));
}

vec3 squareOf(vec3 a) {
  float bend = 0.5 * radius(a) * radius(a);
  return vec3(a.x * a.x + bend, 2.0 * a.x * a.y, 2.0 * abs(a.x) * a.z + bend);
}

vec3 divideOf(vec3 a, vec3 b) {
  float nearest = b.x - sign(b.x) * radius(b);
  float slope = -1.0 / (b.x * b.x);
  float end = 1.0 / nearest - slope * (nearest - b.x);
  return multiplyOf(a, holdsZero(b) ? vec3(0.0, 0.0, 1e12) : alongLine(b, slope, min(end, 1.0 / b.x), max(end, 1.0 / b.x)));
}

vec3 sqrtOf(vec3 a) {
  float low = sqrt(max(lowOf(a), 0.0));
  float root = sqrt(max(a.x, 1e-37));
  return lowOf(a) > 0.0
    ? alongLine(a, 0.5 / root, low + 0.5 * radius(a) / root, root)
    : between(0.0, sqrt(max(highOf(a), 0.0)));
}

vec3 logOf(vec3 a) {
  float low = log(max(lowOf(a), 1e-37));
  return lowOf(a) > 0.25 * a.x && a.x > 0.0
    ? alongLine(a, 1.0 / a.x, low + radius(a) / a.x, log(a.x))
    : between(low, log(max(highOf(a), 1e-37)));
}

vec3 expOf(vec3 a) {
  float middle = exp(min(a.x, 80.0));
  float high = exp(min(highOf(a), 80.0));
  return radius(a) < 1.0
    ? alongLine(a, middle, middle, max(middle, high - middle * radius(a)))
    : between(exp(min(lowOf(a), 80.0)), high);
}

vec3 wave(vec3 a, float value, float slope) {
  float bend = 0.5 * radius(a) * radius(a);
  return bend < 0.7 ? alongLine(a, slope, value - bend, value + bend) : vec3(0.0, 0.0, 1.0);
}
vec3 sinOf(vec3 a) { return wave(a, sin(a.x), cos(a.x)); }
vec3 cosOf(vec3 a) { return wave(a, cos(a.x), -sin(a.x)); }

vec3 absOf(vec3 a) {
  float most = max(max(radius(a), abs(a.x)), 1e-37);
  return alongLine(a, a.x / most, a.x * (a.x / most), most);
}

vec3 maxOf(vec3 a, vec3 b) {
  vec3 gap = subtractOf(a, b);
  return holdsZero(gap) ? 0.5 * (a + b + absOf(gap)) : gap.x > 0.0 ? a : b;
}
vec3 minOf(vec3 a, vec3 b) { return negateOf(maxOf(negateOf(a), negateOf(b))); }

vec3 floorOf(vec3 a) { return between(floor(lowOf(a)), floor(highOf(a))); }

vec3 lessOf(vec3 a, vec3 b) {
  vec3 gap = subtractOf(a, b);
  return between(float(highOf(gap) < 0.0), float(lowOf(gap) < 0.0));
}

vec3 selectOf(vec3 a, vec3 b, vec3 c) {
  if (!holdsZero(a)) return b;
  return a == vec3(0.0) ? c : between(min(lowOf(b), lowOf(c)), max(highOf(b), highOf(c)));
}

bool isWhole(vec3 a) { return radius(a) == 0.0 && fract(a.x) == 0.0; }

vec3 powOf(vec3 a, vec3 b) {
  vec3 size = expOf(multiplyOf(b, logOf(absOf(a))));
  if (!isWhole(b) || mod(b.x, 2.0) == 0.0) return size;
  return holdsZero(a) ? vec3(0.0, 0.0, highOf(size)) : scaled(size, sign(a.x));
}

// Where a stretch may jump, each of these gives 1; where it is undefined throughout, 2.
float sqrtTrouble(vec3 a) { return highOf(a) < 0.0 ? 2.0 : 0.0; }
float logTrouble(vec3 a) { return sqrtTrouble(a); }
float divideTrouble(vec3 a, vec3 b) { return float(holdsZero(b)); }
float floorTrouble(vec3 a) { return float(floorOf(a).z > 0.0); }
float lessTrouble(vec3 a, vec3 b) { return float(lessOf(a, b).z > 0.0); }
float atan2Trouble(vec3 a, vec3 b) { return float(holdsZero(a) && lowOf(b) <= 0.0); }
float powTrouble(vec3 a, vec3 b) { return max(isWhole(b) ? 0.0 : sqrtTrouble(a), float(holdsZero(a) && lowOf(b) < 0.0)); }
float selectTrouble(vec3 a, float b, float c) { return !holdsZero(a) ? b : a == vec3(0.0) ? c : 1.0; }

vec3 atan2Of(vec3 a, vec3 b) {
  float squared = a.x * a.x + b.x * b.x;
  float bend = 2.0 * (radius(a) * radius(a) + radius(b) * radius(b)) / squared;
  if (atan2Trouble(a, b) > 0.0 || !(bend < 0.5)) return vec3(0.0, 0.0, 3.1416);
  return vec3(atan(a.x, b.x), (b.x * a.y - a.x * b.y) / squared, (abs(b.x) * a.z + abs(a.x) * b.z) / squared + bend);
}
