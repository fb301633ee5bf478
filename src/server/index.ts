/** Serves the built editor and its live link. It listens on loopback unless told otherwise, and never makes a request. */
export { startServer } from './start-server.ts';
