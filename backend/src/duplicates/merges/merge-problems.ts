import { Problem } from '../../platform/http/problem.js';
import { MESSAGES, undoBlockedMessage, type UndoObstacle } from '../duplicates.messages.js';

export function recordGone(citizenId: string): Problem {
  return new Problem(409, 'record_gone', MESSAGES.recordGone, { extra: { citizenId } });
}

export function onLegalHold(): Problem {
  return new Problem(409, 'legal_hold', MESSAGES.legalHold);
}

export function alreadyUndone(): Problem {
  return new Problem(409, 'already_undone', MESSAGES.alreadyUndone);
}

export function batchOutsideArea(): Problem {
  return new Problem(403, 'outside_area', MESSAGES.batchOutsideArea);
}

export function undoBlocked(obstacle: UndoObstacle, citizenId: string | undefined): Problem {
  return new Problem(409, 'undo_blocked', undoBlockedMessage(obstacle), { extra: { obstacle, citizenId } });
}
