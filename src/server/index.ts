/** Serves the built editor, its live link and the gallery. It listens on loopback unless told otherwise, and connects to nothing but its database. */
export { openStore } from './gallery/open-gallery.ts';
export { startServer } from './start-server.ts';
