import type { Gesture } from '../../shared/stage/controls';
import type { StageUpdate } from '../../shared/stage/updates';
import { PictureView } from '../stage/picture-view';
import { Show } from '../stage/show';
import { create } from './elements';
import style from './stage-panel.css?inline';

/** One run's canvas and charts on a page of their own, with buttons to turn among them. */
export class StagePanel {
  private readonly show: Show;
  private readonly view: PictureView;
  private readonly element = create('section', { id: 'stage', hidden: true });
  private readonly pager = create('nav', { ariaLabel: 'Pictures' });
  private readonly darkScheme = matchMedia('(prefers-color-scheme: dark)');
  private readonly position = create('span');

  /** It goes first in `parent`. */
  constructor(parent: HTMLElement, send: (gesture: Gesture) => void) {
    const { element, pager, position } = this;
    const room = create('div');
    this.show = new Show(send);
    this.view = new PictureView(room, this.show);
    this.view.setDark(this.darkScheme.matches);
    this.darkScheme.onchange = ({ matches }) => this.view.setDark(matches);
    pager.append(this.turnButton('Previous', -1), position, this.turnButton('Next', 1));
    element.append(create('style', { textContent: style }), room, pager);
    parent.prepend(element);
    this.show.watch(() => this.update());
  }

  apply(update: StageUpdate): void {
    const hadFrames = this.show.gallery.frameCount > 0;
    this.show.apply(update);
    if (!hadFrames && update.frameCount > 0) this.focus();
  }

  /** Gives a game the keys. */
  focus(): void {
    if (this.show.gallery.frameCount > 0) this.view.canvas.focus();
  }

  silence(): void {
    this.show.silence();
  }

  remove(): void {
    this.silence();
    this.darkScheme.onchange = null;
    this.view.dispose();
    this.element.remove();
  }

  private update(): void {
    const { index, sheets } = this.show.gallery;
    this.element.toggleAttribute('hidden', sheets.length === 0);
    this.pager.toggleAttribute('hidden', sheets.length < 2);
    const position = `${index + 1} of ${sheets.length}`;
    if (this.position.textContent !== position) this.position.textContent = position;
  }

  private turnButton(textContent: string, step: number): HTMLElement {
    const onclick = (): void => {
      const { index, sheets } = this.show.gallery;
      this.show.turnTo((index + step + sheets.length) % sheets.length);
    };
    return create('button', { type: 'button', textContent, onclick });
  }
}
