import type { ImportReport } from '../../api/client.js';
import { Tree } from '../../ui/index.js';

export function ImpactTable({ impact }: { impact: ImportReport['impact'] }) {
  return <Tree label="Impact" value={impact} />;
}
