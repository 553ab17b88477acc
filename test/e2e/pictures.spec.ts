import { writeFileSync } from 'node:fs';
import { expect, test } from './support';
import { debuggerPane, expectPausedAt, variable } from './support/debugger';
import { colourAt, frameOf, game, playSquare, SQUARE, TWO_CHARTS } from './support/pictures';
import { button, programOutput, replaceText } from './support/workbench';

test('a game is played in the Drawing pane, and in the console', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': SQUARE });
  await button(page, 'Run').click();
  await playSquare(page);

  await page.keyboard.down('a');
  await colourAt(game(page), 85 / 200, 0.75).toBe('255 0 0');
  const tab = page.getByRole('tab', { name: 'Drawing' });
  await tab.focus();
  await colourAt(game(page), 85 / 200, 0.75).toBe('255 215 0');
  await page.keyboard.up('a');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowLeft');
  await colourAt(game(page), 85 / 200, 0.75).toBe('255 215 0');
  await expect(tab).toBeFocused();

  await button(page, 'Run').click();
  await playSquare(page);
  await button(page, 'Close the canvas').click();
  await expect(programOutput(page)).toContainText('closed');

  await page.keyboard.press('Control+Shift+Y');
  await expect(page.getByRole('tabpanel', { name: 'Console' }).getByRole('textbox')).toBeFocused();
  await page.keyboard.insertText('from canvas import all; open 9 9; text "typed" 0 0;');
  await page.keyboard.press('Enter');
  await expect(game(page)).toHaveAccessibleName('Canvas. typed');
});

test('charts are turned among, and told in words', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': TWO_CHARTS });
  await button(page, 'Run').click();
  await expect(page.getByRole('img', { name: 'Chart: Growth' })).toBeVisible();
  await button(page, 'Previous picture').click();
  await expect(page.getByRole('img', { name: 'Bars: 3 at <b>tea</b>' })).toBeVisible();
});

test('a chart follows the theme, and a canvas keeps its colours', async ({ studio }) => {
  const page = await studio.open({
    'main.jp': `import canvas; ${TWO_CHARTS} : canvas (open 9 9);`,
  });
  const chart = page.getByRole('img', { name: 'Chart: Growth' });
  await page.emulateMedia({ colorScheme: 'light' });
  await button(page, 'Run').click();
  await expect(game(page)).toBeVisible();
  await button(page, 'Previous picture').click();
  await colourAt(chart, 0.5, 0.01).toBe('255 255 255');
  await page.emulateMedia({ colorScheme: 'dark' });
  await colourAt(chart, 0.5, 0.01).toBe('26 28 35');
  await button(page, 'Next picture').click();
  await colourAt(game(page), 0.5, 0.5).toBe('255 255 255');
});

const MEDIA = `from canvas import all;
open 30 10;
clear "black";
image "red.png" 0 0;
image "white.jpeg" 10 0 (= width 10);
image "lime.svg" 20 0;
save "saved.svg";
play "quiet.wav";`;

/** A tenth of a second of silence, in 8 bits at 8,000 Hz. */
const WAV = Buffer.concat([
  Buffer.from('RIFF\x44\x03\0\0WAVEfmt \x10\0\0\0\x01\0\x01\0', 'latin1'),
  Buffer.from('\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data\x20\x03\0\0', 'latin1'),
  Buffer.alloc(800, 128),
]);

test('images of each kind are drawn and saved, and a recording is played', async ({ studio }) => {
  const page = await studio.open({
    'joopathon.json': '{"name":"demo","assets":["*.png","*.jpeg","*.svg","*.wav"]}',
    'main.jp': MEDIA,
    'lime.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10">
      <rect width="10" height="10" fill="lime"/>
      <script>document.querySelector('rect').remove()</script></svg>`,
  });
  writeFileSync(studio.path('quiet.wav'), WAV);
  for (const [colour, type] of [
    ['red', 'png'],
    ['white', 'jpeg'],
  ]) {
    const url = await page.evaluate(
      ([fillStyle, type]) => {
        const canvas = Object.assign(document.createElement('canvas'), { width: 10, height: 10 });
        Object.assign(canvas.getContext('2d')!, { fillStyle }).fillRect(0, 0, 10, 10);
        return canvas.toDataURL(`image/${type}`);
      },
      [colour, type],
    );
    writeFileSync(studio.path(`${colour}.${type}`), url.split(',')[1], 'base64');
  }
  await page.evaluate(() => {
    AudioBufferSourceNode.prototype.start = function () {
      document.body.dataset.played = this.buffer!.duration.toFixed(1);
    };
  });
  const expectImages = async () => {
    for (const [at, colour] of ['255 0 0', '255 255 255', '0 255 0'].entries()) {
      await colourAt(game(page), (at + 0.5) / 3, 0.5).toBe(colour);
    }
  };
  await button(page, 'Run').click();
  await expectImages();
  await expect(page.locator('body')).toHaveAttribute('data-played', '0.1');

  await replaceText(
    page,
    'from canvas import all; open 30 10 (= title "Saved"); image "saved.svg" 0 0;',
  );
  await button(page, 'Run').click();
  await expect(game(page)).toHaveAccessibleName('Saved');
  await expectImages();
});

test('a game under the debugger goes back, beside its variables', async ({ studio }) => {
  const page = await studio.open({ 'main.jp': SQUARE });
  const canvas = debuggerPane(page).getByRole('application');
  await button(page, 'Debug').click();
  await expectPausedAt(page, 'open');
  await page.keyboard.press('F5');
  await playSquare(page);
  await page.keyboard.press('Control+F6');
  await button(page, 'Previous frame').click();
  await expect(page.getByRole('note')).toContainText('Went back to frame');
  const frame = Number(/\d+/.exec(await page.getByRole('note').innerText()));
  await expect.poll(() => frameOf(canvas)).toBe(frame);
  await expect(variable(page, 'frames')).toContainText(String(frame - 1));
  await expect(variable(page, 'frames')).toBeInViewport();

  await button(page, 'Run backwards').click();
  await expect.poll(() => frameOf(canvas)).toBeLessThan(frame - 3);
  await page.getByRole('slider', { name: 'History' }).fill('400');
  await expect(canvas).toHaveAccessibleName('Square. x 20 after nothing');
  await page.keyboard.press('F5');
  await expect(canvas).toHaveAccessibleName('Square. x 70 after click 3');
});
