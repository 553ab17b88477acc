import { setFlagsFromString } from 'node:v8';
import { HostLink } from '../workers/host-link';
import { Adapter } from './adapter';
import { ideFrontend, stdioFrontend, type Link } from './frontends';

// Dropped checkpoints would otherwise lie about until the heap is up to four times what is alive.
setFlagsFromString('--heap-growing-percent=30');

const link: Link = new HostLink();
const first = link.receive();
const frontend =
  'launch' in first && first.launch ? ideFrontend(link, first.launch) : stdioFrontend(link);
void new Adapter(link, frontend).serve();
