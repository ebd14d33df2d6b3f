// No token of a workflow can attach a picture to a comment, so pictures live on a branch: a folder for each pull request.
import { setTimeout as delay } from 'node:timers/promises';
import { DriftgateError } from '../files/problems.js';
import { unless, type GitHub } from './client.js';

const FOLDER = /^pr-(\d+)$/;
const MOST_ATTEMPTS = 8;
/** GitHub allows 80 content-creating calls a minute, and asks for a second between bulk writes. */
const UNPACED_BLOBS = 20;

interface TreeEntry {
  path: string;
  mode: '100644' | '040000';
  type: 'blob' | 'tree';
  sha: string;
}

export class ChartBranch {
  constructor(
    private readonly github: GitHub,
    private readonly name: string,
  ) {}

  /** By the branch's name and not a commit, so that the branch's history can be dropped. */
  urlOf(number: number, file: string): string {
    return `${this.github.webUrl}/blob/${this.name.split('/').map(encodeURIComponent).join('/')}/pr-${number}/${file}?raw=true`;
  }

  /** Adds the pictures that the branch lacks, in one commit. If another run gets there first, it builds on that. */
  async store(number: number, pictures: ReadonlyMap<string, Buffer>): Promise<void> {
    const blobs = new Map<string, string>();
    for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
      const tip = await this.tip();
      const folder = tip?.entries.find(({ path }) => path === `pr-${number}`);
      const present = new Set(folder ? (await this.entriesOf(folder.sha)).map(({ path }) => path) : []);
      const entries: TreeEntry[] = [];
      for (const [file, png] of [...pictures].filter(([name]) => !present.has(name))) {
        if (!blobs.has(file)) blobs.set(file, await this.upload(png, blobs.size >= UNPACED_BLOBS));
        entries.push({ path: `pr-${number}/${file}`, mode: '100644', type: 'blob', sha: blobs.get(file)! });
      }
      if (entries.length === 0) return;
      const sha = await this.commit(`Add charts for pull request ${number}`, entries, tip);
      const moved = this.github.call('contents: write', ({ rest }, repository) =>
        tip
          ? rest.git.updateRef({ ...repository, ref: `heads/${this.name}`, sha, force: false })
          : (rest.git.createRef({ ...repository, ref: `refs/heads/${this.name}`, sha }) as Promise<unknown>),
      );
      if (await unless([409, 422], moved)) return;
      await delay(Math.random() * 200 * attempt);
    }
    throw new DriftgateError({
      message: `The branch "${this.name}" could not be moved.`,
      remedy: 'Check that no rule protects it.',
    });
  }

  /** Starts the branch's history afresh with the folders of open pull requests alone. Gives how many were dropped. */
  async prune(): Promise<number> {
    for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
      const tip = await this.tip();
      if (!tip) return 0;
      const open = await this.github.call('pull-requests: read', ({ paginate, rest }, repository) =>
        paginate(rest.pulls.list, { ...repository, state: 'open', per_page: 100 }),
      );
      const kept = tip.entries.filter(({ path }) => open.some(({ number }) => path === `pr-${number}`));
      if (kept.length === tip.entries.length) return 0;
      const sha = kept.length > 0 ? await this.commit('Keep the charts of open pull requests', kept) : undefined;
      // The API has no compare-and-swap, so the most that can be done is to look again just before.
      if ((await this.tipSha()) !== tip.sha) continue;
      await this.github.call('contents: write', async ({ rest }, repository) => {
        const ref = { ...repository, ref: `heads/${this.name}` };
        await (sha ? rest.git.updateRef({ ...ref, sha, force: true }) : rest.git.deleteRef(ref));
      });
      return tip.entries.length - kept.length;
    }
    throw new DriftgateError({ message: `The branch "${this.name}" keeps moving.`, remedy: 'Prune it later.' });
  }

  private async tipSha(): Promise<string | undefined> {
    const request = this.github.call('contents: read', ({ rest }, repository) =>
      rest.git.getRef({ ...repository, ref: `heads/${this.name}` }),
    );
    return (await unless([404], request))?.data.object.sha;
  }

  private async tip(): Promise<{ sha: string; tree: string; entries: TreeEntry[] } | undefined> {
    const sha = await this.tipSha();
    if (!sha) return undefined;
    const { data } = await this.github.call('contents: read', ({ rest }, repository) =>
      rest.git.getCommit({ ...repository, commit_sha: sha }),
    );
    const entries = await this.entriesOf(data.tree.sha);
    const stranger = entries.find(({ path }) => !FOLDER.test(path));
    if (!stranger) return { sha, tree: data.tree.sha, entries };
    throw new DriftgateError({
      message: `The branch "${this.name}" holds "${stranger.path}", which is not Driftgate's.`,
      remedy: 'Give "chart-branch" a name of its own.',
    });
  }

  private async entriesOf(tree: string): Promise<TreeEntry[]> {
    const { data } = await this.github.call('contents: read', ({ rest }, repository) =>
      rest.git.getTree({ ...repository, tree_sha: tree }),
    );
    return data.tree.map(({ path, mode, type, sha }) => ({ path, mode, type, sha }) as TreeEntry);
  }

  private async upload(png: Buffer, isPaced: boolean): Promise<string> {
    if (isPaced) await delay(1000);
    const { data } = await this.github.call('contents: write', ({ rest }, repository) =>
      rest.git.createBlob({ ...repository, content: png.toString('base64'), encoding: 'base64' }),
    );
    return data.sha;
  }

  private commit(message: string, entries: TreeEntry[], parent?: { sha: string; tree: string }): Promise<string> {
    return this.github.call('contents: write', async ({ rest }, repository) => {
      const tree = await rest.git.createTree({ ...repository, base_tree: parent?.tree, tree: entries });
      return (
        await rest.git.createCommit({
          ...repository,
          message,
          tree: tree.data.sha,
          parents: parent ? [parent.sha] : [],
        })
      ).data.sha;
    });
  }
}
