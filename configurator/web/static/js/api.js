// Calls to the server. A refusal becomes an Error with the `field` at fault.

export async function send(path, body, type, signal) {
  const response = await fetch(path, { method: "POST", body, headers: { "Content-Type": type }, signal }).catch(() => {
    throw new Error("The server does not answer. Is configurator serve still running?");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
  throw Object.assign(new Error(refusal.detail), {
    kind: refusal.error,
    field: refusal.field,
    reason: refusal.message,
  });
}

export const post = (path, content, signal) => send(path, JSON.stringify(content), "application/json", signal);

export const ask = async (path, content, signal) => (await post(path, content, signal)).json();

const KEPT = 100;
const answers = new Map();

function tooWide(error) {
  if (error.kind !== "limit") throw error;
  return null;
}

/**
 * The values that are left, or null if that is past the server's limits; `find`, with its defaults, may still answer.
 * Undo, the picker and its reasons ask the same again and again, so answers are kept.
 */
export function remaining(request, accept) {
  const key = JSON.stringify([request, accept]);
  if (!answers.has(key)) {
    answers.set(key, ask("internal/remaining", { request, accept }).catch(tooWide));
    answers.get(key).catch(() => answers.delete(key));
    if (answers.size > KEPT) answers.delete(answers.keys().next().value);
  }
  return answers.get(key);
}

/** Runs jobs of which only the newest may show its answer: an older one would be about other inputs. */
export function newestOnly() {
  let current = new AbortController();
  return async (work, show, fail) => {
    current.abort();
    const { signal } = (current = new AbortController());
    if (!work) return;
    try {
      const answer = await work(signal);
      if (!signal.aborted) show(answer);
    } catch (error) {
      if (!signal.aborted) fail(error);
    }
  };
}
