import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { GALLERY_PATH } from '../gallery/index.ts';
import type { Server } from './gallery/refusal.ts';

/**
 * Nothing is loaded from another host, and no script runs from text in the page. regl and WebAssembly generate code, and
 * Tweakpane and CodeMirror add their own styles. Any site may frame the editor, which embedding needs.
 */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "connect-src 'self' data: blob:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export function createRoutes(editorFolder: string, gallery: Hono<Server>): Hono<Server> {
  const app = new Hono<Server>({ strict: false });
  app.use(compress());
  app.use(async (context, next) => {
    await next();
    // The names under assets/ change with their content; the page that lists them must be asked for anew.
    const lasting = context.res.ok && context.req.path.startsWith('/assets/');
    const { headers } = context.res;
    headers.set('Cache-Control', lasting ? 'public, max-age=31536000, immutable' : 'no-cache');
    headers.set('X-Content-Type-Options', 'nosniff');
    headers.set('Content-Security-Policy', POLICY);
  });
  app.route(`/${GALLERY_PATH}`, gallery);
  // The shortest address to type in a headset. A mistyped code gets the editor too, which says so.
  app.get('/:code{[0-9]{1,12}}', (context) => context.redirect(`./#link=${context.req.param('code')}`));
  app.get('*', serveStatic({ root: editorFolder }));
  return app;
}
