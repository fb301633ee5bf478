/** Puts webxr-polyfill's Cardboard in the place of the browser's WebXR. It stays until the page closes. */
export async function installCardboard(): Promise<void> {
  // The polyfill installs nothing where any of WebXR exists, even a WebXR that cannot do VR.
  const globals = Object.getOwnPropertyNames(window).filter((name) => /^XR[A-Z]/.test(name));
  for (const name of globals) Reflect.deleteProperty(window, name);
  for (const owner of [Navigator.prototype, navigator]) Reflect.deleteProperty(owner, 'xr');
  for (const name of ['WebGLRenderingContext', 'WebGL2RenderingContext'] as const)
    if (name in window) Reflect.deleteProperty(window[name].prototype, 'makeXRCompatible');

  const { default: WebXRPolyfill } = await import('webxr-polyfill');
  new WebXRPolyfill({
    webvr: false,
    cardboardConfig: {
      // It would fetch a list of phones from another host.
      DPDB_URL: '',
      // It would play a hidden video. The session takes the screen's wake lock instead.
      MOBILE_WAKE_LOCK: false,
      // They would cover the first seconds even of a phone that is on its side already.
      ROTATE_INSTRUCTIONS_DISABLED: innerWidth > innerHeight,
      // Of the screen's pixels. The default of a half leaves the panel hard to read.
      BUFFER_SCALE: 0.75,
    },
  });
}
