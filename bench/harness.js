export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[sorted.length >> 1];
}

/** A page in a process of its own, cross-origin isolated so that its clock ticks in microseconds. */
export async function openIsolated(browser, url, viewport) {
  const context = await browser.newContext({ viewport });
  await context.route('**/*', async (route) => {
    const response = await route.fetch();
    const isolation = {
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    };
    const blank = route.request().url().endsWith('/blank') && {
      status: 200,
      contentType: 'text/html',
      body: '<!doctype html>',
    };
    await route.fulfill({ response, headers: { ...response.headers(), ...isolation }, ...blank });
  });
  const page = await context.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.goto(url);
  return page;
}
