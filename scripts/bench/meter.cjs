// Loaded into each process that is timed. It reports the peak memory, in KiB, on a pipe of its own.
const fs = require('node:fs');

process.on('exit', () => {
  // On Linux, the usual figure starts at what the parent process had.
  const own = fs.existsSync('/proc/self/status') && /VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'));
  fs.writeSync(3, own ? own[1] : String(process.resourceUsage().maxRSS));
});
