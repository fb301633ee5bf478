/** Splines, solids, meshes and the scene, with its examples. */
export const GEOMETRY = {
  'together the meshes are past the limit of {0} triangles':
    'juntas, las mallas superan el límite de {0} triángulos',
  'the mesh is past the limit of {0} (20 million) triangles; use fewer cells':
    'la malla supera el límite de {0} triángulos (20 millones); usa menos celdas',
  'cells is {0}; the limit is a whole number from 1 to {1} per side':
    'el número de celdas es {0}; debe ser un entero entre 1 y {1} por lado',
  'the bounds of {0} are {1} and {2}; they must run from a number up to a larger one':
    'los límites de {0} son {1} y {2}; deben ir de un número a otro mayor',
  'there is no mesher {0}; choose one of {1}': 'no existe el mallador {0}; elige entre {1}',
  '{0} bends too tightly for a thickness of {1}, so its wall cuts itself.':
    '{0} se curva demasiado para un grosor de {1}, así que su pared se corta a sí misma.',
  'a tolerance of {0} takes the mesh past the limit of {1} (20 million) triangles; choose a larger tolerance':
    'con una tolerancia de {0}, la malla supera el límite de {1} triángulos (20 millones); elige una tolerancia mayor',
  'a sphere with three equal radii': 'una esfera con tres radios iguales',
  'exponents of 1, or a superquadric': 'exponentes de 1, o una supercuádrica',
  'keys[{0}]: it has {1}, but the object has {2}': 'keys[{0}]: tiene {1}, pero el objeto tiene {2}',
  Quadrics: 'Cuádricas',
  'Other equations': 'Otras ecuaciones',
  'Periodic surfaces': 'Superficies periódicas',
  'Algebraic surfaces': 'Superficies algebraicas',
  Starboard: 'Estribor',
  Port: 'Babor',
  Hull: 'Casco',
  Ocean: 'Océano',
  Vase: 'Jarrón',
  'Car bonnet': 'Capó de coche',
  'Boat hull': 'Casco de barco',
  'Give its mesh {0} cells': 'Dale {0} celdas a su malla',
  'Make it thicker': 'Hazla más gruesa',
  'A shell is too thin for its mesh, which may have holes. {0}.':
    'Una cáscara es demasiado fina para su malla, que puede tener agujeros. {0}.',
  'One blob is too small beside those that it touches for the limit of 1,024 cells, and may be lost.':
    'Una metabola es demasiado pequeña, junto a las que toca, para el límite de 1024 celdas, y puede perderse.',
  'keys[{0}]: its time is {1}, after {2}; the times of keys must increase':
    'keys[{0}]: su tiempo es {1}, después de {2}; los tiempos de las claves deben crecer',
  Matte: 'Mate',
  Plastic: 'Plástico',
  Metal: 'Metal',
  'Mirror (chrome)': 'Espejo (cromo)',
  Glass: 'Vidrio',
  Cel: 'Dibujo animado',
  Normals: 'Normales',
  Water: 'Agua',
  Jelly: 'Gelatina',
  Lava: 'Lava',
  'Falling glyphs': 'Lluvia de glifos',
  'either a pattern or an image': 'un patrón o una imagen',
  'a data: address of a PNG, JPEG or WebP image, in base64':
    'una dirección data: de una imagen PNG, JPEG o WebP, en base64',
  '{0}: expected groups of {1} bytes, in base64': '{0}: se esperaban grupos de {1} bytes, en base64',
  'vertex {0} is past the limit of ±{1}': 'el vértice {0} supera el límite de ±{1}',
  'face {0} needs three or more of the {1} vertices': 'la cara {0} necesita tres o más de los {1} vértices',
  'the scene has version {0}, newer than the version {1} that this Loftline reads; update Loftline to open it':
    'la escena tiene la versión {0}, posterior a la versión {1} que lee este Loftline; actualiza Loftline para abrirla',
  'the id {0} already belongs to objects[{1}]': 'el identificador {0} ya pertenece a objects[{1}]',
  'Unknown fields were left out: {0}.': 'Se omitieron campos desconocidos: {0}.',
  'Textures are not shown, since these images are missing: {0}.':
    'No se muestran las texturas, porque faltan estas imágenes: {0}.',
  'a colour such as "#80a0c0"': 'un color como "#80a0c0"',
  '{0} is missing': 'falta {0}',
  '{0}expected {1}, but found {2}': '{0}se esperaba {1}, pero se encontró {2}',
  Shapes: 'Formas',
  Materials: 'Materiales',
  'a list of points': 'una lista de puntos',
  'pinned: there is no point {0}': 'pinned: no existe el punto {0}',
  '{0}.{1}: min is {2}, which is not below its max of {3}':
    '{0}.{1}: min es {2}, que no es menor que su max de {3}',
  'the object {0} is turned inside out: its faces run counter-clockwise':
    'el objeto {0} está del revés: sus caras giran en sentido antihorario',
  'the edges {0} and {1} {2}': 'las aristas {0} y {1} {2}',
  'the faces {0} and {1} cut each other, at the edge {2}': 'las caras {0} y {1} se cortan, en la arista {2}',
  'between the vertices {0} and {1}': 'entre los vértices {0} y {1}',
  'the faces at the edge {0} run the same way along it, or are more than two':
    'las caras de la arista {0} la recorren en el mismo sentido, o son más de dos',
  'it is not closed: the edge {0} has only one face': 'no está cerrado: la arista {0} solo tiene una cara',
  'the vertices {0} and {1} lie at one place': 'los vértices {0} y {1} están en el mismo sitio',
  'the vertices of {0} are collinear': 'los vértices de {0} son colineales',
  '{0} is not planar: {1} lies {2} off its plane': '{0} no es plana: {1} queda a {2} de su plano',
  'a vertex': 'un vértice',
  '{0} lies outside {1}': '{0} queda fuera de {1}',
  '{0} lies outside {1}, within another inner loop':
    '{0} queda fuera de {1}, dentro de otra frontera interior',
  '{0} runs the same way round as its face': '{0} gira en el mismo sentido que su cara',
  'V − E + F − R = {0} − {1} + {2} − {3} = {4}; {5}genus {6}':
    'V − E + F − R = {0} − {1} + {2} − {3} = {4}; {5}género {6}',
  Valid: 'Válido',
  'line {0}: error: {1}': 'línea {0}: error: {1}',
  'line {0}: warning: {1}': 'línea {0}: aviso: {1}',
  'the name of {0} {1} is repeated from line {2}': '{0} {1} repite el nombre de la línea {2}',
  'the inner loop {0} has no face before it': 'la frontera interior {0} no tiene ninguna cara antes',
  '{0} is an unknown keyword; a line starts with {1} or #':
    '{0} es una palabra clave desconocida; una línea empieza por {1} o #',
  'it has the wrong number of fields: {0} for {1}': 'el número de campos es incorrecto: {0} para {1}',
  '{0} comes after the first colour, on line {1}':
    '{0} va después del primer color, que está en la línea {1}',
  "the words after the object's name are ignored: {0}":
    'se ignoran las palabras que siguen al nombre del objeto: {0}',
  '{0} comes before the first object': '{0} va antes del primer objeto',
  'the colour {0} is out of range: its parts go from 0 to 1':
    'el color {0} está fuera de rango: sus componentes van de 0 a 1',
  '{0} is out of order: vertices come first, then edges, then faces':
    '{0} está fuera de orden: primero van los vértices, luego las aristas y luego las caras',
  'there is no object; start one with "objeto NAME"': 'no hay ningún objeto; empieza uno con "objeto NOMBRE"',
  '{0} {1} is unknown': 'no se conoce {0} {1}',
  'the edge {0}': 'la arista {0}',
  '{0} has the vertex {1} at both ends': '{0} tiene el vértice {1} en ambos extremos',
  '{0} has the same face, {1}, on both sides': '{0} tiene la misma cara, {1}, a ambos lados',
  'the wing {0} of {1} is the edge itself': 'el ala {0} de {1} es la propia arista',
  'the wing {0} of {1} repeats its {2}, {3}': 'el ala {0} de {1} repite su {2}, {3}',
  '{0} is missing from {1}, on line {2}': '{0} falta en {1}, en la línea {2}',
  'the wing {0} of {1} is {2}, but {3} lists {4} {5} it':
    'el ala {0} de {1} es {2}, pero {3} pone {4} {5} de ella',
  '{0} has {1}, and needs at least three': '{0} tiene {1}, y necesita al menos tres',
  'the edge {0} stands twice in {1}': 'la arista {0} aparece dos veces en {1}',
  '{0} lists the edge {1}, which has it on neither side, on line {2}':
    '{0} incluye la arista {1}, que no la tiene a ningún lado, en la línea {2}',
  '{0} is open: {1} ends at the vertex {2}, where {3} does not start':
    '{0} está abierta: {1} termina en el vértice {2}, donde no empieza {3}',
  'the vertex {0} stands twice in {1}': 'el vértice {0} aparece dos veces en {1}',
  'the object {0} has {1}, and needs at least four': 'el objeto {0} tiene {1}, y necesita al menos cuatro',
  'the vertex {0} belongs to no edge': 'el vértice {0} no pertenece a ninguna arista',
  'the face {0} is repeated: it has a colour on line {1}':
    'la cara {0} está repetida: ya tiene color en la línea {1}',
  '{0} has no colour': '{0} no tiene color',
  'the weight': 'el peso',
  'the degree in {0} is {1}; the limit is a whole number from 1 to {2}':
    'el grado en {0} es {1}; debe ser un número entero entre 1 y {2}',
  'the size in {0} is {1}, but degree {2} needs a whole number of at least {3} points':
    'el tamaño en {0} es {1}, pero el grado {2} necesita un número entero de al menos {3} puntos',
  'a net of size {0} × {1} is past the limit of {2} control points per surface':
    'una red de {0} × {1} supera el límite de {2} puntos de control por superficie',
  'knots in {0}: {1}': 'nudos en {0}: {1}',
  'found {0}, but {1} points of degree {2} need {3}': 'hay {0}, pero {1} puntos de grado {2} necesitan {3}',
  'knot {0} is {1}, not a finite number': 'el nudo {0} es {1}, y no un número finito',
  'knot {0} is {1}, past the limit of ±{2}': 'el nudo {0} es {1}, y supera el límite de ±{2}',
  'knot {0} is {1}, after {2}; knots must not decrease':
    'el nudo {0} es {1}, después de {2}; los nudos no pueden decrecer',
  'knot {0} repeats {1} more than the {2} times that degree {3} allows':
    'el nudo {0} repite {1} más de las {2} veces que permite el grado {3}',
  'the domain is empty: knots {0} and {1} are both {2}':
    'el dominio está vacío: los nudos {0} y {1} valen ambos {2}',
  'expected [x, y, z, w], but found {0}': 'se esperaba [x, y, z, w], pero se encontró {0}',
  '{0} is {1}, not a finite number': '{0} es {1}, y no un número finito',
  '{0} is {1}, past the limit of ±{2}': '{0} es {1}, y supera el límite de ±{2}',
  'the weight is {0}; it must be {1}': 'el peso es {0}; debe ser {1}',
  'at least 1e-30': 'al menos 1e-30',
  'greater than zero': 'mayor que cero',
  'points: found {0}, but size {1} × {2} needs {3}':
    'points: hay {0}, pero un tamaño de {1} × {2} necesita {3}',
  '{0} = {1} lies outside the domain, which runs from {2} to {3}':
    '{0} = {1} queda fuera del dominio, que va de {2} a {3}',
  'a Coons patch needs four curves whose ends meet':
    'un parche de Coons necesita cuatro curvas cuyos extremos se toquen',
  "the sections' weights differ too much for a smooth loft; make it straight, or add a section":
    'los pesos de las secciones difieren demasiado para un solevado suave; hazlo recto, o añade una sección',
  'two of the curves lie on top of each other; move one first':
    'dos de las curvas están superpuestas; mueve antes una',
  'one of the surfaces is closed, and has no edge to match':
    'una de las superficies es cerrada, y no tiene borde que igualar',
  'the neighbour has no tangent along that edge': 'la vecina no tiene tangente a lo largo de ese borde',
  'the angle must be above 0 and at most 360 degrees':
    'el ángulo debe ser mayor que 0 y de 360 grados como máximo',
  'the curve lies on the axis; choose another': 'la curva está sobre el eje; elige otro',
  "the tube's radius must be below the ring's": 'el radio del tubo debe ser menor que el del anillo',
  'the rail has no length': 'el carril no tiene longitud',
  'the net can be no larger than the {0} measured points':
    'la red no puede ser mayor que los {0} puntos medidos',
  'that would need a weight below zero; rebuild it instead':
    'eso exigiría un peso negativo; mejor reconstrúyela',
  'there is no inner knot at {0} = {1}': 'no hay ningún nudo interior en {0} = {1}',
  'a periodic direction needs three rows of its own': 'una dirección periódica necesita tres filas propias',
  'a periodic direction needs three rows of its own; refine it in {0} first':
    'una dirección periódica necesita tres filas propias; refínala antes en {0}',
  'its keys differ too much in shape, or in whether they are closed, to be changed alike':
    'sus claves difieren demasiado en forma, o en si son cerradas, para cambiarlas por igual',
  'the knot at {0} = {1} already stands {2}, the most that degree {3} allows':
    'el nudo en {0} = {1} ya aparece {2}, el máximo que permite el grado {3}',
  'that would be past the limit of {0} per surface': 'eso superaría el límite de {0} por superficie',
  '{0} = {1} lies on the border, so there is nothing to split off':
    '{0} = {1} está en el borde, así que no hay nada que separar',
  'all on one side of that is trimmed away': 'todo lo que queda a un lado está recortado',
  '{0} has {1} that are not planar. Their caps are closed, but not flat.':
    '{0} tiene {1} que no son planas. Sus tapas cierran, pero no son llanas.',
  '{0} has {1} that is not planar. Its cap is closed, but not flat.':
    '{0} tiene {1} que no es plana. Su tapa cierra, pero no es llana.',
  Hyperboloid: 'Hiperboloide',
  'Two sheets': 'Dos hojas',
  Paraboloid: 'Paraboloide',
  Saddle: 'Silla de montar',
  Heart: 'Corazón',
  Tanglecube: 'Cubo enredado',
  'Drilled solid': 'Sólido taladrado',
  Pond: 'Estanque',
  Gyroid: 'Giroide',
  'Schwarz P': 'Schwarz P',
  'Schwarz D': 'Schwarz D',
  Neovius: 'Neovius',
  Scherk: 'Scherk',
  'Gyroid lattice': 'Celosía giroide',
  'Barth sextic': 'Séxtica de Barth',
  'Clebsch cubic': 'Cúbica de Clebsch',
  'Cayley cubic': 'Cúbica de Cayley',
  'Kummer quartic': 'Cuártica de Kummer',
  'Chmutov quartic': 'Cuártica de Chmutov',
  checker: 'damero',
  dots: 'lunares',
  grid: 'cuadrícula',
  wood: 'madera',
  marble: 'mármol',
  'nothing more': 'nada más',
  boolean: 'true o false',
  Paw: 'Pata',
  Mug: 'Taza',
  Flange: 'Brida',
  Drops: 'Gotas',
  'Lava lamp': 'Lámpara de lava',
  'Chrome wave': 'Ola de cromo',
  Pool: 'Piscina',
  'The shape is empty, or thinner than a cell of its mesh.':
    'La forma está vacía, o es más fina que una celda de su malla.',
  'Nowhere do the blobs reach the threshold. Lower it, or make a blob stronger.':
    'Las metabolas no alcanzan el umbral en ningún sitio. Bájalo, o da más fuerza a una.',
  coincide: 'coinciden',
  overlap: 'se solapan',
  cross: 'se cruzan',
  'the object': 'el objeto',
  'the vertex': 'el vértice',
  'the edge': 'la arista',
  'the face': 'la cara',
  'the inner loop': 'la frontera interior',
  'the colour': 'el color',
  after: 'después',
  before: 'antes',
};
