import { InputError, messageOf } from '../base/index.ts';
import type { Editor, HeadsetControls, Stage } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import type { Immersion } from './immersion.ts';

type Device = 'webxr' | 'cardboard';

/** iPadOS calls itself a Mac, and is too large for a viewer anyway. */
const isPhone = (): boolean => /iPhone|Android.*Mobile/.test(navigator.userAgent);

/** Once the polyfill is in place, `navigator.xr` no longer tells of a real headset. */
let polyfilled = false;

async function findDevice(): Promise<Device | undefined> {
  if (!window.isSecureContext) return undefined;
  if (!polyfilled && (await navigator.xr?.isSessionSupported('immersive-vr').catch(() => false)))
    return 'webxr';
  return isPhone() ? 'cardboard' : undefined;
}

/** Why this page cannot enter VR, and what to do about it. `undefined` where it can. */
export async function headsetObstacle(): Promise<string | undefined> {
  if (await findDevice()) return undefined;
  if (!window.isSecureContext)
    return tr(
      'Browsers allow VR only over HTTPS. Start Loftline with "--https", and open its https:// address.',
    );
  return navigator.xr
    ? tr(
        "No headset was found. Connect one to this computer, or open this scene in a headset's own browser or on a phone.",
      )
    : tr(
        "This browser has no WebXR. Use Chrome or Edge, or open this scene in a headset's own browser or on a phone.",
      );
}

const REFUSALS: Readonly<Partial<Record<string, string>>> = {
  NotAllowedError: tr("VR was not allowed. Allow it in this site's settings, and press VR again."),
  SecurityError: tr("VR was not allowed. Press VR yourself, and allow it in this site's settings."),
  InvalidStateError: tr('Another page is using the headset. Leave VR there, and press VR again.'),
  NotSupportedError: tr(
    'The headset did not start a session. See that it is on and connected, and press VR again.',
  ),
};

/** iOS gives motion data only if it is asked for straight from a tap. */
async function askForSensors(): Promise<void> {
  const { DeviceMotionEvent: sensors } = window as {
    DeviceMotionEvent?: { requestPermission?(): Promise<string> };
  };
  if ((await sensors?.requestPermission?.()) === 'denied')
    throw new DOMException('Motion sensors were refused', 'NotAllowedError');
}

/** A phone reports its orientation within a frame or two, and a device without sensors reports nothing, or nulls. */
const SENSOR_WAIT_MS = 1500;

/** Without motion data the polyfill would look at the floor for ever. */
function checkSensors(): Promise<void> {
  return new Promise((present, absent) => {
    const over = AbortSignal.timeout(SENSOR_WAIT_MS);
    over.addEventListener('abort', () =>
      absent(
        new InputError(tr("the phone gives no motion data. Allow motion sensors in this site's settings.")),
      ),
    );
    window.addEventListener('deviceorientation', ({ beta }) => beta !== null && present(), { signal: over });
  });
}

/** Starts and ends immersive sessions. */
export class Headset implements HeadsetControls {
  private readonly editor: Editor;
  private readonly stage: Stage;
  private immersion?: Immersion;
  private entering?: Promise<void>;

  constructor(editor: Editor, stage: Stage) {
    this.editor = editor;
    this.stage = stage;
    // A session must be asked for soon after the click, so its code should be here by then.
    void findDevice()
      .then((device) => (device === 'webxr' ? import('./immersion.ts') : undefined))
      .catch(() => undefined);
  }

  /** Where it cannot, the page says why. */
  enter(): Promise<void> {
    return (this.entering ??= this.start()
      .catch((error: unknown) => {
        const known = error instanceof Error ? REFUSALS[error.name] : undefined;
        this.editor.shell.notify({
          kind: 'error',
          text: known ?? tr('VR could not start: {0}', messageOf(error)),
        });
      })
      .finally(() => (this.entering = undefined)));
  }

  async exit(): Promise<void> {
    await this.immersion?.end();
  }

  recentre(): void {
    this.immersion?.recentre();
  }

  private async start(): Promise<void> {
    const { editor, stage } = this;
    const device = await findDevice();
    if (!device) {
      const remedy = { label: tr('Link a headset'), run: () => editor.shell.openDialog('link') };
      editor.shell.notify({ kind: 'warning', text: (await headsetObstacle()) ?? '', remedy });
      return;
    }
    if (device === 'cardboard') {
      await askForSensors();
      await checkSensors();
      if (!polyfilled) await (await import('./cardboard.ts')).installCardboard();
      polyfilled = true;
    }
    await this.exit();
    const { Immersion } = await import('./immersion.ts');
    this.immersion = await Immersion.start(editor, stage, device);
  }
}
