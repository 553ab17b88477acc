/**
 * The ids of the commands and panes that exist, as types. `renderer/window/` lists those, and it
 * imports every feature, so it declares them here in order that no feature need import it.
 */

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by declaration merging
export interface Ids {}

export type CommandId = Ids extends { command: infer Id } ? Id : never;
export type PaneId = Ids extends { pane: infer Id } ? Id : never;
