import { readFileSync } from 'node:fs';
import { ROOT } from './command.ts';

/**
 * iwer's layer has no framebuffer, so code that never binds one would pass. This one has its own, of another
 * size than the canvas. It also records the vibrations.
 */
function installQuest() {
  const device = new window.IWER.XRDevice(window.IWER.metaQuest3, { stereoEnabled: true });
  device.installRuntime({ forceInstall: true });
  const [width, height] = [500, 320];
  window.quest = { device, pulses: [] };
  window.XRWebGLLayer = class extends window.XRWebGLLayer {
    constructor(session, gl, options) {
      super(session, gl, options);
      const bind = (framebuffer) =>
        WebGLRenderingContext.prototype.bindFramebuffer.call(gl, gl.FRAMEBUFFER, framebuffer);
      const newFramebuffer = () => {
        const [framebuffer, color, depth] = [
          gl.createFramebuffer(),
          gl.createTexture(),
          gl.createRenderbuffer(),
        ];
        bind(framebuffer);
        gl.bindTexture(gl.TEXTURE_2D, color);
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
        gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, color, 0);
        gl.bindRenderbuffer(gl.RENDERBUFFER, depth);
        gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_STENCIL, width, height);
        gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_STENCIL_ATTACHMENT, gl.RENDERBUFFER, depth);
        bind(null);
        return framebuffer;
      };
      this.own = newFramebuffer();
      window.quest.offscreen = newFramebuffer();
      window.quest.eyes = () => {
        bind(this.own);
        const eyes = [0, width / 2].map((x) => {
          const pixels = new Uint8Array(2 * width * height);
          gl.readPixels(x, 0, width / 2, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
          return pixels;
        });
        // A headset gives no promise of what is bound when a frame starts.
        bind(null);
        return eyes;
      };
    }
    get framebuffer() {
      return this.own;
    }
    get framebufferWidth() {
      return width;
    }
    get framebufferHeight() {
      return height;
    }
    getViewport({ eye }) {
      return { x: eye === 'left' ? 0 : width / 2, y: 0, width: width / 2, height };
    }
  };
  for (const [side, { inputSource }] of Object.entries(device.controllers))
    inputSource.gamepad.hapticActuators[0].pulse = async (strength) =>
      window.quest.pulses.push([side, strength]);
}

/** For `before`: makes the page an emulated Quest 3. */
export const AS_QUEST = `${readFileSync(`${ROOT}/node_modules/iwer/build/iwer.min.js`, 'utf8')};(${installQuest})()`;

export const EYE = { width: 250, height: 320 };

export const RED = { color: '#ff2010' };

/** For a flat net of 5×5, whose diagonal becomes 0.62 m. */
export const UNIT_IN_METRES = 0.62 / Math.hypot(4, 4);

/** Where a point of that net stands, seen from the front: its middle is 0.21 m below the eyes and 0.58 m ahead. */
export const inRoom = ([x, y, z]) => [
  (x - 2) * UNIT_IN_METRES,
  z * UNIT_IN_METRES - 0.21,
  (2 - y) * UNIT_IN_METRES - 0.58,
];

/** The middles of some of the panel's buttons. */
export const PANEL = {
  undo: [-0.2, 0.22, -0.82],
  redo: [-0.07, 0.22, -0.82],
  next: [-0.2, 0.16, -0.83],
  exit: [0.2, 0.16, -0.83],
};

/** The headset and its controllers, as a person works them. Places are metres from the head. */
export class Quest {
  constructor(editor) {
    this.editor = editor;
    this.page = editor.page;
  }

  /** Runs `change` on the emulator in the page, and waits until the editor has seen it. */
  async act(change, argument = undefined) {
    await this.page.evaluate(`(${change})(window.quest.device, ${JSON.stringify(argument)})`);
    await this.page.evaluate(async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    });
  }

  async enter() {
    await this.editor.button('VR').click();
    await this.page.waitForFunction(() => window.quest.device.activeSession?.renderState.baseLayer);
    await this.editor.idle();
  }

  /** Holds a controller or a hand at `from`, with its ray through `to`. */
  point(side, from, to = [from[0], from[1], from[2] - 1]) {
    const way = to.map((value, axis) => value - from[axis]);
    const turn = [way[1], -way[0], 0, Math.hypot(...way) - way[2]];
    return this.act(
      (device, { side, from: [x, y, z], turn }) => {
        const input = device[device.primaryInputMode === 'hand' ? 'hands' : 'controllers'][side];
        input.position.set(device.position.x + x, device.position.y + y, device.position.z + z);
        input.quaternion.set(...turn.map((part) => part / Math.hypot(...turn)));
      },
      { side, from, turn },
    );
  }

  button = (side, name, value) =>
    this.act((device, { side, name, value }) => device.controllers[side].updateButtonValue(name, value), {
      side,
      name,
      value,
    });

  stick = (side, x, y) =>
    this.act((device, { side, x, y }) => device.controllers[side].updateAxes('thumbstick', x, y), {
      side,
      x,
      y,
    });

  /** Between the tips of a tracked hand's thumb and first finger. */
  pinchPlace(side) {
    return this.page.evaluate(async (side) => {
      const { activeSession: session, hands } = window.quest.device;
      const head = await session.requestReferenceSpace('viewer');
      return new Promise((found) =>
        session.requestAnimationFrame((_, frame) => {
          const [a, b] = ['thumb-tip', 'index-finger-tip'].map(
            (name) => frame.getJointPose(hands[side].inputSource.hand.get(name), head).transform.position,
          );
          found([...'xyz'].map((axis) => (a[axis] + b[axis]) / 2));
        }),
      );
    }, side);
  }

  async click(side, name = 'trigger') {
    await this.button(side, name, 1);
    await this.button(side, name, 0);
  }

  /** For each eye, the share of its pixels that are red, their middle from the bottom left, and the mean brightness. */
  redInEyes() {
    return this.page.evaluate(
      ({ width }) =>
        window.quest.eyes().map((pixels) => {
          let [count, x, y, light] = [0, 0, 0, 0];
          for (let n = 0; n < pixels.length / 4; n++) {
            light += pixels[4 * n + 2];
            if (pixels[4 * n] < 50 || pixels[4 * n] < 2.6 * Math.max(pixels[4 * n + 1], pixels[4 * n + 2]))
              continue;
            [count, x, y] = [count + 1, x + (n % width), y + Math.floor(n / width)];
          }
          return {
            share: (4 * count) / pixels.length,
            x: x / count,
            y: y / count,
            light: (4 * light) / pixels.length,
          };
        }),
      EYE,
    );
  }
}
