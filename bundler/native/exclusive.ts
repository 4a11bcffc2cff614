import { rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const heartbeatMillis = 1000;
const abandonedMillis = 8000;

/**
 * Runs `work` once no other process is working under the same lock file. A lock whose holder has died expires.
 * This only saves duplicate work: a holder that stalls may be overtaken, so `work` must publish atomically.
 */
export async function exclusively<T>(lockFile: string, work: () => Promise<T>, onWait?: () => void): Promise<T> {
  if (!acquire(lockFile)) {
    onWait?.();
    while (!acquire(lockFile)) await sleep(100);
  }
  const heartbeat = setInterval(() => refresh(lockFile), heartbeatMillis);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(lockFile, { force: true });
  }
}

function acquire(lockFile: string): boolean {
  try {
    writeFileSync(lockFile, "", { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    const held = statSync(lockFile, { throwIfNoEntry: false });
    if (held && Math.abs(Date.now() - held.mtimeMs) > abandonedMillis) rmSync(lockFile, { force: true });
    return false;
  }
}

function refresh(lockFile: string): void {
  try {
    const now = new Date();
    utimesSync(lockFile, now, now);
  } catch {
    // Overtaken while this process was suspended.
  }
}
