import { InputError, sameItems } from '../base/index.ts';
import { Pace, type Editor, type Stage } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { gazeHand, readHand } from './hands.ts';
import { poseOf, type Pose } from './pose.ts';
import { eyeViews, roomPicture } from './room-picture.ts';
import { Room } from './room.ts';

type Device = 'webxr' | 'cardboard';

/** In metres: from nearer than an eye can focus, to across the largest model. */
const DEPTH_RANGE = { depthNear: 0.03, depthFar: 1000 };

/** One immersive session: its events, its frames, and the way back to the desk. */
export class Immersion {
  private readonly editor: Editor;
  private readonly stage: Stage;
  private readonly session: XRSession;
  private readonly space: XRReferenceSpace;
  private readonly layer: XRWebGLLayer;
  private readonly device: Device;
  private readonly over = new AbortController();
  private readonly pace = new Pace('headset');
  private head?: Pose;
  private room?: Room;
  /** The room is laid out anew when one of these changes. */
  private placedFor: unknown[] = [];

  static async start(editor: Editor, stage: Stage, device: Device): Promise<Immersion> {
    const { gl } = stage.graphics;
    if (!gl || !navigator.xr || editor.state.graphics !== 'ready')
      throw new InputError(tr('WebGL is not available.'));
    const optionalFeatures = device === 'webxr' ? ['hand-tracking'] : [];
    const session = await navigator.xr.requestSession('immersive-vr', { optionalFeatures });
    try {
      // On a computer with two graphics cards, this loses the context and restores it on the headset's.
      await gl.makeXRCompatible();
      const space = await session.requestReferenceSpace('local');
      return new Immersion(editor, stage, { session, space, layer: new XRWebGLLayer(session, gl), device });
    } catch (error) {
      await session.end().catch(() => undefined);
      throw error;
    }
  }

  private constructor(
    editor: Editor,
    stage: Stage,
    parts: { session: XRSession; space: XRReferenceSpace; layer: XRWebGLLayer; device: Device },
  ) {
    this.editor = editor;
    this.stage = stage;
    ({ session: this.session, space: this.space, layer: this.layer, device: this.device } = parts);
    editor.interrupt();
    editor.set({ inSession: true, headset: this.device, flying: false, hover: null });
    void this.session.updateRenderState({ baseLayer: this.layer, ...DEPTH_RANGE });
    this.listenToSession();
    this.listenToCanvas();
    this.session.requestAnimationFrame(this.frame);
  }

  recentre(): void {
    this.placedFor = [];
  }

  async end(): Promise<void> {
    if (this.over.signal.aborted) return;
    this.close();
    await this.session.end().catch(() => undefined);
  }

  private close(): void {
    if (this.over.signal.aborted) return;
    this.over.abort();
    this.room?.forget();
    this.editor.set({ inSession: false, headset: null });
  }

  private listenToSession(): void {
    const { session, space } = this;
    session.addEventListener('end', () => this.close());
    session.addEventListener('visibilitychange', () => {
      if (this.over.signal.aborted) return;
      if (session.visibilityState !== 'visible') this.room?.forget();
      // While the headset lies on the desk, the editor is the screen's again.
      this.editor.set({ headset: session.visibilityState === 'hidden' ? null : this.device });
    });
    session.addEventListener('inputsourceschange', ({ removed }) =>
      removed.forEach((source) => this.room?.forget(source)),
    );
    session.addEventListener('selectstart', ({ inputSource, frame }) => {
      const hand = readHand(inputSource, frame, space);
      if (hand && this.editor.state.headset) this.room?.press(hand);
    });
    session.addEventListener('selectend', ({ inputSource }) => this.room?.lift(inputSource));
    session.addEventListener('squeezestart', ({ inputSource }) => this.room?.grip(inputSource, true));
    session.addEventListener('squeezeend', ({ inputSource }) => this.room?.grip(inputSource, false));
    // The polyfill's spaces have no events.
    if (this.device === 'webxr') space.addEventListener('reset', () => this.recentre());
  }

  private listenToCanvas(): void {
    const [{ canvas }, { signal }] = [this.stage, this.over];
    canvas.addEventListener(
      'webglcontextlost',
      () => this.fail(new InputError(tr('The graphics were reset, which ended VR. Nothing is lost.'))),
      { signal },
    );
    if (this.device !== 'cardboard') return;
    canvas.addEventListener('pointerdown', () => this.head && this.room?.press(gazeHand(this.head)), {
      signal,
    });
    for (const type of ['pointerup', 'pointercancel'])
      canvas.addEventListener(type, () => this.room?.lift('gaze'), { signal });
    // Nobody touches a phone that is in a viewer, so its screen would go dark.
    void (navigator.wakeLock as WakeLock | undefined)
      ?.request('screen')
      .then((lock) => signal.addEventListener('abort', () => void lock.release()))
      .catch(() => undefined);
  }

  private fail(error: unknown): void {
    void this.end();
    this.editor.report(error);
  }

  private readonly frame = (now: number, frame: XRFrame): void => {
    if (this.over.signal.aborted) return;
    this.session.requestAnimationFrame(this.frame);
    try {
      if (this.editor.state.headset) this.draw(now, frame);
    } catch (error) {
      this.fail(error);
    }
  };

  private draw(now: number, frame: XRFrame): void {
    const { editor, stage, space, layer } = this;
    const start = performance.now();
    const seconds = stage.advance(now);
    const viewer = frame.getViewerPose(space);
    if (!viewer) return;
    const head = (this.head = poseOf(viewer.transform));
    const placeFor = [editor.state.opened, editor.state.scene.up, editor.state.scene.objects.length > 0];
    if (!this.room || !sameItems(placeFor, this.placedFor)) {
      this.placedFor = placeFor;
      this.room?.forget();
      this.room = new Room(editor, head);
    }
    const hands =
      this.device === 'cardboard'
        ? [gazeHand(head)]
        : Array.from(this.session.inputSources).flatMap((source) => readHand(source, frame, space) ?? []);
    const pointers = this.room.update(head, hands, seconds);
    this.pace.record(1000 * seconds);
    const stepDown = editor.state.preferences.stepsDown ? this.pace.steps : 0;
    if (stepDown !== editor.state.stepDown) editor.set({ stepDown });
    editor.derive();

    const { renderer } = stage.graphics;
    const views = eyeViews(viewer, layer, this.room.placement);
    if (!renderer || views.length === 0) return;
    const picture = roomPicture(editor.state, views[0], this.room, pointers);
    stage.graphics.record(
      renderer.onto(layer.framebuffer, () => renderer.draw(picture, views)),
      start,
    );
  }
}
