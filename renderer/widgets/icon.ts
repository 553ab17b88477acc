import type { Component } from 'svelte';

/** Any of `@lucide/svelte/icons/NAME`. */
export type Icon = Component<{ size?: number }>;
