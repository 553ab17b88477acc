/** The menus, in order. A line is drawn between groups. */
import type { MenuBar } from '../shell/bars';
import type { Menu } from '../workbench/commands';
import type { CommandId } from '../workbench/ids';
import type { Side } from '../workbench/pane';
import { PANES } from './panes';

/** On the desktop, `shell/native-menu.ts` adds the system's own Quit, Cut, Copy and Paste. */
export const MENUS: MenuBar = {
  File: [
    ['file.new', 'project.new-file', 'project.new-folder', 'classes.new', 'project.new'],
    ['file.open', 'project.open', 'project.recent', 'project.example', 'project.add-library'],
    ['python.import'],
    ['file.save', 'file.save-as', 'file.save-all', 'file.revert'],
    ['changes.compare', 'changes.history', 'changes.start'],
    ['settings.open'],
    ['tab.close', 'project.close'],
  ],
  Edit: [
    ['edit.undo', 'edit.redo', 'edit.undo-across', 'edit.redo-across'],
    ['edit.find', 'edit.replace', 'search.project'],
    ['edit.comment', 'edit.indent', 'syntax.block-comment', 'edit.outdent'],
    ['intelligence.rename', 'intelligence.quick-fix', 'intelligence.format', 'python.convert'],
    ['intelligence.complete', 'intelligence.signature', 'intelligence.hover'],
    ['syntax.fold', 'syntax.unfold', 'syntax.fold-all', 'syntax.unfold-all'],
  ],
  Selection: [
    ['edit.select-all', 'edit.select-next'],
    ['syntax.grow', 'syntax.shrink'],
    ['syntax.parent', 'syntax.child', 'syntax.previous', 'syntax.next'],
    ['syntax.wrap', 'syntax.unwrap'],
    ['edit.line-up', 'edit.line-down', 'edit.copy-line', 'edit.delete-line'],
  ],
  View: [
    ['palette.commands'],
    [...showPanes('left'), 'classes.diagram'],
    showPanes('right'),
    showPanes('bottom'),
    ['view.toggle-left', 'view.toggle-bottom', 'view.toggle-right'],
    ['view.toggle-theme', 'view.word-wrap'],
    ['view.zoom-in', 'view.zoom-out', 'view.zoom-reset'],
  ],
  Go: [
    ['palette.files', 'go.line'],
    ['intelligence.file-symbol', 'intelligence.project-symbol'],
    [
      'intelligence.definition',
      'intelligence.references',
      'intelligence.implementations',
      'intelligence.back',
    ],
    ['problems.next', 'problems.previous'],
    ['tab.next', 'tab.previous'],
    ['view.focus-editor', 'view.focus-next'],
  ],
  Run: [
    ['run.start', 'run.file', 'debug.start', 'debug.file', 'run.stop'],
    ['profile.start', 'profile.file', 'profile.clear'],
    [
      'debug.continue',
      'debug.pause',
      'debug.over',
      'debug.into',
      'debug.out',
      'debug.expression',
      'debug.back',
      'debug.expression-back',
      'debug.reverse',
      'debug.frame',
      'debug.frame-back',
      'debug.runToCursor',
      'debug.play',
      'debug.restart',
    ],
    ['debug.toggleBreakpoint', 'debug.editBreakpoint', 'debug.removeBreakpoints'],
    [
      'tests.run',
      'tests.run-failed',
      'tests.cover',
      'tests.hide-coverage',
      'console.load',
      'test-blocks.run',
      'test-blocks.debug',
    ],
    ['packager.package', 'packager.trace'],
  ],
  Help: [
    ['help.manual', 'help.tutorial', 'help.python', 'help.language', 'help.library'],
    ['help.about'],
  ],
};

/** The editor's context menu, above Cut, Copy and Paste. */
export const EDITOR_MENU: Menu = [
  ['intelligence.definition', 'intelligence.references', 'intelligence.implementations'],
  ['intelligence.rename', 'intelligence.quick-fix', 'intelligence.format'],
  ['run.file', 'console.load', 'debug.file', 'debug.runToCursor', 'debug.toggleBreakpoint'],
  ['changes.revert', 'changes.compare', 'changes.history'],
];

function showPanes(side: Side): CommandId[] {
  return PANES[side].map(({ id }) => `show.${id}` as const);
}
