/** Converts one Python program, so that a large one never holds up the main process. */
import { UnreadableFile } from '../../../shared/text/source-tree';
import { HostLink } from '../workers/host-link';
import { convert, type ConversionNews, type ConversionOrder } from './conversion';

const link = new HostLink<ConversionOrder, ConversionNews>();
try {
  link.send(convert(link.receive()));
} catch (error) {
  if (!(error instanceof UnreadableFile)) throw error;
  link.send({ refusal: error.message });
}
link.finish({ exitCode: 0, failure: null });
