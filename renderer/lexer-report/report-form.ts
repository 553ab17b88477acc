import * as v from 'valibot';
import { Stored } from '../workbench/stored.svelte';

export const reportForm = new Stored(
  'user',
  'lexer-report.form',
  v.picklist(['summary', 'detail']),
  'summary',
);
