// Loaded into each process that is timed. It reports the peak memory, in KiB, on a pipe of its own.
process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)));
