/** Reading and writing files. */
export const FILES = {
  Untitled: 'Sin título',
  'the file has {0} MB, past the limit of {1} MB': 'el archivo ocupa {0} MB y supera el límite de {1} MB',
  'a list of {0}': 'una lista de {0}',
  'an object': 'un objeto',
  '"{0}"': '«{0}»',
  'its edges could not be laid on its surface': 'sus aristas no se pudieron tender sobre su superficie',
  'its surface is endless, and it has no edges in space':
    'su superficie es infinita, y no tiene aristas en el espacio',
  'it has no area': 'no tiene área',
  'its curve has no parts': 'su curva no tiene partes',
  'its axis has no direction': 'su eje no tiene dirección',
  'its edges wind around its surface again and again':
    'sus aristas dan vueltas y más vueltas a su superficie',
  'it has no extent': 'no tiene extensión',
  '{0} is {1}; it must be a whole number above zero': '{0} es {1}; debe ser un número entero mayor que cero',
  'x, y and z of {0}': 'x, y y z para {0}',
  'line {0}': 'línea {0}',
  '{0} points do not make a square patch; give its two degrees instead':
    '{0} puntos no forman un parche cuadrado; indica sus dos grados',
  'the degrees or the point count of patch {0} of {1}':
    'los grados o el número de puntos del parche {0} de {1}',
  'point {0} of {1} in patch {2}': 'el punto {0} de {1} del parche {2}',
  'the 16 point numbers of patch {0} of {1}': 'los 16 números de punto del parche {0} de {1}',
  'the number of points, after the {0} announced': 'el número de puntos, tras lo anunciado ({0})',
  'the number of points': 'el número de puntos',
  'its number': 'su número',
  'point {0} of {1}': 'el punto {0} de {1}',
  'line {0}: there is no point {1}; the points are numbered from {2} to {3}':
    'línea {0}: no existe el punto {1}; los puntos van del {2} al {3}',
  'the number of patches': 'el número de parches',
  'The patch was read as {0} points. If those numbers are degrees, the file is cut off.':
    'El parche se leyó como de {0} puntos. Si esos números son grados, el archivo está truncado.',
  '{0} is rational, and a .bpt file cannot hold weights; write geomdl .json or .loft to keep its shape':
    '{0} es racional, y un archivo .bpt no admite pesos; escribe .json de geomdl o .loft para conservar su forma',
  '{0}; on line {1}, {2}': '{0}; en la línea {1}, {2}',
  'The solid has {0}.': 'El sólido tiene {0}.',
  'the solid {0} has {1}': 'el sólido {0} tiene {1}',
  'a .brp file holds a solid or a closed polygon mesh, and there is none':
    'un archivo .brp contiene un sólido o una malla poligonal cerrada, y no hay ninguno',
  'Left out {0}.': 'Se ha omitido lo siguiente: {0}.',
  'The written solid has {0}.': 'El sólido escrito tiene {0}.',
  'it is past the limit of {0} faces or {1} control points':
    'supera el límite de {0} caras o {1} puntos de control',
  Face: 'Cara',
  'the first at ': 'por primera vez en ',
  '{0} more': '{0} más',
  'nothing in it could be read. {0}': 'no se pudo leer nada de su contenido. {0}',
  'it holds no surface': 'no contiene ninguna superficie',
  'they lie on one line': 'están en una misma recta',
  'they are scattered, or form one row. They must stand in full rows along two axes, or be listed row by row. A table of heights needs x along its top and y down its side':
    'están dispersos, o forman una sola fila. Deben formar filas completas a lo largo de dos ejes, o figurar fila por fila. Una tabla de alturas necesita x en la cabecera e y en el lateral',
  'lines {0} and {1} are both at {2}': 'las líneas {0} y {1} están ambas en {2}',
  '{0} places need {1}, the first at {2}': '{0} posiciones necesitan {1}; el primero, en {2}',
  'the {0} are not a grid: {1}': 'los {0} no forman una cuadrícula: {1}',
  'a list': 'una lista',
  'type is {0}, but only surfaces can be opened': 'type es {0}, pero solo se pueden abrir superficies',
  'count is {0}, but data holds {1}': 'count es {0}, pero data contiene {1}',
  'data holds no surface': 'data no contiene ninguna superficie',
  'found {0} for {1}': 'hay {0} para {1}',
  'points[{0}]: expected [x, y, z], but found {1}':
    'points[{0}]: se esperaba [x, y, z], pero se encontró {1}',
  'surface {0}': 'superficie {0}',
  'Left out {0}: the surfaces are shown whole.':
    'Se ha omitido lo siguiente: {0}. Las superficies se muestran enteras.',
  Surface: 'Superficie',
  'Left out the animation, which would take the file past 256 MB. Choose a larger tolerance.':
    'Se omite la animación, porque el archivo superaría los 256 MB. Elige una tolerancia mayor.',
  'The animation is too quick for its {0} morph targets, and is smoothed. A shorter timeline helps.':
    'La animación es demasiado rápida para sus {0} poses, y se ha suavizado. Ayuda acortar la línea de tiempo.',
  'Left out the animation of surfaces with caps or a thickness.':
    'Se omite la animación de las superficies con tapas o grosor.',
  'Left out the textures.': 'Se omiten las texturas.',
  'GLSL is written for a shape, an equation or blobs, and there is none':
    'el GLSL se escribe para una forma, una ecuación o metabolas, y no hay ninguna',
  '{0}: the entity contains itself': '{0}: la entidad se contiene a sí misma',
  'its conic is degenerate': 'su cónica es degenerada',
  '{0}: the curve has too many parts': '{0}: la curva tiene demasiadas partes',
  'a curve of type {0} is not supported': 'no se admiten curvas de tipo {0}',
  'its trims are given only in the parameters of a conic or a composite curve':
    'sus recortes solo vienen dados en los parámetros de una cónica o de una curva compuesta',
  'a surface of type {0} is not supported': 'no se admiten superficies de tipo {0}',
  'its trims are given only in the parameters of an offset surface':
    'sus recortes solo vienen dados en los parámetros de una superficie desfasada',
  "line {0} lacks its section's letter and number, so the file is cut off or damaged: {1}":
    'a la línea {0} le faltan la letra y el número de su sección, así que el archivo está truncado o dañado: {1}',
  'line {0}: {1} is not a whole number': 'línea {0}: {1} no es un número entero',
  'line {0}: the parameters of this entity are missing; the file may be cut off':
    'línea {0}: faltan los parámetros de esta entidad; puede que el archivo esté truncado',
  '{0} is not a number': '{0} no es un número',
  'its parameters have no end; the file may be cut off':
    'sus parámetros no terminan; puede que el archivo esté truncado',
  'its parameters are those of another type': 'sus parámetros son los de otro tipo',
  'parameter {0} is missing': 'falta el parámetro {0}',
  'parameter {0} is {1}, not a finite number': 'el parámetro {0} es {1}, y no un número finito',
  'parameter {0} is {1}, which is no count of the {2} parameters that it has':
    'el parámetro {0} es {1}, que no puede ser un recuento de los {2} parámetros que tiene',
  'it needs {0} parameters, but has {1}': 'necesita {0} parámetros, pero tiene {1}',
  'it points to the entity {0}, which is not there': 'apunta a la entidad {0}, que no existe',
  '{0}, entity of type {1}: {2}': '{0}, entidad de tipo {1}: {2}',
  'it is binary or compressed IGES; save it as plain IGES':
    'es IGES binario o comprimido; guárdalo como IGES de texto',
  'it ends at line {0} with entities that are not whole; the file may be cut off':
    'termina en la línea {0} con entidades incompletas; puede que el archivo esté truncado',
  'its trims are given only in parameters that its surface does not have':
    'sus recortes solo vienen dados en parámetros que su superficie no tiene',
  'the JSON ends too early; the file seems to be cut off':
    'el JSON termina antes de tiempo; el archivo parece truncado',
  'not valid JSON ({0}) at {1}': 'no es JSON válido ({0}) en {1}',
  'the JSON is nested past the limit of {0} levels': 'el JSON supera el límite de {0} niveles de anidación',
  'line {0}: {1} is {2}, which is not {3}': 'línea {0}: {1} es {2}, en vez de {3}',
  'a number': 'un número',
  '{0} numbers': '{0} números',
  'surface_equation is missing; the file may be cut off':
    'falta surface_equation; puede que el archivo esté truncado',
  'line {0}: surface_equation': 'línea {0}: surface_equation',
  'The file is past the size limit for opening. Delete some keys or objects, and save again.':
    'El archivo supera el tamaño que se puede abrir. Elimina algunas claves u objetos, y vuelve a guardar.',
  'The text of {0} has an error, so its last good form was written.':
    'El texto de {0} tiene un error, así que se escribió su última versión correcta.',
  ' Try the bounds {0}.': ' Prueba con los límites {0}.',
  '{0} has no surface within its bounds. {1}{2}': '{0} no tiene superficie dentro de sus límites. {1}{2}',
  'a repeated shape crosses the wall of its cell': 'una forma repetida cruza la pared de su celda',
  'its equation jumps or is undefined': 'su ecuación salta o no está definida',
  '{0} is capped, but still open where {1}.': '{0} tiene tapas, pero la malla sigue abierta donde {1}.',
  'the tolerance is {0}; it must be above zero': 'la tolerancia es {0}; debe ser mayor que cero',
  'there is nothing to export. {0}': 'no hay nada que exportar. {0}',
  'The surfaces have no area.': 'Las superficies no tienen área.',
  'line {0}: {1}': 'línea {0}: {1}',
  'the file ends before {0}; it seems to be cut off': 'el archivo termina sin {0}; parece truncado',
  '; the file seems to be cut off': '; el archivo parece truncado',
  'expected {0}, but found {1}{2}': 'se esperaba {0}, pero hay {1}{2}',
  'the file goes on after the {0} that it announces': 'el archivo continúa después de lo que anuncia ({0})',
  'line {0} has an empty cell where a number is needed':
    'la línea {0} tiene una celda vacía donde hace falta un número',
  'line {0}: {1} is not a finite number': 'línea {0}: {1} no es un número finito',
  'line {0} has {1}, where line {2} has {3}: {4}':
    'la línea {0} tiene {1}, mientras que la línea {2} tiene {3}: {4}',
  'there are more points than the limit of {0} per surface':
    'hay más puntos que el límite de {0} por superficie',
  'found {0}, but a surface needs a grid of at least 2 × 2':
    'hay {0}, pero una superficie necesita una cuadrícula de al menos 2 × 2',
  'A comma within a number was taken to stand between thousands.':
    'Una coma dentro de un número se tomó como separador de miles.',
  'line {0} has {1}, but a point needs x, y and z: {2}':
    'la línea {0} tiene {1}, pero un punto necesita x, y y z: {2}',
  'Columns {0} were taken for x, y and z. To choose others, name them in a header.':
    'Las columnas {0} se tomaron como x, y y z. Para elegir otras, nómbralas en una cabecera.',
  'rhino3dm failed on it; the file may be damaged':
    'rhino3dm falló al leerlo; puede que el archivo esté dañado',
  'it has no NURBS form': 'no tiene forma NURBS',
  Mesh: 'Malla',
  '{0}: the block contains itself': '{0}: el bloque se contiene a sí mismo',
  'it is empty, or linked to another file': 'está vacío, o vinculado a otro archivo',
  'object {0}': 'objeto {0}',
  'rhino3dm cannot read its {0} bytes; the file is cut off or damaged, or of a newer Rhino':
    'rhino3dm no puede leer sus {0} bytes; el archivo está truncado o dañado, o es de un Rhino más reciente',
  'rhino3dm refused the trims of {0}': 'rhino3dm rechazó los recortes de {0}',
  '{0}; the file is not UTF-8, so try saving it as that':
    '{0}; el archivo no está en UTF-8, así que prueba a guardarlo con esa codificación',
  'The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.':
    'El archivo no está en UTF-8, así que se leyó como Windows-1252. Si los nombres se ven mal, guárdalo en UTF-8.',
  '{0} is not supported': 'no se admite {0}',
  ' and ': ' y ',
  'its knots have multiplicities that its degree does not allow':
    'sus nudos tienen multiplicidades que su grado no permite',
  'it lies in another file, {0}': 'está en otro archivo, {0}',
  'its brackets are nested past the limit of {0}':
    'sus paréntesis superan el límite de {0} niveles de anidación',
  'it has a bracket too many': 'le sobra un paréntesis',
  'its brackets do not match': 'sus paréntesis no casan',
  'a finite number': 'un número finito',
  'a reference': 'una referencia',
  '{0}: value {1} should be {2}': '{0}: el valor {1} debería ser {2}',
  'line {0}: {1} is no entity': 'línea {0}: {1} no es una entidad',
  'it ends at line {0}, before the end of its data; the file may be cut off':
    'termina en la línea {0}, antes del final de sus datos; puede que el archivo esté truncado',
  '{0}: it refers to #{1}, which is not there': '{0}: hace referencia a #{1}, que no existe',
  'line {0}, #{1}': 'línea {0}, #{1}',
  'there is nothing to export: {0}': 'no hay nada que exportar: {0}',
  'every object is hidden': 'todos los objetos están ocultos',
  'the scene is empty': 'la escena está vacía',
  'there is nothing to export but curves; make a surface from them, or save a .loft scene':
    'no hay nada que exportar salvo curvas; crea una superficie con ellas, o guarda una escena .loft',
  'this format holds only splines; write a mesh or a .loft scene for other objects':
    'este formato solo admite splines; para otros objetos, escribe una malla o una escena .loft',
  'Left out caps and thickness, which only meshes hold.':
    'Se omiten las tapas y el grosor, que solo caben en las mallas.',
  'Left out the trims of {0}; STEP, IGES and .3dm keep them.':
    'Se omiten los recortes de {0}; STEP, IGES y .3dm los conservan.',
  'it should hold {0}, but ends after {1}; the file may be cut off':
    'debería contener {0}, pero termina tras {1}; puede que el archivo esté truncado',
  'line {0}: a vertex needs three numbers': 'línea {0}: un vértice necesita tres números',
  'line {0}: a facet needs three vertices': 'línea {0}: una faceta necesita tres vértices',
  'it ends at line {0} without "endsolid"; the file may be cut off':
    'termina en la línea {0} sin "endsolid"; puede que el archivo esté truncado',
  'triangle {0} has a coordinate that is not a finite number':
    'el triángulo {0} tiene una coordenada que no es un número finito',
  'it holds no triangle': 'no contiene ningún triángulo',
  'STL holds about 7 digits, so vertices this far from the origin move by up to {0}. OBJ and GLB keep them in place.':
    'STL guarda unas 7 cifras, así que los vértices tan alejados del origen se mueven hasta {0}. OBJ y GLB los dejan en su sitio.',
  'the file is empty': 'el archivo está vacío',
  'it holds binary data': 'contiene datos binarios',
  'it starts with {0}': 'empieza por {0}',
  'the format is not one that Loftline opens ({0}): {1}': 'Loftline no abre este formato (abre {0}): {1}',
  'cannot write {0} files; choose one of {1}': 'no se pueden escribir archivos {0}; elige entre {1}',
  'line {0}: "{1}" is missing; the file may be cut off':
    'línea {0}: falta "{1}"; puede que el archivo esté truncado',
  'line {0}: each curve of a loop needs two parameters and its number':
    'línea {0}: cada curva de un contorno necesita dos parámetros y su número',
  'line {0}: there is no curv2 number {1}': 'línea {0}: no existe el curv2 número {1}',
  'line {0}: a trim of the type {1} is not supported': 'línea {0}: no se admiten recortes de tipo {1}',
  'line {0}: there is no vertex {1}; {2} have been given so far':
    'línea {0}: no existe el vértice {1}; hasta aquí se han dado {2}',
  'line {0}: the vertex lacks a coordinate; the file may be cut off':
    'línea {0}: al vértice le falta una coordenada; puede que el archivo esté truncado',
  'line {0}: a face needs three vertices or more; the file may be cut off':
    'línea {0}: una cara necesita tres vértices o más; puede que el archivo esté truncado',
  'line {0}: the surface named here never ends, so the file is cut off':
    'línea {0}: la superficie que se nombra aquí no termina, así que el archivo está truncado',
  'the type {0} is not supported': 'no se admite el tipo {0}',
  'its polygons': 'sus polígonos',
  string: 'un texto',
  'Bézier patch files': 'archivos de parches de Bézier',
  Rhino: 'Rhino',
  STL: 'STL',
  STEP: 'STEP',
  IGES: 'IGES',
  '.brp solids': 'sólidos .brp',
  OBJ: 'OBJ',
  'Offset surfaces have no exact spline, and were fitted to about 1e-5 of their size.':
    'Las superficies desfasadas no tienen un spline exacto, y se ajustaron con un error de unos 1e-5 de su tamaño.',
  'The scene has no units, so they were written as millimetres.':
    'La escena no tiene unidades, así que se escribieron milímetros.',
  'geomdl JSON': 'JSON de geomdl',
  'invalid number format': 'número mal escrito',
  'property name expected': 'se esperaba un nombre de propiedad',
  'value expected': 'se esperaba un valor',
  'colon expected': 'se esperaban dos puntos',
  'comma expected': 'se esperaba una coma',
  'close brace expected': 'se esperaba una llave de cierre',
  'close bracket expected': 'se esperaba un corchete de cierre',
  'end of file expected': 'se esperaba el final del archivo',
  'unexpected end of string': 'texto sin cerrar',
  'invalid escape character': 'carácter de escape no válido',
  'invalid symbol': 'símbolo no válido',
  'SURFER files': 'archivos de SURFER',
  'Loftline scenes': 'escenas de Loftline',
  'CSV and XYZ points': 'puntos CSV y XYZ',
  shapes: 'formas',
};
