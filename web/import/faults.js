// Says why imported fog may look wrong, for as long as it has the fault.
import { show, showFaults } from '../page/notices.js';

/** @typedef {{id: number, line: string, cure: string, lesson: string}} Fault */

/** @param {import('../page/module.js').Core} core @param {() => void} onChange */
export function followFaults(core, onChange) {
  let before = { isImported: false, ids: '' };

  /** Gives the faults' lines. Dismissed ones come back only with a new import or a new fault. */
  return function update(isNewImport = false) {
    const { isImported, faults } = core.faults();
    // What the import said is about fog that has gone.
    if (before.isImported && !isImported) show([]);
    const ids = faults.map(({ id }) => id).join();
    if (isNewImport || ids !== before.ids) {
      showFaults(
        faults.map(({ id, line, cure, lesson }) => ({
          line,
          actions: { [cure]: () => core.cure(id), Lesson: () => core.openLesson(lesson) },
        })),
        onChange,
      );
    }
    before = { isImported, ids };
    return faults.map(({ line }) => line);
  };
}
