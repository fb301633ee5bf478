declare module 'webxr-polyfill' {
  const WebXRPolyfill: new (config: { webvr: boolean; cardboardConfig: Record<string, unknown> }) => object;
  export default WebXRPolyfill;
}
