import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

interface PeerFigures {
  accuracy: number;
  trainSeconds: number;
  tokensPerSecond: number;
}

export function pythonWithNltk(): string | undefined {
  return ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', 'import nltk']).status === 0);
}

export function measurePeer(python: string, peer: string, trainPath: string, testPath: string): PeerFigures {
  const script = fileURLToPath(new URL('nltk_peer.py', import.meta.url));
  return JSON.parse(execFileSync(python, [script, peer, trainPath, testPath], { encoding: 'utf8' }));
}
