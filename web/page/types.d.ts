// What scripts/lib/site.js supplies when it bundles.

declare const SITE_FILES: Record<
  'wasm' | 'wasmScript' | 'importer' | 'decoder' | 'levelReader',
  string
>;
/** The function that a worker's bundle is wrapped in, so that it can read its own source. */
declare function wholeScript(): void;

declare module 'foglab-module' {
  /** The functions of src/app/main.cpp. */
  export type EntryPoint =
    | 'start'
    | 'setContextAlive'
    | 'resize'
    | 'frame'
    | 'awaitsCompiler'
    | 'pointer'
    | 'wheel'
    | 'key'
    | 'readLink'
    | 'readImport'
    | 'faults'
    | 'cure'
    | 'openLesson'
    | 'currentLink'
    | 'toRecall'
    | 'recall'
    | 'typeValue'
    | 'stepLesson'
    | 'closeLessons'
    | 'leaveLessons'
    | 'slide'
    | 'flipSwitch'
    | 'undo'
    | 'redo'
    | 'useImage'
    | 'startLevel'
    | 'addTexture'
    | 'addPiece'
    | 'finishLevel'
    | 'drawAlone'
    | 'exportCode'
    | 'probe'
    | 'controls'
    | 'overlays'
    | 'widgets'
    | 'stats';
  type Exports = Record<`_${EntryPoint | 'malloc' | 'free'}`, (...numbers: number[]) => number>;
  interface Runtime {
    UTF8ToString(pointer: number): string;
    stringToUTF8(text: string, pointer: number, room: number): void;
    lengthBytesUTF8(text: string): number;
  }
  export default function createModule(settings: object): Promise<Exports & Runtime>;
}

// What web/page/main.js offers, as far as our own scripts use it.
interface Window {
  foglab: {
    ready: Promise<void>;
    controls(): Record<string, { x: number; y: number; width: number; height: number }>;
    set(text: string): Promise<string[]>;
    import(text: string): Promise<string[]>;
    load(files: File[]): Promise<string[]>;
    export(target: string): { code: string; error: number; sampled: boolean; notes: string };
  };
}
