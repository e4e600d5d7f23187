import { CucumberHtmlStream } from '@cucumber/html-formatter';
import { closeSync, createReadStream, openSync, statSync, writeFileSync } from 'node:fs';

/** The lines of an ndjson file, a batch at a time. */
export async function* batchesOf(file: string, encoding: BufferEncoding = 'utf8'): AsyncGenerator<string[]> {
  let unfinished = '';
  for await (const chunk of createReadStream(file, { encoding, highWaterMark: 1 << 16 })) {
    const lines = (chunk as string).split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield lines.filter((line) => line.trim());
  }
  if (unfinished.trim()) yield [unfinished];
}

/** Beyond this, a browser labours over the page. */
export const SMALL_RUN_BYTES = 2 * 1024 * 1024;

/** Holds a scenario's exchanges back until it has finished, and drops them if it passed. */
function withoutPassedExchanges(): (line: string) => string[] {
  let held: string[] = [];
  let hasPassed = true;
  return (line) => {
    if (line.startsWith('{"testStepFinished"')) hasPassed &&= line.includes('"status":"PASSED"');
    else if (line.startsWith('{"attachment"') && line.includes('"fileName":"exchanges.json"')) {
      held.push(line);
      return [];
    } else if (line.startsWith('{"testCaseFinished"')) {
      const kept = hasPassed ? [] : held;
      [held, hasPassed] = [[], true];
      return [...kept, line];
    }
    return [line];
  };
}

/**
 * Cucumber's own page. Passing each message through the formatter would parse it, print it again and write
 * it alone, so the formatter renders the page around one marker, and the lines take the marker's place.
 */
export async function writeCucumberHtml(messagesFile: string, htmlFile: string): Promise<void> {
  const marker = { grantcheck: 'messages' };
  const trim = statSync(messagesFile).size > SMALL_RUN_BYTES ? withoutPassedExchanges() : undefined;
  const page = openSync(htmlFile, 'w');
  try {
    for await (const part of new CucumberHtmlStream().end(marker) as AsyncIterable<string>) {
      if (part !== JSON.stringify(marker)) writeFileSync(page, part);
      else
        // Latin-1 passes each byte through as it is, in half the memory.
        for await (const batch of batchesOf(messagesFile, 'latin1')) {
          const lines = trim ? batch.flatMap(trim) : batch;
          if (lines.length) writeFileSync(page, `${lines.join(',').replaceAll('<', '\\u003c')},`, 'latin1');
        }
    }
  } finally {
    closeSync(page);
  }
}
