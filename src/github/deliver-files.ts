import { applyChanges } from '../edit/apply.js';
import { patchFor } from '../workspace/patch.js';
import { writeFiles } from '../workspace/write.js';
import type { Delivery } from './delivery.js';
import type { View } from './revisions.js';

/** Writes the work tree and a patch, and leaves the rest to later steps. */
export function filesDelivery({ scope, source }: View, root: string): Delivery {
  return {
    prepare: async (comparison) => comparison,
    deliverable: async (jobs) => jobs,
    async deliver({ changes, rejections }) {
      const { files, changes: applied } = await applyChanges(scope.head, changes, rejections);
      if (files.size === 0) return { count: 0 };
      const patch = await patchFor(scope.head.snapshot, files);
      // A work tree that was not looked at is some other commit's, and these files would undo part of it.
      if (source !== 'commit') await writeFiles(root, files, scope.head.snapshot);
      return { count: applied.length, patch, scope: { ...scope, head: scope.head.with(files) } };
    },
  };
}
