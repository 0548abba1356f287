// Loaded before the Action, so that no test waits: a pause takes no time, and a timeout passes only on SIGUSR2.
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';

timers.setTimeout = (_, value) => timers.setImmediate(value);
syncBuiltinESMExports();

const timeouts = [];
AbortSignal.timeout = () => {
  timeouts.push(new AbortController());
  return timeouts.at(-1).signal;
};
process.on('SIGUSR2', () => {
  for (const timeout of timeouts.splice(0)) timeout.abort(new DOMException('The operation timed out', 'TimeoutError'));
});
