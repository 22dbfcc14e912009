// The real engines, for a test file.
import { after } from 'node:test';
import { server } from '../lab.js';
import { launchEngines } from './pages.js';

export async function openEngines() {
  const engines = await launchEngines(server.url);
  after(engines.close);
  return engines;
}
