import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../errors.ts';

export interface Answer {
  status: number;
  body: string;
}

interface Request {
  method?: 'GET' | 'HEAD';
  headers?: Record<string, string>;
  seconds?: number;
}

/** One small request with a deadline. The Actions client follows the runner's proxy settings, which fetch ignores. */
export async function request(url: string, { method = 'GET', headers, seconds = 30 }: Request = {}): Promise<Answer> {
  const { HttpClient } = await import('@actions/http-client');
  const client = new HttpClient('cmake-matrix', [], {
    allowRedirects: method === 'GET',
    allowRetries: true,
    maxRetries: 2,
  });
  const finished = new AbortController();
  const exchange = async () => {
    const response = await client.request(method, url, null, headers);
    return { status: response.message.statusCode ?? 0, body: await response.readBody() };
  };
  // The client's own timeout starts only once it is connected.
  const deadline = async () => {
    await sleep(seconds * 1000, undefined, { signal: finished.signal });
    throw new Error(`no answer in ${seconds} s`);
  };
  try {
    return await Promise.race([exchange(), deadline()]);
  } catch (error) {
    throw new Error(`cannot reach ${new URL(url).host}: ${messageOf(error) || 'the connection failed'}`);
  } finally {
    finished.abort();
    client.dispose();
  }
}
