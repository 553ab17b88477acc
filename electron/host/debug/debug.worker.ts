import { HostLink } from '../workers/host-link';
import { Adapter } from './adapter';
import { ideFrontend, stdioFrontend, type Link } from './frontends';

const link: Link = new HostLink();
const first = link.receive();
const frontend =
  'launch' in first && first.launch ? ideFrontend(link, first.launch) : stdioFrontend(link);
void new Adapter(link, frontend).serve();
