import { AXES, dot, UNIT } from '../base/index.ts';
import { AXIS_COLORS, cameraAxes, perform, requireAction } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import type { App } from './app.ts';
import { h } from './dom.ts';

/** In CSS pixels. */
const ARM = 29;

/** The view from the positive end of each axis, and from the negative. */
const VIEWS = {
  z: [
    ['right', 'left'],
    ['back', 'front'],
    ['top', 'bottom'],
  ],
  y: [
    ['right', 'left'],
    ['top', 'bottom'],
    ['front', 'back'],
  ],
};

/** Shows how the axes lie. A click on an end looks from there, and a second click from the other side. */
export function axisWidget({ editor, stage }: App): HTMLElement {
  const ends = AXES.flatMap((axis) =>
    [1, -1].map((sign) => {
      const onclick = (): void => {
        const facing = sign * dot(cameraAxes(editor.state).back, UNIT[axis]) > 0.9999;
        perform(
          editor,
          requireAction(`view.${VIEWS[editor.state.scene.up][axis][Number(sign < 0 !== facing)]}`),
        );
      };
      const name = tr('Look from {0}{1}', sign > 0 ? '+' : '−', 'XYZ'[axis]);
      const attributes = {
        class: sign > 0 ? 'end' : 'end negative',
        'data-tip': name,
        'aria-label': name,
        tabindex: '-1',
      };
      const ball = h(
        'button',
        { ...attributes, onclick, onmousedown: (event) => event.preventDefault() },
        sign > 0 && 'XYZ'[axis],
      );
      const arm = h('div', { class: 'arm', hidden: sign < 0 });
      for (const { style } of [ball, arm]) style.setProperty('--axis', AXIS_COLORS[axis]);
      return { axis, sign, ball, arm };
    }),
  );
  stage.watch(
    ({ camera, scene }) => [camera.yaw, camera.pitch, camera.roll, scene.up],
    (state) => {
      const { right, up, back } = cameraAxes(state);
      for (const { axis, sign, ball, arm } of ends) {
        const [x, y] = [sign * ARM * right[axis], -sign * ARM * up[axis]];
        ball.style.transform = `translate(${x}px, ${y}px)`;
        ball.style.zIndex = String(Math.round(11 + 10 * sign * back[axis]));
        arm.style.transform = `rotate(${Math.atan2(y, x)}rad) scaleX(${Math.hypot(x, y)})`;
      }
    },
  );
  return h('div', { class: 'axes' }, ...ends.flatMap(({ ball, arm }) => [arm, ball]));
}
