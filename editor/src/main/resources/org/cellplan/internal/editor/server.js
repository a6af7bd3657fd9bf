// Requests to cellplan, which does all the thinking.

import { byId } from '../page/dom.js';

const token = new URLSearchParams(window.location.search).get('token') ?? '';

/** Gives the answer, or throws the server's own words. */
export async function ask(name, body = {}, query = {}) {
  let response;
  try {
    response = await fetch(`/api/${name}?${new URLSearchParams({ ...query, token })}`,
      { method: 'POST', body: body instanceof Blob ? body : JSON.stringify(body) });
  } catch {
    byId('offline').hidden = false;
    throw new Error('cellplan does not answer.');
  }
  byId('offline').hidden = response.status !== 403;
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

/** Wraps a job so that only one runs at a time. Calls that come meanwhile make it run once more. */
export function oneAtATime(job) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted) {
      wanted = false;
      await job().catch((error) => say(error.message));
    }
    running = false;
  };
}

/** Shows a line at the top, or with no text takes it away. */
export function say(text = '') {
  byId('message').hidden = !text;
  byId('message').textContent = text;
}
