import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';

export function createRoutes(editorFolder: string): Hono {
  const app = new Hono();
  app.use(compress());
  app.use(async (context, next) => {
    await next();
    // The names under assets/ change with their content; the page that lists them must be asked for anew.
    const lasting = context.res.ok && context.req.path.startsWith('/assets/');
    context.header('Cache-Control', lasting ? 'public, max-age=31536000, immutable' : 'no-cache');
    context.header('X-Content-Type-Options', 'nosniff');
  });
  // The shortest address to type in a headset. A mistyped code gets the editor too, which says so.
  app.get('/:code{[0-9]{1,12}}', (context) => context.redirect(`./#link=${context.req.param('code')}`));
  app.get('*', serveStatic({ root: editorFolder }));
  return app;
}
