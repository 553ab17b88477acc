/** Lists a page's files, brings the user's in, and saves them out. */
import { formatSize } from '../../shared/packaging/formats';
import { baseName } from '../../shared/project/paths';
import { create, find } from './elements';
import { MOST_STORED_BYTES, type FileChange, type StoredFile } from './file-store';
import type { LastingFiles } from './lasting-files';

const MOST_ROWS = 1000;
const DOWNLOAD_MILLISECONDS = 60_000;

export class FilesPanel {
  private readonly panel = find('#files');
  private readonly toggle = find('#show-files');
  private readonly notice = find('#files-notice');

  /** `onChange` is told of what the user does, since a program that is running has its own copy. */
  constructor(
    private readonly files: LastingFiles,
    private readonly onChange: (change: FileChange) => void,
  ) {
    files.onChange = () => this.update();
    this.toggle.addEventListener('click', () => this.show(Boolean(this.panel.hidden)));
    const picker = find<HTMLInputElement>('#picker');
    find('#add-files').addEventListener('click', () => picker.click());
    picker.addEventListener('change', () => {
      void this.add([...picker.files!]);
      picker.value = '';
    });
    addEventListener('dragover', (event) => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    });
    addEventListener('drop', (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void this.add([...event.dataTransfer.files]);
    });
  }

  private show(isShown: boolean): void {
    this.panel.hidden = !isShown;
    this.toggle.ariaExpanded = String(isShown);
    this.update();
  }

  private update(): void {
    const { store, trouble } = this.files;
    const files = [...store.files.values()].filter(({ bytes }) => bytes !== null);
    this.toggle.textContent = files.length > 0 ? `Files (${files.length})` : 'Files';
    const warning = find('#not-kept');
    warning.hidden = trouble === null || files.length === 0;
    warning.textContent = `This browser cannot keep the files (${trouble}). Save those that you need.`;
    if (this.panel.hidden) return;
    files.sort((a, b) => (a.path < b.path ? -1 : 1));
    const rows = files.slice(0, MOST_ROWS).map((file) => this.rowOf(file));
    const more = files.length - rows.length;
    if (more > 0) rows.push(create('li', { textContent: `and ${more} more` }));
    find('#files ul').replaceChildren(...rows);
  }

  private rowOf({ path, bytes }: StoredFile): HTMLElement {
    const name = path.slice(1);
    const button = (verb: string, onclick: () => void): HTMLElement =>
      create('button', { textContent: verb, ariaLabel: `${verb} ${name}`, onclick });
    const row = create('li');
    row.append(
      create('span', { textContent: name, title: name }),
      create('small', { textContent: formatSize(bytes!.length) }),
      button('Save', () => this.download(path)),
      button(
        'Delete',
        () => void (confirm(`Delete ${name}?`) && this.change({ path, isRemoved: true })),
      ),
    );
    return row;
  }

  private async add(chosen: readonly File[]): Promise<void> {
    this.notice.textContent = '';
    this.show(true);
    for (const file of chosen) {
      await this.addOne(file).catch((error: Error) => {
        this.notice.textContent += `Cannot add ${file.name}: ${error.message}\n`;
      });
    }
  }

  private async addOne(file: File): Promise<void> {
    const path = `/${file.name}`;
    const { store } = this.files;
    const old = store.files.get(path)?.bytes;
    if (old === null) throw new Error('a folder has that name');
    if (store.size - (old?.length ?? 0) + file.size > MOST_STORED_BYTES) {
      throw new Error(`the files would pass the limit of ${MOST_STORED_BYTES / 2 ** 20} MiB`);
    }
    if (old && !confirm(`Replace ${file.name}?`)) return;
    const bytes = new Uint8Array(await file.arrayBuffer());
    this.change({ path, bytes, modified: file.lastModified / 1000 });
  }

  private change(change: FileChange): void {
    this.onChange(change);
    this.files.apply([change]);
  }

  private download(path: string): void {
    const bytes = this.files.store.files.get(path)?.bytes;
    if (!bytes) return;
    const href = URL.createObjectURL(
      new Blob([bytes.slice()], { type: 'application/octet-stream' }),
    );
    create('a', { href, download: baseName(path) }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
  }
}
