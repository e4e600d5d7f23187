import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml';
import { messageOf, UsageError } from '../../results/errors';
import { descend } from '../../wire/json-path';
import { displayPath, oddSpaceFix } from '../text-file';

export type KeyPath = (string | number)[];

export interface Problem {
  at: KeyPath;
  /** Follows the key's name: "is missing. Add it." It never quotes a value, which may be a secret. */
  text: string;
}

const SYNTAX_FIXES: Record<string, string> = {
  DUPLICATE_KEY: 'a key is given twice. Remove one of them.',
  TAB_AS_INDENT: 'a tab is used to indent. Use spaces.',
  MULTIPLE_DOCS: 'the file holds several documents. Keep one.',
};

export function keyName(at: KeyPath): string {
  return at
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
    .join('')
    .replace(/^\./, '');
}

/** A parsed environment file that can say where each key stands. JSON is YAML too. */
export class Source {
  readonly data: unknown;
  private readonly document: Document;
  private readonly lines = new LineCounter();
  private texts?: unknown;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.document = parseDocument(text, {
      lineCounter: this.lines,
      prettyErrors: false,
      merge: true,
    });
    // A warning is an unknown tag, such as a password that starts with "!", whose value would be lost.
    const [error] = [...this.document.errors, ...this.document.warnings];
    if (error) {
      const { line } = this.lines.linePos(error.pos[0]);
      const fix =
        oddSpaceFix(text, line) ??
        SYNTAX_FIXES[error.code] ??
        'this is not valid YAML. Check the indentation, and put quotes around a value that holds ${…} or any of : # { [ ! * & @.';
      throw new UsageError(`${displayPath(file)}:${line}: ${fix}`);
    }
    try {
      this.data = this.document.toJS({ maxAliasCount: 1000 }) ?? {};
    } catch (cause) {
      const problem = messageOf(cause).replace(/:.*/s, '');
      throw new UsageError(`${displayPath(file)}: ${problem}. Put quotes around a value that starts with *.`);
    }
  }

  /** A scalar as it was typed, so that the password 0123 does not become 123. */
  typed(at: KeyPath): string | undefined {
    // The failsafe schema knows only text, and follows aliases and merges like any other.
    this.texts ??= parseDocument(this.text, { schema: 'failsafe', merge: true }).toJS({
      maxAliasCount: 1000,
    });
    const value = descend(this.texts, at);
    return typeof value === 'string' ? value : undefined;
  }

  reject(problems: Problem[]): never {
    const lines = problems.map(
      ({ at, text }) => `${displayPath(this.file)}${this.position(at)}: ${keyName(at) || 'the file'} ${text}`,
    );
    throw new UsageError([...new Set(lines)].join('\n'));
  }

  private position(at: KeyPath): string {
    if (at.length === 0) return '';
    const parent = this.document.getIn(at.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === at.at(-1))?.key
      : this.document.getIn(at, true);
    return isNode(node) && node.range
      ? `:${this.lines.linePos(node.range[0]).line}`
      : this.position(at.slice(0, -1));
  }
}
