/** Links, headsets and the gallery. */
export const SHARING = {
  'Enter VR': 'Entrar en RV',
  'Leave VR': 'Salir de RV',
  Recentre: 'Recentrar',
  'Link a headset or another device…': 'Vincular un visor u otro dispositivo…',
  'Join with a code…': 'Unirse con un código…',
  'End or leave the link': 'Terminar o dejar el vínculo',
  'Share…': 'Compartir…',
  'link url copy send embed iframe':
    'enlace url copiar enviar insertar en página incrustar iframe link embed',
  'Gallery…': 'Galería…',
  'Publish to the gallery…': 'Publicar en la galería…',
  'The scene is empty.': 'La escena está vacía.',
  'The live link needs the server of "loftline serve", which did not answer.':
    'El vínculo en vivo necesita el servidor de "loftline serve", que no respondió.',
  '{0} The scene stays as it is here.': '{0} La escena se queda aquí como está.',
  'The link was ended.': 'El vínculo ha terminado.',
  'The link has stopped: {0}.': 'El vínculo se ha detenido: {0}.',
  'The link could not take a change, so it was taken back: {0}.':
    'El vínculo no admitió un cambio, así que se deshizo: {0}.',
  'Changes from the link': 'Cambios del vínculo',
  'The scene is too large for this server.': 'La escena es demasiado grande para este servidor.',
  'The gallery is offline: no Loftline server answers at this address.':
    'La galería está sin conexión: en esta dirección no responde ningún servidor de Loftline.',
  'This link was made by a newer Loftline. Reload the page, or update Loftline, to open it.':
    'Este enlace se creó con un Loftline más reciente. Recarga la página, o actualiza Loftline, para abrirlo.',
  'This link is damaged, or was cut short. Ask for the whole link, or for a file.':
    'Este enlace está dañado o incompleto. Pide el enlace entero, o un archivo.',
  "This link's scene is past the limit of {0} MB.": 'La escena de este enlace supera el límite de {0} MB.',
  "This link's scene cannot be opened": 'No se puede abrir la escena de este enlace',
  'Opening the scene': 'Abriendo la escena',
  "The scene is past the gallery's limit of {0} MB.": 'La escena supera el límite de {0} MB de la galería.',
  'at most {0} characters': 'como máximo {0} caracteres',
  'text without null characters or broken Unicode': 'un texto sin caracteres nulos ni Unicode roto',
  'a name': 'un nombre',
  'it is past the limit of {0} kB': 'supera el límite de {0} kB',
  'it is not a data: address of a PNG, JPEG or WebP image':
    'no es una dirección data: de una imagen PNG, JPEG o WebP',
  'the request is not JSON in UTF-8': 'la petición no es JSON en UTF-8',
  'a field that Loftline does not know is nested too deeply':
    'un campo que Loftline no conoce tiene demasiados niveles de anidación',
  'the request changes nothing': 'la petición no cambia nada',
  'the snapshot opens no document': 'la instantánea no abre ningún documento',
  '32 hexadecimal digits': '32 cifras hexadecimales',
  'the message is not JSON': 'el mensaje no es JSON',
  "the scene needs a message of {0} MB, past the link's limit of {1} MB":
    'la escena necesita un mensaje de {0} MB, y el límite del vínculo es de {1} MB',
  'a list of numbers': 'una lista de números',
  'points: {0} need {1} values, not {2}': 'points: {0} necesitan {1} valores, no {2}',
  'its control net or its keys have been changed meanwhile':
    'su red de control o sus claves han cambiado entretanto',
  'points: indices[{0}] names no point of this net':
    'points: indices[{0}] no designa ningún punto de esta red',
  'there is no field {0}': 'no existe el campo {0}',
  "the scene would hold {0} points, past the link's limit of {1}":
    'la escena tendría {0} puntos, y el límite del vínculo es de {1}',
  'Too many changes came from this address. Wait {0}, and try again.':
    'Han llegado demasiados cambios desde esta dirección. Espera {0} y vuelve a intentarlo.',
  'The server does not know this address. Start it with --public-url.':
    'El servidor no conoce esta dirección. Arráncalo con --public-url.',
  "Only this server's own pages may change the gallery.":
    'Solo las páginas de este servidor pueden cambiar la galería.',
  'The request was cut off.': 'La petición se cortó.',
  'The gallery is busy. Try again in a moment.':
    'La galería está ocupada. Vuelve a intentarlo en un momento.',
  'There is no such scene in the gallery. It may have been deleted.':
    'Esa escena no está en la galería. Puede que se haya eliminado.',
  "The gallery's disk is full.": 'El disco de la galería está lleno.',
  'The gallery cannot use its database right now.':
    'La galería no puede usar su base de datos en este momento.',
  "This needs the scene's edit token.": 'Hace falta el token de edición de la escena.',
  'That is not the edit token of this scene.': 'Ese no es el token de edición de esta escena.',
  'The cursor is not one that this gallery gave.': 'Ese cursor no lo dio esta galería.',
  'The gallery has no such route.': 'La galería no tiene esa ruta.',
  'the scene could not be checked within the limit of {0} seconds':
    'la escena no se pudo comprobar en el límite de {0} segundos',
  'the message is not text': 'el mensaje no es texto',
  'This page and the server are of different versions. Reload the page.':
    'Esta página y el servidor son de versiones distintas. Recarga la página.',
  'this connection is on a link already': 'esta conexión ya está en un vínculo',
  'Join a link first, with its code.': 'Únete antes a un vínculo, con su código.',
  'The link was ended on the other device.': 'El vínculo se terminó en el otro dispositivo.',
  'This server has reached its limit of {0} links.': 'Este servidor ha llegado a su límite de {0} vínculos.',
  'This link has reached its limit of {0} devices.':
    'Este vínculo ha llegado a su límite de {0} dispositivos.',
  'Too many wrong codes were tried. Wait {0}, and try again.':
    'Se probaron demasiados códigos erróneos. Espera {0} y vuelve a intentarlo.',
  'That code is wrong, or it has expired. Check it, or get a new one on the other device.':
    'Ese código es erróneo o ha caducado. Revísalo, o pide otro en el otro dispositivo.',
  'Pairing code': 'Código de vínculo',
  'Type the code that the other device shows under Link. Its scene opens here, and your own work is kept.':
    'Escribe el código que el otro dispositivo muestra en Vincular. Su escena se abre aquí, y tu trabajo se conserva.',
  'Join with a code': 'Unirse con un código',
  Join: 'Unirse',
  'a pairing code has six digits': 'un código de vínculo tiene seis cifras',
  'Connecting…': 'Conectando…',
  'Reconnecting…': 'Reconectando…',
  'Linked with {0}': 'Vinculado con {0}',
  'Waiting for a device': 'Esperando un dispositivo',
  '{0} Stop Loftline, and start it with ': '{0} Detén Loftline, y arráncalo con ',
  'Only this computer, and a headset on its USB cable, can reach this address. Is the headset on Wi-Fi?':
    'Solo este equipo, y un visor conectado a él por USB, llegan a esta dirección. ¿El visor va por wifi?',
  'The link works at this address, but VR needs HTTPS.':
    'El vínculo funciona en esta dirección, pero la RV necesita HTTPS.',
  "Scan the code, or type this in the headset's browser:":
    'Escanea el código, o escribe esto en el navegador del visor:',
  'If it warns of the certificate, choose Advanced, and proceed.':
    'Si avisa del certificado, elige Configuración avanzada y continúa.',
  'Press VR there. Edits then show on both sides.': 'Pulsa RV allí. Los cambios se verán en ambos lados.',
  'Pairing code ': 'Código de vínculo ',
  'On another network: {0}': 'En otra red: {0}',
  'New code': 'Otro código',
  'End the link': 'Terminar el vínculo',
  'Link a headset or another device': 'Vincular un visor u otro dispositivo',
  'The code expires in {0}:{1}': 'El código caduca en {0}:{1}',
  'The code has expired': 'El código ha caducado',
  'Leave the link': 'Dejar el vínculo',
  'Link::address': 'Enlace',
  'Embed in a page': 'Insertar en una página',
  'This address works only on this computer. For others, send a file, or put Loftline on a server.':
    'Esta dirección solo funciona en este equipo. Para otras personas, envía un archivo o pon Loftline en un servidor.',
  'Making the link…': 'Creando el enlace…',
  Share: 'Compartir',
  'Save a file': 'Guardar un archivo',
  'It has {0} characters, and some chat programs cut that short. The gallery gives a short one.':
    'Tiene {0} caracteres, y algunos programas de mensajería lo cortan. La galería da uno corto.',
  'The link holds the scene and the view as they are now. Nothing is uploaded.':
    'El enlace contiene la escena y la vista tal como están ahora. No se sube nada.',
  'This scene needs more than the {0} characters that a link may have. Publish it to the gallery, or send it as a file.':
    'Esta escena necesita más de los {0} caracteres que admite un enlace. Publícala en la galería, o envíala como archivo.',
  'The gallery is offline, since no Loftline server answers here. These are the built-in examples.':
    'La galería está sin conexión, porque aquí no responde ningún servidor de Loftline. Estos son los ejemplos incluidos.',
  'Nothing matches.': 'No hay coincidencias.',
  'No published scene matches, but there are some under Examples.':
    'Ninguna escena publicada coincide, pero hay coincidencias en Ejemplos.',
  'Nothing has been published here yet. These are the built-in examples.':
    'Aquí todavía no se ha publicado nada. Estos son los ejemplos incluidos.',
  'Nothing has been published here yet.': 'Aquí todavía no se ha publicado nada.',
  'Published::scenes': 'Publicadas',
  Examples: 'Ejemplos',
  'Search the gallery': 'Buscar en la galería',
  'Search by name, author or description': 'Busca por nombre, autor o descripción',
  'Show more': 'Mostrar más',
  'Publish yours…': 'Publicar la tuya…',
  Gallery: 'Galería',
  Updated: 'Actualizada',
  Published: 'Publicada',
  'Anyone who reaches this server can find it. This browser can update or delete it.':
    'Cualquiera que llegue a este servidor puede encontrarla. Este navegador puede actualizarla o eliminarla.',
  'For scripts': 'Para scripts',
  'Edit token: keep it secret': 'Token de edición: mantenlo en secreto',
  'Show the gallery': 'Ver la galería',
  'Its thumbnail': 'Su miniatura',
  Name: 'Nombre',
  Author: 'Autor',
  Description: 'Descripción',
  'Replace “{0}” in the gallery': 'Reemplazar «{0}» en la galería',
  'Publish to the gallery': 'Publicar en la galería',
  Publish: 'Publicar',
  'Give the scene a name.': 'Ponle un nombre a la escena.',
  'Publishing…': 'Publicando…',
  '{0} Your work is still here, and File › Save keeps it.':
    '{0} Tu trabajo sigue aquí, y Archivo › Guardar lo conserva.',
  Update: 'Actualizar',
  '“{0}” was deleted from the gallery.': 'Se eliminó «{0}» de la galería.',
  'Update {0} with the open scene': 'Actualizar {0} con la escena abierta',
  'Copy the link to {0}': 'Copiar el enlace a {0}',
  'The link was copied.': 'Se copió el enlace.',
  'Browsers allow VR only over HTTPS. Start Loftline with "--https", and open its https:// address.':
    'Los navegadores solo permiten la RV con HTTPS. Arranca Loftline con "--https", y abre su dirección https://.',
  "No headset was found. Connect one to this computer, or open this scene in a headset's own browser or on a phone.":
    'No se encontró ningún visor. Conecta uno a este equipo, o abre esta escena en el navegador del visor o en un teléfono.',
  "This browser has no WebXR. Use Chrome or Edge, or open this scene in a headset's own browser or on a phone.":
    'Este navegador no tiene WebXR. Usa Chrome o Edge, o abre esta escena en el navegador del visor o en un teléfono.',
  "VR was not allowed. Allow it in this site's settings, and press VR again.":
    'No se permitió la RV. Permítela en los ajustes de este sitio, y vuelve a pulsar RV.',
  "VR was not allowed. Press VR yourself, and allow it in this site's settings.":
    'No se permitió la RV. Pulsa RV directamente, y permítela en los ajustes de este sitio.',
  'Another page is using the headset. Leave VR there, and press VR again.':
    'Otra página está usando el visor. Sal de RV allí, y vuelve a pulsar RV.',
  'The headset did not start a session. See that it is on and connected, and press VR again.':
    'El visor no inició una sesión. Comprueba que está encendido y conectado, y vuelve a pulsar RV.',
  "the phone gives no motion data. Allow motion sensors in this site's settings.":
    'el teléfono no da datos de movimiento. Permite los sensores de movimiento en los ajustes de este sitio.',
  'VR could not start: {0}': 'No se pudo iniciar la RV: {0}',
  'Link a headset': 'Vincular un visor',
  'WebGL is not available.': 'WebGL no está disponible.',
  'The graphics were reset, which ended VR. Nothing is lost.':
    'Los gráficos se reiniciaron, y eso terminó la RV. No se ha perdido nada.',
  'Alone on the link': 'Nadie más en el vínculo',
  closed: 'cerrada',
};
