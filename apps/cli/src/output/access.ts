// Gives a new file the owner, group and rights of the one that it replaces. Where it cannot, it gives fewer rights.
import { spawnSync } from 'node:child_process';
import { fchmodSync, fchownSync, fstatSync, type Stats } from 'node:fs';

const GROUP_BITS = 0o070;
const SET_ID_BITS = 0o6000;

function tryChown(fd: number, uid: number, gid: number): void {
  try {
    fchownSync(fd, uid, gid);
  } catch {
    // Only root may give a file away, and only a member may give it to a group. The caller looks at what came of it.
  }
}

/** Whether any of the files has an access control list. Node cannot read one, but `ls` marks it with a plus. */
function hasAcl(...paths: string[]): boolean | undefined {
  const { status, stdout } = spawnSync('ls', ['-ldn', ...paths], { encoding: 'latin1' });
  return status === 0 ? /^\S{10}\+/m.test(stdout) : undefined;
}

/** Copies the access of `original` to the open file at `copy`, and says what could not be kept. Both paths are absolute. */
export function copyAccess(original: string, before: Stats, copy: string, fd: number): string[] {
  const losses: string[] = [];
  let { mode } = before;
  if (before.nlink > 1)
    losses.push(`its ${before.nlink === 2 ? 'other hard link keeps' : 'other hard links keep'} the old text`);
  if (process.platform === 'win32') {
    fchmodSync(fd, mode);
    return losses;
  }
  tryChown(fd, -1, before.gid);
  tryChown(fd, before.uid, -1);
  const { uid, gid } = fstatSync(fd);
  if (uid !== before.uid) losses.push('it now belongs to you');
  if (uid !== before.uid || gid !== before.gid) mode &= ~SET_ID_BITS;
  if (gid !== before.gid) {
    // The new group may have what anyone had, and the old one, which now counts as anyone, no more than it had.
    const shared = (mode >> 3) & mode & 0o7;
    mode = (mode & ~0o077) | (shared << 3) | shared;
    losses.push('its group could not be kept, and has lost its own rights');
  }
  // With a list, the bits of the group are only a mask. A new file may also have got one from its folder.
  const isListed = hasAcl(original, copy);
  if (isListed === undefined) losses.push('any access control list is lost, since there is no ls to show it');
  if (
    isListed &&
    (gid !== before.gid || spawnSync('cp', ['--attributes-only', '--preserve=mode', original, copy]).status !== 0)
  ) {
    mode &= ~(GROUP_BITS | 0o7);
    losses.push('its access control list could not be kept, so only its owner has access');
  }
  fchmodSync(fd, mode);
  return losses;
}
