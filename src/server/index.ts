/** Serves the built editor. It listens on loopback unless told otherwise, and never makes a request. */
export { startServer } from './start-server.ts';
