/** Paints the headset's panel. Places are in pixels from the image's top left. */

/** Powers of two, so that it can have mipmaps. */
export const IMAGE = { width: 1024, height: 512 };

/** The rest of the image is clear. */
export const PAINTED_HEIGHT = 336;

const [MARGIN, GAP, HEADING, COLUMNS, ROWS] = [20, 12, 92, 4, 2];
const BUTTON = {
  width: (IMAGE.width - 2 * MARGIN - (COLUMNS - 1) * GAP) / COLUMNS,
  height: (PAINTED_HEIGHT - HEADING - MARGIN - (ROWS - 1) * GAP) / ROWS,
};

export interface PanelButton {
  readonly label: string;
  readonly enabled: boolean;
  readonly on: boolean;
  readonly aimedAt: boolean;
}

export interface PanelContent {
  readonly heading: string;
  readonly status: string;
  readonly buttons: readonly PanelButton[];
}

const cornerOf = (n: number): [number, number] => [
  MARGIN + (n % COLUMNS) * (BUTTON.width + GAP),
  HEADING + Math.floor(n / COLUMNS) * (BUTTON.height + GAP),
];

export function holds(button: number, x: number, y: number): boolean {
  const [left, top] = cornerOf(button);
  return x >= left && x <= left + BUTTON.width && y >= top && y <= top + BUTTON.height;
}

/** More characters than fit on the panel in any font. */
const MOST_CHARACTERS = 120;

function shortened(pen: CanvasRenderingContext2D, text: string, room: number): string {
  const letters = Array.from(text.replace(/\s+/g, ' ').slice(0, MOST_CHARACTERS));
  if (pen.measureText(letters.join('')).width <= room) return letters.join('');
  while (letters.length > 0 && pen.measureText(`${letters.join('')}…`).width > room) letters.pop();
  return `${letters.join('')}…`;
}

export function paintPanel(pen: CanvasRenderingContext2D, { heading, status, buttons }: PanelContent): void {
  const family = getComputedStyle(document.body).fontFamily;
  const box = (color: string, x: number, y: number, width: number, height: number): void => {
    pen.fillStyle = color;
    pen.beginPath();
    pen.roundRect(x, y, width, height, 18);
    pen.fill();
  };
  const write = (text: string, color: string, align: CanvasTextAlign, x: number, y: number): void => {
    Object.assign(pen, { fillStyle: color, textAlign: align, textBaseline: 'middle' });
    pen.fillText(text, x, y);
  };
  pen.clearRect(0, 0, IMAGE.width, IMAGE.height);
  box('#2a2d35', 0, 0, IMAGE.width, PAINTED_HEIGHT);

  pen.font = `28px ${family}`;
  write(status, '#aab1c0', 'right', IMAGE.width - 1.5 * MARGIN, HEADING / 2);
  const room = IMAGE.width - 4 * MARGIN - pen.measureText(status).width;
  pen.font = `600 38px ${family}`;
  write(shortened(pen, heading, room), '#f2f5fa', 'left', 1.5 * MARGIN, HEADING / 2);

  pen.font = `500 32px ${family}`;
  buttons.forEach(({ label, enabled, on, aimedAt }, n) => {
    const [x, y] = cornerOf(n);
    box(
      !enabled ? '#30333c' : aimedAt ? '#4f8dff' : on ? '#2c4f93' : '#444955',
      x,
      y,
      BUTTON.width,
      BUTTON.height,
    );
    const text = shortened(pen, label, BUTTON.width - GAP);
    write(text, enabled ? '#ffffff' : '#727988', 'center', x + BUTTON.width / 2, y + BUTTON.height / 2);
  });
}
