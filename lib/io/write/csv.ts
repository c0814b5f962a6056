// The cells of CSV that is safe for spreadsheets. A report's page runs this too, so it needs nothing of Node.
import type { AttributeValue } from '../../graph/types.js';
import { guarded, quoted } from '../read/cells.js';

export const isBeyondAscii = (value: unknown): boolean =>
  typeof value === 'string' && /\P{ASCII}/u.test(value);

/** Without it, Excel reads UTF-8 in the local code page. */
export const BYTE_ORDER_MARK = '\ufeff';

export const csvCell = (value: AttributeValue | undefined): string | number | boolean =>
  typeof value === 'string' ? quoted(guarded(value)) : (value ?? '');
