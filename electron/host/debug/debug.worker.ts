import { HostLink } from '../workers/host-link';
import { Adapter } from './adapter';
import { ideVenue, stdioVenue, type Link } from './frontends';

const link: Link = new HostLink();
const first = link.receive();
const venue = 'launch' in first && first.launch ? ideVenue(link, first.launch) : stdioVenue(link);
void new Adapter(link, venue).serve();
